import { expect, test } from "vitest";
import { Deadline } from "../../model/deadline.js";
import { checkOptimalFlow } from "../../proof/flow.js";
import { minCostFlow } from "../min-cost-flow.js";
import { toStandardForm } from "../standard-form.js";
import { forSeeds, Random, randomNetwork } from "../testing/random.js";
import { augmentingPaths } from "./augmenting-paths.js";

/** A ring with random chords, and ten supplies and demands. */
function fewTerminals(random, nodes = 2000) {
  const list = (entry) => Array.from({ length: 6 * nodes }, (_, arc) => entry(arc));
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
  forSeeds(400, (random) => {
    const given = randomNetwork(random, 30);
    const form = toStandardForm({ ...given, costs: given.costs.map(Math.abs) });
    const claim = augmentingPaths(form, new Deadline());
    if (claim) expect(checkOptimalFlow(form, claim)).toEqual({ valid: true });
    if (claim) solved++;
  });
  expect(solved).toBeGreaterThan(250);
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

test("leaves an infeasible network to the simplex", () => {
  const network = fewTerminals(new Random(1));
  const capacities = network.capacities.map((capacity, arc) => (network.from[arc] === 0 ? 1 : capacity));
  expect(minCostFlow({ ...network, capacities })).toMatchObject({ method: "network-simplex", shortfall: 24 });
});
