// In a dense network, shortest paths use cheap arcs, except where they begin and end. So those are tried alone first.

import { placed } from "../../linalg/lists.js";
import type { Deadline } from "../../model/deadline.js";
import type { FinalClaim } from "../claim.js";
import { DENSE, partOf } from "../part.js";
import type { StandardForm } from "../standard-form.js";
import { augmentingPaths } from "./augmenting-paths.js";

const SAMPLE = 1000;

export function cheapArcsFirst(form: StandardForm, deadline: Deadline): FinalClaim | undefined {
  const { nodes, arcs, costs } = form;
  const share = (DENSE * nodes) / arcs;
  if (share > 1 / 2) return augmentingPaths(form, deadline);
  const sample = new Float64Array(SAMPLE).map((_, at) => costs[Math.floor((at * arcs) / SAMPLE)]);
  const dearest = sample.sort()[Math.floor(share * SAMPLE)];
  const list = new Int32Array(arcs);
  const kept = list.subarray(0, listKept(form, dearest, list));
  const claim = augmentingPaths(partOf(form, kept), deadline);
  if (claim?.status === "stopped") return claim;
  if (claim?.status !== "optimal" || anyOtherWouldPay(form, dearest, claim.potentials))
    return augmentingPaths(form, deadline);
  return { ...claim, flows: placed(claim.flows, kept, new Float64Array(arcs)) };
}

function isKept({ from, to, costs, supplies }: StandardForm, dearest: number, arc: number): boolean {
  return costs[arc] <= dearest || supplies[from[arc]] > 0 || supplies[to[arc]] < 0;
}

function listKept(form: StandardForm, dearest: number, list: Int32Array): number {
  let count = 0;
  for (let arc = 0; arc < form.arcs; arc++) if (isKept(form, dearest, arc)) list[count++] = arc;
  return count;
}

function anyOtherWouldPay(form: StandardForm, dearest: number, potentials: Float64Array): boolean {
  const { arcs, from, to, costs } = form;
  for (let arc = 0; arc < arcs; arc++)
    if (potentials[from[arc]] - potentials[to[arc]] > costs[arc] && !isKept(form, dearest, arc)) return true;
  return false;
}
