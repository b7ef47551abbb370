import { CsvError, parse } from "#csv-parse";
import { EMPTY_CELL, type Grid, rowOf } from "../cells/grid.js";
import { LIMITS, TOO_MANY_CELLS } from "../limits.js";
import { refuse } from "../place.js";

/** In order of trust: a comma also stands in numbers and sentences, and a bar in the names of bidding zones. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLED_LINES = 200;

export function parseCsv(whole: string, file: string, stated?: string): Grid {
  const [directive = "", declared] = /^"?sep=(.)"?(?=[\t;,]*\n)[\t;,]*/i.exec(whole) ?? [];
  const text = whole.slice(directive.length);
  const separator = stated ?? declared ?? detectSeparator(text);
  checkSize(text, separator ?? "\t", file);
  try {
    const options = { relax_column_count: true, relax_quotes: true, ltrim: separator !== "\t" };
    const records: string[][] = parse(text, { ...options, delimiter: separator ?? "\t", record_delimiter: "\n" });
    // In a file of one column, "" is how programs tell an empty cell from an empty line. Above a header it is neither.
    const lines = separator === undefined ? text.split("\n") : [];
    const isEmptyCell = (index: number) => lines[index] === '""' && !/^"?\p{L}/u.test(lines[index + 1] ?? "");
    const rows = records.map((cells, index) =>
      rowOf(index + 1, isEmptyCell(index) ? [EMPTY_CELL] : cells.map(tidyCell)),
    );
    return { place: { file }, rows: rows.filter(({ cells }) => cells.length > 0), separator };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = Number(error.records) + 1;
    return refuse({ file, line }, error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : error.message);
  }
}

/** The parser leaves the quotes on a cell when a space follows them. */
function tidyCell(cell: string): string {
  return (cell.endsWith(" ") ? cell.replace(/^"(.*)" +$/s, "$1") : cell).trim();
}

function checkSize(text: string, separator: string, file: string): void {
  let cells = 0;
  for (let index = 0; index < text.length; index++) if (text[index] === separator || text[index] === "\n") cells++;
  if (cells > LIMITS.cells) refuse({ file }, TOO_MANY_CELLS);
}

/** Undefined for a file of one column. */
function detectSeparator(text: string): string | undefined {
  const sample = text.slice(0, 1_000_000).replace(/"[^"]*"/g, "x");
  const lines = sample.split("\n", SAMPLED_LINES).filter((line) => line.trim() !== "");
  const counts = SEPARATORS.map((separator) => lines.map((line) => line.split(separator).length - 1));
  const presence = counts.map((perLine) => perLine.filter((count) => count > 0).length);
  const most = Math.max(...presence);
  if (most === 0) return undefined;
  const regular = counts.slice(0, -1).findIndex((perLine) => perLine.every((count) => count && count === perLine[0]));
  const separator = SEPARATORS[regular >= 0 ? regular : presence.findIndex((found) => 2 * found > most)];
  return separator === "," && isOneColumn(lines) ? undefined : separator;
}

/** Under a header without a comma, the commas of "12,5" and "1,234.5" are part of the numbers. */
function isOneColumn(lines: readonly string[]): boolean {
  const isNumber = (line: string) => /^[-−]?(\d[\d. ]*(,\d+)?|\d{1,3}(,\d{3})+\.\d+)$/.test(line.trim());
  const first = lines.findIndex(isNumber);
  const isHeaded = first > 0 && !lines[first - 1].includes(",");
  return isHeaded && lines.slice(first).every((line) => isNumber(line) || !line.includes(","));
}
