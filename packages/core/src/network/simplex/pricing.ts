import { NONE } from "../../model/network.js";
import type { Candidates } from "./candidates.js";

export const PRICINGS = ["first-eligible", "largest-violation", "block-search"] as const;

/** Which arc enters: the first eligible, the largest violation of all, or the largest of the next block with any. */
export type Pricing = (typeof PRICINGS)[number];

/** A block that keeps having nothing to offer is visited in ever fewer sweeps, down to one in 2 to this power. */
const LONGEST_REST = 4;
/** Larger blocks save hardly any more pivots. */
const LARGEST_BLOCK = 256;
/** A local search takes up to this many arcs in a row from one small block. */
const LOCAL_STAY = 16;
const LOCAL_BLOCK = 64;
/** A smaller network stays in the cache wherever the search goes. */
const FEWEST_ARCS_FOR_LOCAL = 100_000;

/** Chooses the entering arc. */
export function pricerOf(candidates: Candidates, pricing: Pricing) {
  const count = candidates.losses.length;
  let isLocal = false;
  let blockSize = 0;
  /** How many times in a row each block had nothing. */
  let misses = new Uint8Array(0);
  let nextBlock = 0;
  let sweep = 0;
  let stays = 0;

  /**
   * Sets the blocks by the share of recent pivots that moved flow. Where most do, pivots in one neighbourhood are as
   * good as any, and cheaper. Where most are degenerate, a wider choice saves many of them.
   */
  function adapt(movingShare: number): void {
    isLocal = movingShare > 3 / 4 && count >= FEWEST_ARCS_FOR_LOCAL;
    const size = isLocal ? LOCAL_BLOCK : Math.min(4 + 4 * Math.floor(Math.sqrt(count) / 8), LARGEST_BLOCK);
    if (size === blockSize) return;
    blockSize = size;
    misses = new Uint8Array(Math.ceil(count / size));
    nextBlock = 0;
  }

  /** An arc whose reduced profit is above the tolerance, or NONE when there is none. */
  function choose(tolerance: number): number {
    if (pricing === "block-search") return searchBlocks(tolerance);
    if (pricing === "largest-violation") return candidates.best(0, count, tolerance);
    for (let arc = 0; arc < count; arc++) if (candidates.best(arc, arc + 1, tolerance) !== NONE) return arc;
    return NONE;
  }

  /** Resumes where the last search stopped. Before it gives up, a second sweep wakes every block. */
  function searchBlocks(tolerance: number): number {
    const blocks = misses.length;
    for (let passed = 0; passed < 2 * blocks; passed++) {
      if (nextBlock === blocks) {
        nextBlock = 0;
        sweep++;
      }
      const block = nextBlock++;
      if (passed < blocks && (sweep & ((1 << (misses[block] >> 1)) - 1)) !== 0) continue;
      const first = block * blockSize;
      const arc = candidates.best(first, Math.min(first + blockSize, count), tolerance);
      if (arc !== NONE) {
        misses[block] = 0;
        if (isLocal && ++stays % LOCAL_STAY !== 0) nextBlock = block;
        return arc;
      }
      if (misses[block] < 2 * LONGEST_REST) misses[block]++;
    }
    return NONE;
  }

  adapt(1);
  return { adapt, choose };
}
