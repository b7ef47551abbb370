// Distances are shortest when no arc offers a shorter way, and each is the length of a path from the source.

import type { ShortestPathProblem } from "../model/network.js";
import { FLOW_PROOF_IMBALANCE } from "../tolerances.js";
import { BEYOND_EXACT } from "./flow-cost.js";
import { invalid, VALID, type Verdict } from "./verdict.js";

export function checkShortestPaths(
  problem: ShortestPathProblem,
  distances: Float64Array,
  lastArcs: Int32Array,
): Verdict {
  const { nodes, from, to, costs, source } = problem;
  if (distances[source] !== 0) return invalid("the source is not at distance 0");
  let whole = true;
  for (let arc = 0; arc < from.length; arc++) whole &&= Number.isSafeInteger(costs[arc]);
  for (let arc = 0; arc < from.length; arc++) {
    const tail = distances[from[arc]];
    const head = distances[to[arc]];
    if (tail === Infinity) continue;
    const saving = head - tail - costs[arc];
    const tolerance = whole ? 0 : FLOW_PROOF_IMBALANCE * (Math.abs(tail) + Math.abs(costs[arc]));
    if (saving <= tolerance && (lastArcs[to[arc]] !== arc || saving >= -tolerance)) continue;
    if (whole && Math.abs(tail + costs[arc]) > Number.MAX_SAFE_INTEGER) return BEYOND_EXACT;
    return invalid(`arc ${arc + 1} does not agree with the distances at its ends`);
  }

  // Each node is marked with the first node whose way back passed it, so a way that meets its own mark is a cycle.
  const marks = new Int32Array(nodes).fill(-1);
  marks[source] = source;
  for (let first = 0; first < nodes; first++) {
    if (distances[first] === Infinity || marks[first] >= 0) continue;
    let node = first;
    for (; marks[node] < 0 && distances[node] < Infinity && to[lastArcs[node]] === node; node = from[lastArcs[node]])
      marks[node] = first;
    if (marks[node] < 0 || marks[node] === first) return invalid(`no path leads to node ${first + 1}`);
  }
  return VALID;
}
