// Capacitated facility location by branch and bound on a Lagrangian bound (Görtz and Klose, 2012). The linear
// relaxation has a row for each lane, which makes it slow; this bound is about as tight and needs no matrix.

import { Cutoff } from "../../cutoff.js";
import type { Program } from "../../program.js";
import type { Task } from "../../search.js";
import { DIVE_REACH } from "../../tree/tree.js";
import { Allocations } from "./allocations.js";
import { ascend } from "./ascent.js";
import { CLOSED, Lagrangian, OPEN, UNDECIDED } from "./lagrangian.js";
import { type Sites, sitesOf } from "./sites.js";

/**
 * With few lanes to a customer the linear relaxation is quick, and cuts do better. So the search hands over after
 * this much work for each lane, times the square of the lanes to a customer.
 */
const EFFORT = 100;
/** A node's sites are tried as a solution when all but this share are decided, and at this share of the other nodes. */
const TRIAL_SHARE = 0.1;

/**
 * Returns whether the program is a choice of sites, and is now solved or out of time. Either way, the solutions that were
 * found are with the incumbent, and the bound is with the monitor.
 */
export function solveLocation(program: Program, task: Task): boolean {
  const sites = sitesOf(program);
  if (!sites || !new SiteSearch(sites, task, new Cutoff(program, task.gap)).solve()) return false;
  task.monitor.method = "facility-location";
  return true;
}

interface Node {
  /** By site: CLOSED, OPEN or UNDECIDED. */
  readonly choice: Uint8Array;
  readonly prices: Float64Array;
  readonly bound: number;
}

class SiteSearch {
  private readonly lagrangian: Lagrangian;
  private readonly allocations: Allocations;
  /** The latest last. */
  private readonly waiting: Node[] = [];
  /** The place of the waiting node with the least bound. */
  private best = 0;

  constructor(
    private readonly sites: Sites,
    private readonly task: Task,
    private readonly objectiveCutoff: Cutoff,
  ) {
    this.lagrangian = new Lagrangian(sites);
    this.allocations = new Allocations(sites, task);
  }

  solve(): boolean {
    const { waiting } = this;
    const { monitor, incumbent } = this.task;
    const { gates, fixedCost, capacity, demand, cost, start } = this.sites;
    // A gate that lets nothing through is judged by its cost alone.
    const choice = Uint8Array.from(capacity, (own, site) =>
      site >= gates.length ? OPEN : own > 0 ? UNDECIDED : fixedCost[site] > 0 ? CLOSED : OPEN,
    );
    // If there is any solution there is one with every site open, and the ascent needs its cutoff to aim at.
    const first = this.allocations.offer(choice.map(() => OPEN));
    if (Number.isNaN(first) || (first === Infinity && incumbent.values)) return monitor.passed();
    if (first < Infinity)
      waiting.push({ choice, prices: demand.map((_, at) => cost[start[at]] ?? 0), bound: -Infinity });

    const mostWork = (EFFORT * cost.length ** 3) / demand.length ** 2;
    while (this.raiseBound() && !monitor.passed())
      if (this.lagrangian.work > mostWork || !this.explore(this.select())) return monitor.passed();
    return true;
  }

  private cutoff(): number {
    this.objectiveCutoff.follow(this.task.incumbent.objective);
    return this.objectiveCutoff.value;
  }

  /** Returns whether any node is left. */
  private raiseBound(): boolean {
    const { waiting } = this;
    const cutoff = this.cutoff();
    this.best = waiting.reduce((best, { bound }, at) => (bound <= waiting[best].bound ? at : best), 0);
    const least = waiting[this.best]?.bound ?? Infinity;
    this.task.monitor.bound = this.objectiveCutoff.bound(least);
    return waiting.length > 0 && least <= cutoff;
  }

  /** The latest node while it is promising or memory is short, and otherwise the best. */
  private select(): Node {
    const { waiting, best } = this;
    const { bound, prices } = waiting[best];
    const isPromising = waiting[waiting.length - 1].bound <= bound + DIVE_REACH * (this.cutoff() - bound);
    const isCrowded = waiting.length * 8 * (prices.length + this.sites.capacity.length) > this.task.nodeMemoryBytes;
    return waiting.splice(isPromising || isCrowded ? -1 : best, 1)[0];
  }

  /** Closes the node or splits it. Returns false if it can do neither. */
  private explore(node: Node): boolean {
    const { lagrangian, allocations, waiting } = this;
    const { monitor } = this.task;
    const { choice } = node;
    const cutoff = this.cutoff();
    monitor.nodes++;
    if (!lagrangian.enter(choice)) return true;
    const { bound, prices, opened } = ascend(lagrangian, node.prices, cutoff, monitor);
    if (bound > cutoff) return true;
    if (!choice.includes(UNDECIDED)) return !Number.isNaN(allocations.offer(choice));

    const doubt = opened.reduce((sum, share) => sum + Math.min(share, 1 - share) - TRIAL_SHARE * share, 0);
    if (doubt < 0 || allocations.tried.size < 2 + TRIAL_SHARE * monitor.nodes)
      allocations.offer(Uint8Array.from(lagrangian.opened, Math.ceil));
    const site = this.fixAndChoose(choice, opened, this.cutoff() - bound);
    const child = { choice, prices, bound: Math.max(node.bound, bound) };
    // A better solution gives the ascent a better aim, so the node is worth another before it is split.
    if (site < 0 || this.cutoff() < cutoff) waiting.push(child);
    else for (const value of [CLOSED, OPEN]) waiting.push({ ...child, choice: choice.with(site, value) });
    return true;
  }

  /** Decides the sites whose other choice costs more than `room`. Of the rest, returns the most doubtful, or -1. */
  private fixAndChoose(choice: Uint8Array, opened: Float64Array, room: number): number {
    let chosen = -1;
    let best = -Infinity;
    for (const [site, cost] of this.lagrangian.reducedCost.entries()) {
      if (choice[site] !== UNDECIDED) continue;
      const doubt = opened[site] * (1 - opened[site]) * this.sites.capacity[site];
      if (Math.abs(cost) > room) choice[site] = cost > 0 ? CLOSED : OPEN;
      else if (doubt > best) [chosen, best] = [site, doubt];
    }
    return chosen;
  }
}
