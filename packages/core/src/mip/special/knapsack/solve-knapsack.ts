// The knapsack by dynamic programming over an expanding core (Pisinger, 1997; Martello, Pisinger and Toth, 1999).
// The best choice differs from the greedy one mostly in items near the first that does not fit. So the core starts
// there and widens by an item on each side in turn, until no state's bound can beat the best solution.

import { objectiveOf } from "../../../proof/products.js";
import { countBelow } from "../../numbers.js";
import type { MipSearch } from "../../search.js";
import { cardinalityBound } from "./cardinality.js";
import { type Knapsack, knapsackOf, valuesOf } from "./items.js";
import { States } from "./states.js";

/** Returns whether the program is a knapsack and is now solved. If its states outgrow the memory, it is not. */
export function solveKnapsack(search: MipSearch): boolean {
  const knapsack = knapsackOf(search.program);
  if (!knapsack || !new Core(search, knapsack).solve()) return false;
  if (search.task.nesting + search.task.restarts === 0) search.monitor.method = "knapsack";
  return true;
}

class Core {
  private readonly states: States;
  /** The objective with no item taken. */
  private readonly baseObjective: number;
  /** The greedy choice takes the items before this one. */
  private readonly split: number;
  private readonly greedyProfit: number;
  private readonly greedyRoom: number;
  /** The core is the items from `first` up to `end`. */
  private first: number;
  private end: number;

  constructor(
    private readonly search: MipSearch,
    private readonly knapsack: Knapsack,
  ) {
    const { items, capacity, base } = knapsack;
    let split = 0;
    let weight = 0;
    let profit = 0;
    for (; split < items.length && weight + items[split].weight <= capacity; split++) {
      weight += items[split].weight;
      profit += items[split].profit;
    }
    this.split = this.first = this.end = split;
    this.greedyProfit = profit;
    this.greedyRoom = capacity - weight;
    this.states = new States(weight, profit);
    this.baseObjective = objectiveOf(search.program, base);
  }

  solve(): boolean {
    const { search, states, knapsack } = this;
    const { length } = knapsack.items;
    let ceiling = this.greedyProfit + this.greedyRoom * this.ratio(this.split);
    let work = 0;
    let nextPairing = 10 * length;
    let counted = false;
    if (!this.offerBest([-1])) return false;
    while (states.weight.length > 0 && ceiling >= this.wanted() && (this.first > 0 || this.end < length)) {
      search.raiseBound(this.baseObjective - ceiling);
      if (search.monitor.passed() || states.bytes() > search.task.nodeMemoryBytes) return false;
      const adds = this.first === 0 || (this.end < length && this.end - this.split <= this.split - this.first);
      if (!this.widen(adds ? this.end++ : --this.first)) continue;
      work += states.weight.length;
      const pairs = work > nextPairing;
      if (!this.offerBest(pairs ? [-1, ...this.outside()] : [-1])) return false;
      if (!pairs) continue;
      nextPairing = 1.5 * work;
      if (counted || work < 200 * length) continue;
      counted = true;
      ceiling = Math.min(ceiling, cardinalityBound(knapsack));
    }
    search.raiseBound(Infinity);
    return true;
  }

  /** Takes an item into the core, unless toggling it cannot pay. */
  private widen(item: number): boolean {
    const { capacity } = this.knapsack;
    const [weight, profit] = this.changeBy(item);
    const wanted = this.wanted();
    if (this.greedyProfit + profit + (this.greedyRoom - weight) * this.ratio(this.split) < wanted) return false;
    const outlook = { capacity, gainRate: this.ratio(this.end), lossRate: this.ratio(this.first - 1), wanted };
    this.states.branch(item, weight, profit, outlook);
    return true;
  }

  /** Offers the best state that fits with one of these items toggled; -1 is none. Returns false if it is refused. */
  private offerBest(partners: readonly number[]): boolean {
    const { states, knapsack, search, split } = this;
    let best = this.wanted();
    let bestState = -1;
    let bestPartner = -1;
    for (const partner of partners) {
      const [weight, profit] = partner < 0 ? [0, 0] : this.changeBy(partner);
      const room = knapsack.capacity - weight;
      let state = countBelow(states.weight, room);
      if (states.weight[state] !== room) state--;
      if (state >= 0 && states.profit[state] + profit >= best)
        [best, bestState, bestPartner] = [states.profit[state] + profit, state, partner];
    }
    if (bestState < 0) return true;
    const toggled = new Set([bestPartner, ...states.toggled(bestState)]);
    const taken = knapsack.items.filter((_, item) => item < split !== toggled.has(item));
    return search.offer(valuesOf(search.program, knapsack.base, taken)) < Infinity;
  }

  private outside(): number[] {
    return [...this.knapsack.items.keys()].filter((item) => item < this.first || item >= this.end);
  }

  private changeBy(item: number): [weight: number, profit: number] {
    const { weight, profit } = this.knapsack.items[item];
    return item < this.split ? [-weight, -profit] : [weight, profit];
  }

  /** Before the first item there is nothing to shed, and after the last nothing to gain. */
  private ratio(item: number): number {
    const { items } = this.knapsack;
    return item < 0 ? Infinity : item < items.length ? items[item].profit / items[item].weight : 0;
  }

  private wanted(): number {
    return this.baseObjective - this.search.cutoffValue();
  }
}
