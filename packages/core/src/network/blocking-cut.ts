import { indicesWhere, sumOfSizes } from "../linalg/lists.js";
import type { Network } from "../model/network.js";
import type { Blockage } from "./claim.js";
import type { InfeasibleFlow } from "./flow-result.js";
import { searchFrom } from "./graph/traversal.js";
import { flowTolerance, type StandardForm } from "./standard-form.js";

/** 1 for each node that the supply left over can still reach. No arc with room leads out of them. */
export function reachOfExcess(form: StandardForm, { flows, excess }: Blockage): Uint8Array {
  const tolerance = flowTolerance(form, sumOfSizes(flows));
  const starts = indicesWhere(form.nodes, (node) => excess[node] > 0);
  const hasRoom = (arc: number, forward: boolean) =>
    (forward ? form.capacities[arc] - flows[arc] : flows[arc]) > tolerance;
  const reached = new Uint8Array(form.nodes);
  for (const node of searchFrom(form, starts, hasRoom).order) reached[node] = 1;
  return reached;
}

/** The cut round the given nodes, in the network's own figures. */
export function describeCut(
  { nodes, from, to, supplies, lower, capacities }: Network,
  inside: Uint8Array,
): Pick<InfeasibleFlow, "cut" | "shortfall" | "surplus" | "deliverable"> {
  const arcs = indicesWhere(from.length, (arc) =>
    inside[from[arc]] ? !inside[to[arc]] : inside[to[arc]] === 1 && (lower?.[arc] ?? 0) !== 0,
  );
  let supply = 0;
  let demand = 0;
  let capacity = 0;
  let totalDemand = 0;
  for (const arc of arcs) capacity += inside[from[arc]] ? capacities[arc] : -(lower?.[arc] ?? 0);
  for (let node = 0; node < nodes; node++) {
    if (inside[node]) supply += supplies[node];
    else demand -= supplies[node];
    totalDemand += Math.max(0, -supplies[node]);
  }
  const shortfall = Math.max(0, demand - capacity);
  return {
    cut: { nodes: indicesWhere(nodes, (node) => inside[node] === 1), arcs, supply, demand, capacity },
    shortfall,
    surplus: Math.max(0, supply - capacity),
    deliverable: Math.max(0, totalDemand - shortfall),
  };
}
