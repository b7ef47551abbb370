// Rows or columns that are multiples of each other (Tomlin and Welch, 1986). They are found by a hash that ignores
// scale and the order of the entries, and each is compared with the latest few lines that had its hash.
import { type LinkedLists, NONE } from "../queues/linked-lists.js";
import { PRESOLVE_CANCELLATION } from "../tolerances.js";

const MOST_TRIES = 8;

/** `second` is `ratio` times `first`, and no entry differs from that by more than `error`. */
export type ParallelPair = (first: number, second: number, ratio: number, error: number) => void;

/** Calls `visit` on pairs of parallel lines. It may empty either. */
export function forParallelLines(
  lines: LinkedLists,
  across: LinkedLists,
  value: Float64Array,
  visit: ParallelPair,
): void {
  const { first, next, length } = lines;
  const mask = 2 ** Math.ceil(Math.log2(2 * length.length + 2)) - 1;
  /** An open-addressed table of lines, counted from 1. */
  const table = new Int32Array(mask + 1);
  const hashes = new Int32Array(length.length);
  /** The line that had the same hash before each, or -1. */
  const previous = new Int32Array(length.length);
  /** The value of each line's entry with the lowest index. */
  const leading = new Float64Array(length.length);
  const dense = new Float64Array(across.length.length);

  for (let line = 0; line < length.length; line++) {
    if (length[line] === 0) continue;
    const hash = hashOf(line);
    let slot = hash & mask;
    while (table[slot] !== 0 && hashes[table[slot] - 1] !== hash) slot = (slot + 1) & mask;
    hashes[line] = hash;
    let earlier = table[slot] - 1;
    for (let tries = 0; tries < MOST_TRIES && earlier >= 0 && length[line] > 0; tries++, earlier = previous[earlier])
      if (length[earlier] === length[line]) compare(earlier, line);
    if (length[line] === 0) continue;
    previous[line] = table[slot] - 1;
    table[slot] = line + 1;
  }

  function hashOf(line: number): number {
    let lowest = first[line];
    for (let entry = next[lowest]; entry !== NONE; entry = next[entry])
      if (across.of[entry] < across.of[lowest]) lowest = entry;
    leading[line] = value[lowest];
    const scale = 1e4 / value[lowest];
    let hash = 0;
    for (let entry = first[line]; entry !== NONE; entry = next[entry]) {
      // The irrational term keeps round coefficients away from the edges at which `^` truncates.
      const mixed = Math.imul(
        Math.imul(across.of[entry] + 1, 0x9e3779b1) ^ (scale * value[entry] + Math.SQRT1_2),
        0x85ebca6b,
      );
      hash = (hash + (mixed ^ (mixed >>> 15))) | 0;
    }
    return hash;
  }

  function compare(earlier: number, line: number): void {
    const ratio = leading[line] / leading[earlier];
    let error = 0;
    for (let entry = first[earlier]; entry !== NONE; entry = next[entry]) dense[across.of[entry]] = value[entry];
    for (let entry = first[line]; entry !== NONE; entry = next[entry]) {
      const difference = Math.abs(value[entry] - ratio * dense[across.of[entry]]);
      error = difference <= PRESOLVE_CANCELLATION * Math.abs(value[entry]) ? Math.max(error, difference) : Infinity;
    }
    for (let entry = first[earlier]; entry !== NONE; entry = next[entry]) dense[across.of[entry]] = 0;
    if (error < Infinity) visit(earlier, line, ratio, error);
  }
}
