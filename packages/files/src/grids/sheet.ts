import { type Cell, type Grid, rowOf } from "../cells/grid.js";
import { LIMITS, TOO_MANY_CELLS } from "../limits.js";
import { type Place, refuse } from "../place.js";
import { tidyText } from "../text/decode.js";
import type { Archive } from "./archive.js";
import { type CellFormat, formatted } from "./cell-formats.js";

/** What the sheets of a workbook share. */
export interface Book {
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  from1904: boolean;
  /** A program that cannot calculate writes 0 for each formula, and asks whoever opens the file to do it. */
  awaitsCalculation: boolean;
}

interface StoredCell {
  readonly type?: string;
  readonly style: number;
  hasFormula: boolean;
  value?: string;
  /** Some programs write it beside a copy in `value`. */
  inline?: string;
}

export function readSheet(book: Book, part: string, place: Place): Grid {
  const table = new SparseTable(place);
  let [line, column, inside] = [0, -1, ""];
  let stored: StoredCell = { style: 0, hasFormula: false };
  book.archive.read(part, {
    open(tag, attribute) {
      inside = inside === "rPh" ? inside : tag;
      if (tag === "row") [line, column] = [Number(attribute("r") ?? line + 1), -1];
      else if (tag === "f") stored.hasFormula = true;
      else if (tag === "v") stored.value = "";
      else if (tag === "mergeCell") table.merge(attribute("ref") ?? "");
      else if (tag === "c") {
        column = address(attribute("r") ?? "")?.column ?? column + 1;
        stored = { type: attribute("t"), style: Number(attribute("s") ?? 0), hasFormula: false };
      }
    },
    text(text) {
      if (inside === "v") stored.value += text;
      else if (inside === "t") stored.inline = (stored.inline ?? "") + text;
    },
    close(tag) {
      if (inside !== "rPh" || tag === "rPh") inside = "";
      if (tag === "c") table.set(line, column, cellOf(stored, book));
    },
  });
  return { ...table.grid(), from1904: book.from1904 };
}

export function cellText(stored: string): string {
  const character = (_: string, code: string) => String.fromCharCode(parseInt(code, 16));
  return tidyText(stored.replace(/_x([\da-f]{4})_/gi, character)).trim();
}

function cellOf(stored: StoredCell, book: Book): Cell {
  const { type, style, hasFormula, inline } = stored;
  const value = type === "inlineStr" ? (inline ?? stored.value) : stored.value || (inline ?? stored.value);
  const isPlaceholder =
    value === undefined || (value === "" && type !== "str") || (value === "0" && book.awaitsCalculation);
  if (hasFormula && isPlaceholder)
    return { shown: "=", fault: "holds a formula that was never calculated; open the workbook and save it again" };
  if (value === undefined || value === "") return "";
  if (type === "s") return book.strings[Number(value)] ?? book.archive.damaged();
  if (type === "b") return value === "1" || value === "true";
  if (type === "e") return { shown: value, fault: `holds the error ${value}` };
  if (type === "d") return value.replace(/Z$/, "");
  if (type === "str" || type === "inlineStr" || !Number.isFinite(Number(value))) return cellText(value);
  return formatted(Number(value), book.formats[style], book.from1904);
}

function address(reference: string): { line: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (letters === undefined) return undefined;
  let count = 0;
  for (let index = 0; index < letters.length; index++) count = 26 * count + letters.charCodeAt(index) - 64;
  return { line: Number(digits), column: count - 1 };
}

class SparseTable {
  private readonly rows = new Map<number, Cell[]>();
  private size = 0;

  constructor(private readonly place: Place) {}

  set(line: number, column: number, cell: Cell): void {
    if (cell === "") return;
    const cells = this.rows.get(line) ?? [];
    this.rows.set(line, cells);
    this.grow(Math.max(column + 1 - cells.length, 1));
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }

  /** A merged cell holds for each row that it spans, and a number for each column too. A title stays one cell. */
  merge(range: string): void {
    const [first, last] = range.split(":").map(address);
    const cell = first && this.rows.get(first.line)?.[first.column];
    if (!first || !last || cell === undefined || cell === "") return;
    const lastColumn = typeof cell === "string" ? first.column : last.column;
    this.grow((last.line - first.line) * (lastColumn + 1));
    for (let line = first.line; line <= last.line; line++)
      for (let column = first.column; column <= lastColumn; column++) this.set(line, column, cell);
  }

  grid(): Grid {
    const rows = [...this.rows].map(([line, cells]) => rowOf(line, cells));
    return { place: this.place, rows: rows.sort((a, b) => a.line - b.line) };
  }

  private grow(cells: number): void {
    this.size += Math.max(cells, 0);
    if (this.size > LIMITS.cells) refuse(this.place, TOO_MANY_CELLS);
  }
}
