// In a dense network, shortest paths use cheap arcs, except where they begin and end. So those are tried alone first.

import type { Deadline } from "../../model/deadline.js";
import { DENSE, partOf, placed } from "../part.js";
import type { FinalClaim, StandardForm } from "../standard-form.js";
import { augmentingPaths } from "./augmenting-paths.js";

const SAMPLE = 1000;

export function cheapArcsFirst(form: StandardForm, deadline: Deadline): FinalClaim | undefined {
  const share = (DENSE * form.nodes) / form.arcs;
  if (share > 1 / 2) return augmentingPaths(form, deadline);
  const sample = Float64Array.from(
    { length: SAMPLE },
    (_, at) => form.costs[Math.floor((at * form.arcs) / SAMPLE)],
  ).sort();
  const dearest = sample[Math.floor(share * SAMPLE)];
  const arcs = new Int32Array(form.arcs);
  const kept = arcs.subarray(0, listCheap(form, dearest, arcs));
  const claim = augmentingPaths(partOf(form, kept), deadline);
  if (claim?.status === "stopped") return claim;
  if (claim?.status !== "optimal" || anyDearWouldPay(form, dearest, claim.potentials))
    return augmentingPaths(form, deadline);
  return { ...claim, flows: placed(claim.flows, kept, new Float64Array(form.arcs)) };
}

function isAtAnEnd({ from, to, supplies }: StandardForm, arc: number): boolean {
  return supplies[from[arc]] > 0 || supplies[to[arc]] < 0;
}

function listCheap(form: StandardForm, dearest: number, list: Int32Array): number {
  let count = 0;
  for (let arc = 0; arc < form.arcs; arc++) if (form.costs[arc] <= dearest || isAtAnEnd(form, arc)) list[count++] = arc;
  return count;
}

function anyDearWouldPay(form: StandardForm, dearest: number, potentials: Float64Array): boolean {
  const { arcs, from, to, costs } = form;
  for (let arc = 0; arc < arcs; arc++)
    if (potentials[from[arc]] - potentials[to[arc]] > costs[arc] && costs[arc] > dearest && !isAtAnEnd(form, arc))
      return true;
  return false;
}
