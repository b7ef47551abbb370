import type { Candidates } from "./candidates.js";
import { NONE } from "./tree.js";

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
export class Pricer {
  private isLocal = false;
  private blockSize = 0;
  /** How many times in a row each block had nothing. */
  private misses = new Uint8Array(0);
  private block = 0;
  private sweep = 0;
  private stays = 0;

  constructor(
    private readonly candidates: Candidates,
    private readonly pricing: Pricing,
  ) {
    this.adapt(1);
  }

  /**
   * Sets the blocks by the share of recent pivots that moved flow. Where most do, pivots in one neighbourhood are as
   * good as any, and cheaper. Where most are degenerate, a wider choice saves many of them.
   */
  adapt(movingShare: number): void {
    const count = this.candidates.form.arcs;
    this.isLocal = movingShare > 3 / 4 && count >= FEWEST_ARCS_FOR_LOCAL;
    const blockSize = this.isLocal ? LOCAL_BLOCK : Math.min(4 + 4 * Math.floor(Math.sqrt(count) / 8), LARGEST_BLOCK);
    if (blockSize === this.blockSize) return;
    this.blockSize = blockSize;
    this.misses = new Uint8Array(Math.ceil(count / blockSize));
    this.block = 0;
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

  /** Resumes where the last search stopped. Before it gives up, a second sweep wakes every block. */
  private searchBlocks(tolerance: number): number {
    const { candidates, misses, blockSize } = this;
    const count = candidates.form.arcs;
    for (let passed = 0; passed < 2 * misses.length; passed++) {
      if (this.block === misses.length) {
        this.block = 0;
        this.sweep++;
      }
      const block = this.block++;
      if (passed < misses.length && (this.sweep & ((1 << (misses[block] >> 1)) - 1)) !== 0) continue;
      const first = block * blockSize;
      const arc = candidates.best(first, first + blockSize < count ? first + blockSize : count, tolerance);
      if (arc !== NONE) {
        misses[block] = 0;
        if (this.isLocal && ++this.stays % LOCAL_STAY !== 0) this.block = block;
        return arc;
      }
      if (misses[block] < 2 * LONGEST_REST) misses[block]++;
    }
    return NONE;
  }
}
