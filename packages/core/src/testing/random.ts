/** A seeded source of numbers (Mulberry32). */
export class Random {
  constructor(private state: number) {}

  next(): number {
    this.state = (this.state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }
}

/** A long campaign sets KILTER_SEEDS, which multiplies the number of seeds of every test. */
export const CAMPAIGN = Number(process.env.KILTER_SEEDS ?? 1);

/** Runs a check on each seed, and names the seed on which it fails. */
export function forSeeds(count: number, check: (random: Random, seed: number) => void): void {
  for (let seed = 1; seed <= count * CAMPAIGN; seed++) {
    try {
      check(new Random(seed), seed);
    } catch (error) {
      if (error instanceof Error) error.message = `Seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

/** Numbers from 0 to 1 alone. The seed is scrambled first, so that these differ from those that `forSeeds` gives. */
export function randomOf(seed: number): () => number {
  const random = new Random(Math.imul(seed, 0x9e3779b1));
  return () => random.next();
}
