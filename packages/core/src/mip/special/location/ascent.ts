// The volume algorithm (Barahona and Anbil, 2000) raises a Lagrangian bound. It steps from the best prices along a
// running mean of the slopes. The same mean of the sites' openings tends to the linear optimum, and guides branching.

import type { Monitor } from "../../monitor.js";
import type { Lagrangian } from "./lagrangian.js";

/** The weight of the latest slope in the mean. */
const NOVELTY = 0.1;
/** Steps are a share of the one that would pass the cutoff if the bound were linear. Success makes them longer. */
const FIRST_STEP = 0.05;
const LONGER = 1.2;
const SHORTER = 0.9;
const OVERSHOOT = 1e-4;
/** The ascent ends when so many steps have not closed this share of the gap. */
const ROOT_PATIENCE = 100;
const PATIENCE = 15;
const PROGRESS = 0.05;

export interface Ascent {
  readonly bound: number;
  readonly prices: Float64Array;
  /** By site: the mean of how far it was open. */
  readonly opened: Float64Array;
}

/** Unless the bound passes the cutoff, the Lagrangian is left at the best prices. */
export function ascend(lagrangian: Lagrangian, start: Float64Array, cutoff: number, monitor: Monitor): Ascent {
  const { demand } = lagrangian.sites;
  const patience = monitor.nodes > 1 ? PATIENCE : ROOT_PATIENCE;
  const prices = start.slice();
  const trial = start.slice();
  let bound = lagrangian.boundAt(prices);
  const slope = lagrangian.lack.slice();
  const opened = lagrangian.opened.slice();
  for (let step = FIRST_STEP, idle = 0, mark = bound; idle++ < patience && bound <= cutoff && !monitor.passed(); ) {
    // Each price moves by the share of its demand that is lacking.
    let rate = 0;
    for (let at = 0; at < slope.length; at++) rate += (slope[at] * slope[at]) / (demand[at] || 1);
    const length = (step * (cutoff - bound + OVERSHOOT * Math.abs(cutoff))) / rate;
    if (!(length < Infinity)) break;
    for (let at = 0; at < slope.length; at++) trial[at] = prices[at] + (length * slope[at]) / (demand[at] || 1);

    const reached = lagrangian.boundAt(trial);
    monitor.iterations++;
    blend(slope, lagrangian.lack);
    blend(opened, lagrangian.opened);
    step *= reached > bound ? LONGER : SHORTER;
    if (!(reached > bound)) continue;
    bound = reached;
    prices.set(trial);
    if (bound - mark > PROGRESS * (cutoff - mark)) [idle, mark] = [0, bound];
  }
  if (bound <= cutoff) lagrangian.boundAt(prices);
  return { bound, prices, opened };
}

function blend(mean: Float64Array, latest: Float64Array): void {
  for (let at = 0; at < mean.length; at++) mean[at] += NOVELTY * (latest[at] - mean[at]);
}
