import type { Network } from "../../model/network.js";
import type { Random } from "../../testing/random.js";

/** Whole or fractional, often degenerate or disconnected, with loops, parallel arcs, lower bounds and no limits. */
export function randomNetwork(random: Random, mostNodes = 12, mostDegree = 4): Network {
  const nodes = random.between(1, mostNodes);
  const arcs = random.between(0, mostDegree * nodes);
  const [flowUnit, costUnit] = [random.pick([1, 1, 0.1, 0.37]), random.pick([1, 1, 0.1, 1.3])];
  const [mostFlow, mostCost] = [random.pick([1, 3, 50]), random.pick([1, 3, 1000])];
  const [unlimited, bounded, negative] = [
    random.pick([0, 0.2, 0.7]),
    random.pick([0, 0.3]),
    random.pick([0, 0.1, 0.5]),
  ];
  const list = (entry: (arc: number) => number) => Array.from({ length: arcs }, (_, arc) => entry(arc));
  const [from, to] = [list(() => random.between(0, nodes - 1)), list(() => random.between(0, nodes - 1))];
  const lower = list(() => (random.chance(bounded) ? random.between(-mostFlow, mostFlow) : 0));
  const flows = list((arc) => lower[arc] + (random.chance(0.5) ? random.between(0, mostFlow) : 0));
  const supplies = new Array<number>(nodes).fill(0);
  for (const [arc, flow] of flows.entries()) {
    supplies[from[arc]] += flow;
    supplies[to[arc]] -= flow;
  }
  // So far the network is feasible. Some get more to carry, and a few supplies that do not sum to 0.
  if (random.chance(0.25)) {
    const more = random.between(1, 2 * mostFlow);
    supplies[random.between(0, nodes - 1)] += random.chance(0.8) ? more : 0;
    supplies[random.between(0, nodes - 1)] -= random.chance(0.8) ? more : 0;
  }
  return {
    nodes,
    from,
    to,
    supplies: supplies.map((supply) => supply * flowUnit),
    costs: list(() => random.between(0, mostCost) * (random.chance(negative) ? -costUnit : costUnit)),
    capacities: list((arc) =>
      random.chance(unlimited) ? Infinity : (flows[arc] + random.between(0, mostFlow)) * flowUnit,
    ),
    lower: bounded > 0 ? lower.map((bound) => bound * flowUnit) : undefined,
  };
}
