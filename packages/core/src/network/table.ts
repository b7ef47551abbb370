import type { SparseMatrix } from "../linalg/matrix.js";
import { type AllowedValues, type Faults, isInRange } from "./faults.js";

/** A user's table, as a list of rows. */
export type Table = ArrayLike<ArrayLike<number | null>>;

/**
 * Checks a table as it reads it, and gives each of its rows as a column of a matrix. `sign` multiplies the entries.
 * Those that are null, or then Infinity, are left out.
 */
export function tableEntries(
  faults: Faults,
  name: string,
  table: Table,
  width: number,
  range: AllowedValues,
  sign = 1,
): SparseMatrix {
  const start = new Int32Array(table.length + 1);
  const index = new Int32Array(table.length * width);
  const value = new Float64Array(index.length);
  const everyPlace = new Int32Array(width).map((_, at) => at);
  let count = 0;
  for (let row = 0; row < table.length; start[++row] = count) {
    const entries = table[row];
    if (entries?.length !== width) {
      faults.add([name, row], `must be a list of ${width} entries`);
      continue;
    }
    // Most rows are copied whole. In the others, the entries are looked at one by one from the first unusual one on.
    const plain = copyPlain(entries, range, sign, value, count);
    index.set(everyPlace, count);
    count += plain;
    for (let at = plain; at < width; at++) {
      const entry = entries[at];
      if (entry === null || entry === sign * Infinity) continue;
      if (!isInRange(entry, range)) faults.wrong([name, row, at], entry, range.expected);
      else {
        index[count] = at;
        value[count++] = sign * entry;
      }
    }
  }
  return { rows: width, columns: table.length, start, index, value };
}

/** Copies entries to the places from `first` on, as long as they are numbers in the range. Returns how many. */
function copyPlain(
  entries: Table[number],
  { least, most }: AllowedValues,
  sign: number,
  value: Float64Array,
  first: number,
): number {
  let at = 0;
  for (; at < entries.length; at++) {
    const entry = entries[at];
    if (!(typeof entry === "number" && entry >= least && entry <= most)) break;
    value[first + at] = sign * entry;
  }
  return at;
}
