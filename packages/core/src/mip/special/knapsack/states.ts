/**
 * Choices of items of which none is both heavier and poorer than another, by ascending weight and so by ascending
 * profit. Each is the greedy choice with some items toggled, which it names by a link in a shared chain.
 */
export class States {
  weight: number[];
  profit: number[];
  private link = [-1];
  /** Pairs of an item and the link before it. */
  private readonly chain: number[] = [];

  constructor(weight: number, profit: number) {
    this.weight = [weight];
    this.profit = [profit];
  }

  bytes(): number {
    return 40 * this.weight.length + 12 * this.chain.length;
  }

  toggled(state: number): number[] {
    const items: number[] = [];
    for (let link = this.link[state]; link >= 0; link = this.chain[link + 1]) items.push(this.chain[link]);
    return items;
  }

  /** Lets each state also toggle an item, and keeps those whose bound reaches the outlook's `wanted`. */
  branch(item: number, weightChange: number, profitChange: number, outlook: Outlook): void {
    const { weight, profit, link, chain } = this;
    const count = weight.length;
    this.weight = [];
    this.profit = [];
    this.link = [];
    const { capacity, gainRate, lossRate, wanted } = outlook;
    let kept = 0;
    let richest = -Infinity;
    for (let same = 0, changed = 0; same < count || changed < count; ) {
      const toggles = same === count || (changed < count && weight[changed] + weightChange < weight[same]);
      const source = toggles ? changed++ : same++;
      const nextWeight = toggles ? weight[source] + weightChange : weight[source];
      const nextProfit = toggles ? profit[source] + profitChange : profit[source];
      if (nextProfit <= richest) continue;
      richest = nextProfit;
      const room = capacity - nextWeight;
      if (nextProfit + room * (room >= 0 ? gainRate : lossRate) < wanted) continue;
      if (kept > 0 && this.weight[kept - 1] === nextWeight) kept--;
      this.weight[kept] = nextWeight;
      this.profit[kept] = nextProfit;
      this.link[kept++] = toggles ? chain.push(item, link[source]) - 2 : link[source];
    }
  }
}

/** What the items outside the core can still do for a state. */
export interface Outlook {
  readonly capacity: number;
  /** The most that a unit of spare room can gain, and the least that shedding a unit of excess must lose. */
  readonly gainRate: number;
  readonly lossRate: number;
  /** The least profit that is worth finding. */
  readonly wanted: number;
}
