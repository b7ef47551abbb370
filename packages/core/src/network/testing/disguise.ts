import { Model } from "../../model/model.js";
import type { Network } from "../../model/network.js";
import type { Problem } from "../../model/problem.js";
import type { Random } from "../../testing/random.js";

/** A linear program that is a network behind every disguise that `solve` sees through. */
export function inDisguise({ nodes, from, to, supplies, costs, capacities, lower }: Network, random: Random): Problem {
  const model = new Model(random.pick(["minimize", "maximize"]));
  const factor = () => random.pick([1, 1, -1, 2, -0.25, 3.6]);
  const scales = Array.from({ length: nodes }, factor);
  const rows = scales.map((scale, node) => {
    const [below, above] = [0, 0].map(() => random.pick([0, 0, 0, 0, 1.5, Infinity]));
    return model.row(`node ${node}`, [], { min: scale * supplies[node] - below, max: scale * supplies[node] + above });
  });
  const unlimited = model.row("total", [], {});
  const decision = model.variable("decision", { min: 2, max: 2, cost: 7 });
  for (const row of rows) if (random.chance(0.05)) model.addTerm(row, 0.5, decision);
  for (let arc = 0; arc < from.length; arc++) {
    const scale = factor();
    const bounds = [random.chance(0.05) ? -Infinity : (lower?.[arc] ?? 0), capacities[arc]].map(
      (bound) => bound / scale,
    );
    const cost = costs[arc] * scale * (model.sense === "minimize" ? 1 : -1);
    const flow = model.variable(`arc ${arc}`, { min: Math.min(...bounds), max: Math.max(...bounds), cost });
    if (random.chance(0.3)) model.addTerm(unlimited, 1, flow);
    model.addTerm(rows[from[arc]], scales[from[arc]] * scale, flow);
    if (from[arc] !== to[arc]) model.addTerm(rows[to[arc]], -scales[to[arc]] * scale, flow);
    while (random.chance(0.1)) {
      const limit = random.chance(0.8) ? { max: 0 } : { min: -random.between(0, 8), max: 1 };
      const open = model.row("open", [[scale, flow]], limit);
      model.addTerm(open, -random.between(0, 30), decision);
    }
  }
  return model.compile();
}
