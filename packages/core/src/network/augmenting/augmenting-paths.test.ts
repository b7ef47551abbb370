import { expect, test } from "vitest";
import { Deadline } from "../../model/deadline.js";
import { checkOptimalFlow } from "../../proof/flow.js";
import { forSeeds, Random } from "../../testing/random.js";
import { minCostFlow } from "../min-cost-flow.js";
import { toStandardForm } from "../standard-form.js";
import { randomNetwork } from "../testing/random.js";
import { augmentingPaths } from "./augmenting-paths.js";

/** A ring with random chords, and ten supplies and demands. */
function fewTerminals(random, degree = 6) {
  const nodes = 2000;
  const list = (entry) => Array.from({ length: degree * nodes }, (_, arc) => entry(arc));
  return {
    nodes,
    from: list((arc) => arc % nodes),
    to: list((arc) => (arc < nodes ? (arc + 1) % nodes : random.between(0, nodes - 1))),
    costs: list(() => random.between(0, 1000)),
    capacities: list((arc) => (arc < nodes ? Infinity : random.between(1, 50))),
    supplies: Array.from({ length: nodes }, (_, node) => (node % 100 > 0 ? 0 : node % 200 === 0 ? 30 : -30)),
  };
}

test("proves its optimum or gives up, on any network without negative costs", () => {
  let solved = 0;
  forSeeds(150, (random) => {
    const given = randomNetwork(random, 30);
    if (given.lower) return;
    const form = toStandardForm({ ...given, costs: given.costs.map(Math.abs) });
    const claim = augmentingPaths(form, new Deadline());
    if (claim) expect(checkOptimalFlow(form, claim)).toEqual({ valid: true });
    if (claim) solved++;
  });
  expect(solved).toBeGreaterThan(40);
});

test("is chosen for a large network with few supplies and demands, and its result is a start", () => {
  const network = fewTerminals(new Random(1));
  const result = minCostFlow(network);
  const { objective } = minCostFlow(network, { method: "network-simplex" });
  expect(result).toMatchObject({ method: "shortest-augmenting-path", objective });
  expect(minCostFlow(network, { start: result })).toMatchObject({ method: "out-of-kilter", iterations: 0, objective });
  expect(minCostFlow(network, { start: result, method: "network-simplex" }).objective).toBe(objective);
  expect(minCostFlow(network, { timeLimitMs: 0 }).status).toBe("stopped");
});

test("in a dense network, takes a dear arc when that pays", () => {
  const network = fewTerminals(new Random(2), 34);
  // Each supply leads to one neighbour only, from which a cheap arc is too narrow to matter.
  const isNear = (arc, offset) => network.from[arc] % 200 === offset;
  const capacities = network.capacities.map((capacity, arc) => {
    if (isNear(arc, 0)) return arc < network.nodes ? capacity : 0;
    return isNear(arc, 1) && network.costs[arc] < 600 ? 0 : capacity;
  });
  const costs = network.costs.map((cost, arc) => (isNear(arc, 1) && network.to[arc] % 200 === 100 ? 5000 : cost));
  for (const variant of [network, { ...network, capacities, costs }]) {
    const { objective } = minCostFlow(variant, { method: "network-simplex" });
    expect(minCostFlow(variant)).toMatchObject({ method: "shortest-augmenting-path", objective });
  }
});

test("leaves an infeasible network to the simplex", () => {
  const network = fewTerminals(new Random(1));
  const capacities = network.capacities.map((capacity, arc) => (network.from[arc] === 0 ? 1 : capacity));
  expect(minCostFlow({ ...network, capacities })).toMatchObject({ method: "network-simplex", shortfall: 24 });
});
