import type { Screen, Style } from "@kilter/report";
import { STDOUT, type Stream, terminalOf } from "./streams.js";

const CODES: Record<Style, number> = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33 };

/** Wide enough for most tables, when there is no terminal to ask. */
const DEFAULT_WIDTH = 120;
const LEAST_WIDTH = 40;

export function screenOf(all = false, stream: Stream = STDOUT): Screen {
  const terminal = terminalOf(stream);
  const coloured = terminal !== undefined && !process.env.NO_COLOR;
  return {
    width: Math.max(LEAST_WIDTH, terminal?.columns || Number(process.env.COLUMNS) || DEFAULT_WIDTH),
    wraps: terminal !== undefined,
    all,
    paint: (style, text) => (coloured && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text),
  };
}
