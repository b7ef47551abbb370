import type { Screen } from "@kilter/report/parts";
import { STDOUT, type Stream, terminalOf } from "./streams.js";

/** Wide enough for most tables, when there is no terminal to ask. */
const DEFAULT_WIDTH = 120;
const LEAST_WIDTH = 40;

export function screenOf(all = false, stream: Stream = STDOUT): Screen {
  const terminal = terminalOf(stream);
  return {
    width: Math.max(LEAST_WIDTH, terminal?.columns || Number(process.env.COLUMNS) || DEFAULT_WIDTH),
    wraps: terminal !== undefined,
    all,
    colour: terminal !== undefined && !process.env.NO_COLOR,
  };
}
