// Numbers as people write them. Most spell out their own decimal mark. One like 1,234 does not, and is
// settled by the setting, by its column, by the rest of its table or by the separator, or else refused.

import { quote } from "../place.js";
import { type Cell, cellAt, EMPTY_CELL, type Grid, textOf } from "./grid.js";

type Mark = "." | ",";

/** The value under each decimal mark that makes sense of the text. */
type Readings = Partial<Record<Mark, number>>;

const MARKS = [".", ","] as const;
const PLAIN = /^-?\d+$/;
/** Most numbers are one of these, which need no closer look. */
const PLAIN_DECIMAL = /^-?\d+[.,]\d+$/;
const POINTED = /^-?\d{1,20}\.\d{1,20}$/;
const THOUSANDS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const CURRENCY = "(?:[€$£¥]|EUR|USD|GBP|CHF|SEK|NOK|DKK|PLN|CZK|HUF|RON|BGN)";
const ADORNED = new RegExp(`^([-+(]?) ?(?:${CURRENCY} ?)?([-+]?)([\\d.,][\\d.,'’ eE+-]*?) ?(?:${CURRENCY}|%)?([-)]?)$`);
const GRAMMARS: Readonly<Record<Mark, RegExp>> = {
  ".": /^(\d*|[1-9]\d{0,2}([,'’ ])(\d{3}\2)*\d{3}|[1-9]\d?,(\d\d,)+\d{3})(\.\d*)?(e[+-]?\d+)?$/i,
  ",": /^(\d*|[1-9]\d{0,2}([.'’ ])(\d{3}\2)*\d{3})(,\d+)?(e[+-]?\d+)?$/i,
};
const LONGEST_NUMBER = 60;

function readingsOf(written: string): Readings {
  if (written.length > LONGEST_NUMBER) return {};
  if (PLAIN.test(written)) return { ".": Number(written) + 0, ",": Number(written) + 0 };
  if (PLAIN_DECIMAL.test(written)) {
    const decimal = Number(written.replace(",", ".")) + 0;
    const whole = THOUSANDS.test(written) ? Math.round(1000 * decimal) : undefined;
    return written.includes(".") ? { ".": decimal, ",": whole } : { ".": whole, ",": decimal };
  }
  const text = written.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-");
  const [, before, inner, digits, after] = ADORNED.exec(text) ?? [];
  if (digits === undefined || !/^[.,]?\d/.test(digits)) return {};
  const sign = before + inner + after;
  if (!["", "+", "-", "()"].includes(sign)) return {};
  const readings: Readings = {};
  for (const mark of MARKS) {
    if (!GRAMMARS[mark].test(digits)) continue;
    const size = Number(digits.replace(mark === "." ? /[,'’ ]/g : /[.'’ ]/g, "").replace(",", "."));
    if (Number.isFinite(size)) readings[mark] = sign === "-" || sign === "()" ? 0 - size : size;
  }
  return readings;
}

function marksOf(text: string): Mark[] {
  const readings = readingsOf(text);
  return MARKS.filter((mark) => readings[mark] !== undefined);
}

export function isNumeric(cell: Cell): boolean {
  if (typeof cell === "string")
    return (cell.length < LONGEST_NUMBER && PLAIN_DECIMAL.test(cell)) || marksOf(cell).length > 0;
  return typeof cell === "number" || (typeof cell === "object" && cell.percent !== undefined);
}

/** Whether a cell says, in one of the usual ways, that it has no value. */
export function isBlank(cell: Cell): boolean {
  return typeof cell === "string" && /^([-–—]*|n[/.]?[ae]\.?|nan|null|#[\w/]+[!?]?)$/i.test(cell);
}

/** Whether the `blank` setting fills it in: it has no value, and is no formula's error. */
export function isGap(cell: Cell): boolean {
  return cell === EMPTY_CELL || (isBlank(cell) && !textOf(cell).startsWith("#"));
}

export const PERCENT_AS_SHOWN = "percentages were read as they are shown, so that 12% is 12";

export function isPercent(cell: Cell): boolean {
  return textOf(cell).endsWith("%");
}

export class NumberReader {
  private readonly marks = new Map<number | undefined, Set<Mark>>();

  constructor(
    private readonly grid: Grid,
    private readonly stated?: Mark,
  ) {}

  /** The number, or else what is wrong. A percentage counts as it is shown: 12.5% is 12.5. */
  read(cell: Cell, column: number): number | string {
    if (typeof cell === "number") return cell;
    if (typeof cell === "object") return cell.percent ?? String(cell.fault);
    if (cell === "") return "is empty, but needs a number";
    const text = String(cell);
    if (POINTED.test(text) && (this.stated ?? this.markOf(column, text)) === ".") return Number(text) + 0;
    const readings = readingsOf(text);
    const { ".": point, ",": comma } = readings;
    if (point === undefined && comma === undefined) return `must be a number, but is ${quote(text)}`;
    if (this.stated) return readings[this.stated] ?? `${quote(text)} is no number when decimal is "${this.stated}"`;
    if (point === undefined || comma === undefined || point === comma) return point ?? Number(comma);
    const mark = this.markOf(column, text);
    if (mark) return Number(readings[mark]);
    const fix = 'set decimal to "." or "," in the file reference';
    const inSheet = this.grid.place.sheet === undefined ? "" : "store it as a number and not as text, or ";
    return `${quote(text)} could be ${point} or ${comma}; ${inSheet}${fix}`;
  }

  private markOf(column: number, text: string): Mark | undefined {
    const own = this.marksIn(column);
    const marks = own.size > 0 ? own : this.marksIn(undefined);
    if (marks.size > 0) return marks.size > 1 ? undefined : marks.has(".") ? "." : ",";
    // Programs that separate cells with commas write decimal points.
    return this.grid.separator === "," && text.includes(".") ? "." : undefined;
  }

  /** The decimal marks that a column, or the whole table, spells out. */
  private marksIn(column: number | undefined): Set<Mark> {
    const known = this.marks.get(column);
    if (known) return known;
    const marks = new Set<Mark>();
    for (const row of this.grid.rows)
      for (const cell of column === undefined ? row.cells : [cellAt(row, column)]) {
        if (typeof cell !== "string" || (POINTED.test(cell) && marks.has("."))) continue;
        const possible = marksOf(cell);
        if (possible.length === 1) marks.add(possible[0]);
      }
    this.marks.set(column, marks);
    return marks;
  }
}
