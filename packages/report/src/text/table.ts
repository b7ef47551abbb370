import type { Table } from "@kilter/scenario";
import { harmless } from "./harmless.js";
import { counted, decimalsOf, formatCell } from "./numbers.js";
import { paint, type Screen } from "./screen.js";
import { pad, shorten, widthOf, wrap } from "./width.js";

/** A day of half-hours is shown whole. Of anything longer, a day of hours gives the idea. */
const MOST_ROWS = 50;
const ROWS_OF_A_LONG_TABLE = 24;
/** A table wider than the screen goes on in further blocks. */
const MOST_BLOCKS = 3;
/** A header is not wrapped to less than this. */
const HEADER_WIDTH = 10;
const GUTTER = "  ";

interface Strip {
  readonly heading: readonly string[];
  /** The lines of each cell. */
  readonly cells: readonly (readonly string[])[];
  readonly width: number;
  readonly align: "left" | "right";
}

/** The columns and rows of a table, aligned, and a hint at whatever was left out. */
export function tableLines(table: Table, screen: Screen): string[] {
  const rows = screen.all || table.rows.length <= MOST_ROWS ? table.rows : table.rows.slice(0, ROWS_OF_A_LONG_TABLE);
  const strips = stripsOf({ ...table, rows }, screen);
  const blocks = blocksOf(strips, screen.width).slice(0, screen.all ? undefined : MOST_BLOCKS);
  const lines = blocks.flatMap((block, index) => (index > 0 ? [""] : []).concat(blockLines(block, screen)));

  const [moreRows, moreColumns] = [table.rows.length - rows.length, strips.length - new Set(blocks.flat()).size];
  const hidden = [
    moreRows > 0 && counted(moreRows, "more row"),
    moreColumns > 0 && counted(moreColumns, "more column"),
  ];
  return hidden.some(Boolean) ? [...lines, omission(hidden.filter(Boolean).join(" and "), screen)] : lines;
}

export function omission(what: string, screen: Screen): string {
  return paint(screen, "faint", `… ${what}: see --all, or --out report.xlsx`);
}

function stripsOf(table: Table, screen: Screen): Strip[] {
  const widest = screen.all ? Infinity : Math.floor(screen.width * 0.6);
  return decimalsOf(table).map((decimals, column) => {
    const { header, unit } = table.columns[column];
    const cells = table.rows.map((row) => linesOf(harmless(formatCell(row[column], decimals)), widest));
    const needed = cells.flat().reduce((width, line) => Math.max(width, widthOf(line)), 1);
    const title = wrap(shorten(harmless(header), widest), Math.max(needed, HEADER_WIDTH));
    const heading = unit ? [...title, `(${harmless(unit)})`] : title;
    const width = Math.max(needed, ...heading.map(widthOf));
    return { heading, cells, width, align: decimals === undefined ? "left" : "right" };
  });
}

/** A sentence is wrapped; a single word that is too long is shortened. */
function linesOf(text: string, width: number): string[] {
  return widthOf(text) <= width ? [text] : wrap(text, width).map((line) => shorten(line, width));
}

/** Each block fits the screen and repeats the first column, which names the rows. */
function blocksOf([first, ...rest]: readonly Strip[], width: number): Strip[][] {
  if (first === undefined) return [];
  const blocks = [[first]];
  let used = first.width;
  for (const strip of rest) {
    const needed = GUTTER.length + strip.width;
    if (used + needed > width && used > first.width) {
      blocks.push([first]);
      used = first.width;
    }
    blocks[blocks.length - 1].push(strip);
    used += needed;
  }
  return blocks;
}

function blockLines(block: readonly Strip[], screen: Screen): string[] {
  const line = (textOf: (strip: Strip) => string | undefined) =>
    block
      .map((strip) => pad(textOf(strip) ?? "", strip.width, strip.align))
      .join(GUTTER)
      .trimEnd();
  const height = Math.max(...block.map(({ heading }) => heading.length));
  const headings = Array.from({ length: height }, (_, row) => line(({ heading }) => heading.at(row - height)));
  const rule = line(({ width }) => "─".repeat(width));
  const body = block[0].cells.flatMap((_, row) => {
    const depth = Math.max(...block.map(({ cells }) => cells[row].length));
    return Array.from({ length: depth }, (_, part) => line(({ cells }) => cells[row][part]));
  });
  return [...headings, paint(screen, "faint", rule), ...body];
}
