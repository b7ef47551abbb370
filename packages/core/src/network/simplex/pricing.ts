import type { Candidates } from "./candidates.js";
import { NONE } from "./tree.js";

export const PRICINGS = ["first-eligible", "largest-violation", "block-search"] as const;

/** Which arc enters: the first eligible, the largest violation of all, or the largest of the next block with any. */
export type Pricing = (typeof PRICINGS)[number];

/** A block that keeps having nothing to offer is visited in ever fewer sweeps, down to one in 2 to this power. */
const LONGEST_REST = 4;

/** Larger blocks save hardly any more pivots. */
const LARGEST_BLOCK = 128;

const CACHED_NODES = 10_000;
const LONGEST_STAY = 16;

/** Chooses the entering arc. */
export class Pricer {
  private readonly blockSize: number;
  /** How many times in a row each block had nothing. */
  private readonly misses: Uint8Array;
  private block = 0;
  private lastBlock = 0;
  private sweep = 0;
  private stays = 0;

  constructor(
    private readonly candidates: Candidates,
    private readonly pricing: Pricing,
  ) {
    const count = candidates.form.arcs;
    this.blockSize = 4 * Math.ceil(Math.min(Math.sqrt(count) / 2, LARGEST_BLOCK) / 4) || 1;
    this.misses = new Uint8Array(Math.ceil(count / this.blockSize));
  }

  /**
   * Has the next search begin with the last block again. In a network too large for the cache, the pivots that follow
   * one which moved flow are cheaper, and no worse, in its neighbourhood.
   */
  linger(): void {
    if (this.candidates.form.nodes < CACHED_NODES || ++this.stays % LONGEST_STAY === 0) return;
    this.block = this.lastBlock;
  }

  /** An arc whose reduced profit is above the tolerance, or NONE when there is none. */
  choose(tolerance: number): number {
    const { candidates } = this;
    const count = candidates.form.arcs;
    if (this.pricing === "block-search") return this.searchBlocks(tolerance);
    if (this.pricing === "largest-violation") return candidates.best(0, count, tolerance);
    for (let arc = 0; arc < count; arc++) if (candidates.best(arc, arc + 1, tolerance) !== NONE) return arc;
    return NONE;
  }

  /** Resumes after the last block that gave an arc. Before it gives up, a second sweep wakes every block. */
  private searchBlocks(tolerance: number): number {
    const { candidates, misses, blockSize } = this;
    const count = candidates.form.arcs;
    for (let passed = 0; passed < 2 * misses.length; passed++) {
      const block = this.block++;
      if (this.block === misses.length) {
        this.block = 0;
        this.sweep++;
      }
      if (passed < misses.length && (this.sweep & ((1 << (misses[block] >> 1)) - 1)) !== 0) continue;
      const first = block * blockSize;
      const arc = candidates.best(first, first + blockSize < count ? first + blockSize : count, tolerance);
      if (arc !== NONE) {
        misses[block] = 0;
        this.lastBlock = block;
        return arc;
      }
      if (misses[block] < 2 * LONGEST_REST) misses[block]++;
    }
    return NONE;
  }
}
