// In a dense network almost no arc ever enters. So the method works on a few promising arcs of each node, and looks at
// all of them only to choose those again.

import { picked, placed } from "../../linalg/lists.js";
import type { EngineClaim } from "../claim.js";
import { partOf } from "../part.js";
import type { StandardForm } from "../standard-form.js";
import { EMPTY, type TreeBasis } from "./basis.js";
import { pivotFrom, type RoundSettings } from "./rounds.js";

/** A handful of choices is usual. After this many, rounding or bad luck is at work, and every arc is taken. */
const MOST_CHOICES = 40;

export function sift(form: StandardForm, basis: TreeBasis, settings: RoundSettings): EngineClaim {
  const list = new Int32Array(form.arcs);
  let { chosen } = choosePromising(form, basis.states, new Float64Array(form.nodes), list);
  let iterations = 0;
  for (let choices = 0; choices < MOST_CHOICES; choices++) {
    // The large arrays are read in their own order, and only the part is shuffled.
    const order = shuffledOrder(chosen.length);
    const arcs = picked(chosen, order);
    const states = picked(basis.states, arcs);
    const keepsTree = settings.keepsTree || choices > 0;
    const claim = pivotFrom(partOf(partOf(form, chosen), order), { ...basis, states }, { ...settings, keepsTree });
    iterations += claim.iterations;
    const whole = (flows: Float64Array) => placed(flows, arcs, new Float64Array(form.arcs));
    if (claim.status === "stopped") return { ...claim, flows: claim.flows && whole(claim.flows), iterations };
    if (claim.status === "cycle") return { ...claim, cycle: picked(arcs, claim.cycle), iterations };

    placed(states, arcs, basis.states);
    // When no node's best arc entered, what seemed to pay was rounding.
    const isSettled = choices > 0 && claim.iterations === 0;
    const next = isSettled ? undefined : choosePromising(form, basis.states, claim.potentials, list);
    if (!next?.pays) {
      const reading = { flows: whole(claim.flows), tree: picked(arcs, claim.tree).sort() };
      return { ...claim, ...reading, iterations };
    }
    chosen = next.chosen;
  }
  const claim = pivotFrom(form, basis, { ...settings, keepsTree: true });
  return { ...claim, iterations: iterations + claim.iterations };
}

/**
 * Lists the arcs in use, and those that pass a bar at their tail or their head. An arc that passes lowers the bar
 * halfway to its own reduced cost, so a node keeps about the logarithm of its degree, its best arc always among them.
 */
function choosePromising(form: StandardForm, states: Uint8Array, potentials: Float64Array, list: Int32Array) {
  const { arcs, from, to, costs, capacities } = form;
  /** Three numbers a node: its potential, and the bars for the arcs that leave it and that enter it. */
  const bars = new Float64Array(3 * form.nodes).fill(Infinity);
  for (let node = 0; node < form.nodes; node++) bars[3 * node] = potentials[node];
  let count = 0;
  /** Whether any empty arc has a positive reduced profit. */
  let pays = false;
  for (let arc = 0; arc < arcs; arc++) {
    const tail = 3 * from[arc];
    const head = 3 * to[arc];
    const loss = costs[arc] - (bars[tail] - bars[head]);
    const out = bars[tail + 1];
    const into = bars[head + 2];
    if (states[arc] !== EMPTY) list[count++] = arc;
    else if ((loss < out || loss < into) && capacities[arc] > 0) {
      list[count++] = arc;
      if (loss < 0) pays = true;
      if (loss < out) bars[tail + 1] = out === Infinity ? loss : (loss + out) / 2;
      if (loss < into) bars[head + 2] = into === Infinity ? loss : (loss + into) / 2;
    }
  }
  return { chosen: list.subarray(0, count), pays };
}

/** An order without a pattern, always the same. A block of one node's arcs would offer little choice. */
function shuffledOrder(count: number): Int32Array {
  const order = new Int32Array(count);
  for (let at = 1; at < count; at++) {
    const other = (Math.imul(at, 0x9e3779b1) >>> 1) % (at + 1);
    order[at] = order[other];
    order[other] = at;
  }
  return order;
}
