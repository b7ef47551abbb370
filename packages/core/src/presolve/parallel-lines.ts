// Finds rows or columns that are multiples of each other (Tomlin and Welch, 1986), by a hash that ignores scale.
import { PRESOLVE_CANCELLATION } from "../tolerances.js";
import { type Lines, NONE } from "./linked-matrix.js";

/** How many earlier lines with its hash a line is tried against, which keeps a large class from taking quadratic time. */
const MOST_TRIES = 4;

/**
 * Calls `merge` for pairs in which the second line is `ratio` times the first. It may remove either of the two,
 * but must leave the entries of all other lines alone.
 */
export function forParallelLines(
  lines: Lines,
  across: Lines,
  value: Float64Array,
  merge: (first: number, second: number, ratio: number) => void,
): void {
  const count = lines.first.length;
  const mask = 2 ** (32 - Math.clz32(count)) * 2 - 1;
  const bucket = new Int32Array(mask + 1).fill(NONE);
  const earlier = new Int32Array(count);
  const hashes = new Int32Array(count);
  const dense = new Float64Array(across.first.length);

  for (let line = 0; line < count; line++) {
    const length = lines.length[line];
    if (length === 0) continue;
    const hash = hashOf(lines, across, value, line);
    let tries = 0;
    for (let other = bucket[hash & mask]; other !== NONE && tries < MOST_TRIES; other = earlier[other]) {
      if (hashes[other] !== hash) continue;
      tries++;
      const ratio = lines.length[other] === length ? ratioOf(lines, across, value, other, line, dense) : 0;
      if (ratio !== 0) merge(other, line, ratio);
      if (lines.length[line] === 0) break;
    }
    if (lines.length[line] === 0) continue;
    hashes[line] = hash;
    earlier[line] = bucket[hash & mask];
    bucket[hash & mask] = line;
  }
}

/** Mixes the pattern with the ratio of two weighted sums of the entries, neither of which depends on their order. */
function hashOf(lines: Lines, across: Lines, value: Float64Array, line: number): number {
  let pattern = 0;
  let weighted = 0;
  let size = 0;
  for (let entry = lines.first[line]; entry !== NONE; entry = lines.next[entry]) {
    const spread = Math.imul(across.of[entry] + 1, 0x9e3779b1);
    const mixed = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
    pattern = (pattern + mixed) | 0;
    weighted += value[entry] * (mixed >> 8);
    size += Math.abs(value[entry]);
  }
  const hash = pattern ^ (Math.abs(weighted / size) + Math.SQRT1_2);
  return hash ^ (hash >>> 16);
}

/** The second line over the first, which is as long, or 0 if they are not parallel. `dense` is left as all zeros. */
function ratioOf(lines: Lines, across: Lines, value: Float64Array, first: number, second: number, dense: Float64Array) {
  for (let entry = lines.first[first]; entry !== NONE; entry = lines.next[entry])
    dense[across.of[entry]] = value[entry];
  let ratio = value[lines.first[second]] / dense[across.of[lines.first[second]]];
  for (let entry = lines.first[second]; entry !== NONE && ratio !== 0; entry = lines.next[entry]) {
    const error = Math.abs(value[entry] - ratio * dense[across.of[entry]]);
    if (!(error <= PRESOLVE_CANCELLATION * Math.abs(value[entry]))) ratio = 0;
  }
  for (let entry = lines.first[first]; entry !== NONE; entry = lines.next[entry]) dense[across.of[entry]] = 0;
  return ratio;
}
