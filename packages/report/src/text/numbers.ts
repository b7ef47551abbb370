// Numbers as the terminal, the page and the workbook must all show them.
import { type Cell, formatNumber, type Table } from "@kilter/scenario";

/** Below this a number is a solver's rounding, and reads as zero. */
const NOISE = 1e-9;
const MOST_DECIMALS = 6;

/** "1 row", "8,760 rows". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A headline number. An amount with a fraction gets both its decimals, as money does. */
export function formatFigure(value: number): string {
  const text = formatNumber(value);
  return Math.abs(value) >= 100 && /\.\d$/.test(text) ? `${text}0` : text;
}

/** Ten significant digits: enough to compare an objective with another solver's. */
export function formatObjective(value: number): string {
  const [digits, exponent] = Number(value.toPrecision(10)).toExponential().split("e");
  const decimals = (digits.split(".")[1]?.length ?? 0) - Number(exponent);
  return Math.abs(value) < NOISE ? "0" : formatNumber(value, Math.max(0, decimals));
}

/** "0.42%". */
export function formatGap(gap: number): string {
  return `${formatNumber(Number((100 * gap).toPrecision(2)))}%`;
}

/** For each column of numbers, how many decimals it shows; undefined for a column of text. */
export function decimalsOf({ columns, rows }: Pick<Table, "columns" | "rows">): (number | undefined)[] {
  return columns.map(({ decimals }, column) => {
    const values = rows.map((row) => row[column]).filter((cell) => typeof cell === "number");
    return values.length === 0 ? undefined : (decimals ?? decimalsFor(values));
  });
}

/** A number that is too small for its column's decimals must not pass for zero. */
export function formatCell(cell: Cell | undefined, decimals = 0): string {
  if (typeof cell !== "number") return cell ?? "";
  const size = Math.abs(cell);
  if (size < NOISE || size >= 0.5 * 10 ** -decimals) return formatNumber(cell, decimals);
  return size < 1e-4 ? cell.toExponential(0) : cell.toPrecision(1);
}

/** Two decimals, or four digits of the typical value when that takes more; fewer when they would all be zeros. */
function decimalsFor(values: readonly number[]): number {
  const sizes = Float64Array.from(values, Math.abs).filter((size) => size >= NOISE && size < Infinity);
  const typical = sizes.sort()[sizes.length >> 1] ?? 1;
  const most = Math.min(Math.max(2, 3 - Math.floor(Math.log10(typical)) - (typical >= 1 ? 1 : 0)), MOST_DECIMALS);
  const showsAll = (decimals: number) =>
    sizes.every((size) => Math.round(size * 10 ** most) % 10 ** (most - decimals) === 0);
  let decimals = 0;
  while (decimals < most && !showsAll(decimals)) decimals++;
  return decimals === 1 && typical >= 100 ? 2 : decimals;
}
