// The Lagrangian bound for a choice of sites (Cornuéjols, Sridharan and Thizy, 1991). Pay a price for each unit that
// a customer gets, in place of requiring its demand. Each site then fills its capacity with the lanes that gain most,
// and those that lose most are closed while the rest could meet the total demand. Any prices give a true bound.

import { bucketStarts } from "../../../linalg/matrix.js";
import { MIP_EPSILON, MIP_FEASIBILITY, MIP_ROUNDING } from "../../../tolerances.js";
import { FractionalKnapsack } from "../../fractional-knapsack.js";
import { commonStep } from "../../numbers.js";
import type { Sites } from "./sites.js";

/** What a node of the search has settled of a site. */
export const CLOSED = 0;
export const OPEN = 1;
export const UNDECIDED = 2;

export class Lagrangian {
  /** By site: how far it is open at the latest prices. */
  readonly opened: Float64Array;
  /** By undecided site: the least that opening it adds to the bound; if negative, the least that closing it does. */
  readonly reducedCost: Float64Array;
  /** By customer: what it lacks, which is the bound's slope in its price. */
  readonly lack: Float64Array;
  /** Lanes and customers visited, as a measure of effort. */
  work = 0;
  private choice!: Uint8Array;
  /** How much of the undecided sites' capacity can be closed. */
  private spare = 0.5;
  private readonly loads: FractionalKnapsack;
  private readonly closings: FractionalKnapsack;
  /** By site: where its offers of lanes begin and end. */
  private readonly first: Int32Array;
  private readonly end: Int32Array;

  constructor(readonly sites: Sites) {
    const { site, capacity, demand, most } = sites;
    this.opened = capacity.slice();
    this.reducedCost = capacity.slice();
    this.lack = demand.slice();
    this.loads = new FractionalKnapsack(most);
    this.closings = new FractionalKnapsack(capacity);
    this.first = bucketStarts(site, site.length, capacity.length);
    this.end = this.first.slice();
  }

  /** Moves to a node. Returns whether the sites that are not closed there have room for the total demand. */
  enter(choice: Uint8Array): boolean {
    const { capacity, totalDemand } = this.sites;
    const needed = totalDemand * (1 - MIP_EPSILON) - MIP_FEASIBILITY;
    const spare = capacity.reduce((sum, own, site) => (choice[site] === CLOSED ? sum : sum + own), -needed);
    // What closes is a whole number of the capacities' steps. With equal capacities that bounds how many close.
    const step = commonStep(capacity.filter((_, site) => choice[site] === UNDECIDED));
    this.spare = step ? step * Math.floor(spare / step) : spare;
    this.choice = choice;
    return spare >= 0;
  }

  boundAt(prices: Float64Array): number {
    const { choice, loads, closings, first, end, reducedCost } = this;
    const { capacity, demand, fixedCost, offset } = this.sites;
    this.offerLanes(prices);
    let bound = offset;
    let size = 0;
    let losers = 0;
    for (let customer = 0; customer < prices.length; customer++) {
      bound += prices[customer] * demand[customer];
      size += Math.abs(prices[customer]) * demand[customer];
    }
    for (let site = 0; site < choice.length; site++) {
      closings.taken[site] = 0;
      if (choice[site] === CLOSED) continue;
      const loss = fixedCost[site] - loads.fill(first[site], end[site], capacity[site]);
      bound += reducedCost[site] = loss;
      size += Math.abs(loss);
      closings.ratio[site] = loss / capacity[site];
      if (choice[site] === UNDECIDED && loss > 0) closings.offered[losers++] = site;
    }
    bound -= closings.fill(0, losers, this.spare);
    this.readSlopes();
    return bound - MIP_ROUNDING * size;
  }

  /** Offers each site the lanes that gain at these prices. */
  private offerLanes(prices: Float64Array): void {
    const { start, site, cost } = this.sites;
    const { ratio, offered } = this.loads;
    const { choice, end } = this;
    end.set(this.first);
    this.work += prices.length;
    for (let customer = 0; customer < prices.length; customer++) {
      const price = prices[customer];
      for (let lane = start[customer], stop = start[customer + 1]; lane < stop && cost[lane] < price; lane++) {
        if (choice[site[lane]] === CLOSED) continue;
        ratio[lane] = price - cost[lane];
        offered[end[site[lane]]++] = lane;
      }
    }
  }

  private readSlopes(): void {
    const { choice, closings, first, end, lack } = this;
    const { capacity, demand, customer } = this.sites;
    const { offered, taken } = this.loads;
    lack.set(demand);
    for (let site = 0; site < choice.length; site++) {
      const share = choice[site] === CLOSED ? 0 : 1 - closings.taken[site] / (capacity[site] || 1);
      this.opened[site] = share;
      this.reducedCost[site] -= closings.price * capacity[site];
      this.work += end[site] - first[site];
      for (let at = first[site]; share > 0 && at < end[site]; at++)
        lack[customer[offered[at]]] -= share * taken[offered[at]];
    }
  }
}
