import { expect, test } from "vitest";
import { NONE } from "../../model/network.js";
import { forSeeds } from "../../testing/random.js";
import { minCostFlow } from "../min-cost-flow.js";
import { toStandardForm } from "../standard-form.js";
import { randomNetwork } from "../testing/random.js";
import { artificialBasis } from "./basis.js";
import { shrinkChains } from "./chains.js";
import { pivotsOf } from "./pivots.js";
import { pricerOf } from "./pricing.js";
import { UP } from "./tree.js";

function expectAgreement(network) {
  const [result, expected] = ["network-simplex", "out-of-kilter"].map((method) => minCostFlow(network, { method }));
  expect(result.reason ?? result.status).toBe(expected.status);
  expect(result.objective ?? result.shortfall ?? 0).toBeCloseTo(expected.objective ?? expected.shortfall ?? 0, 4);
  return result;
}

test("sifts a dense network to the same answer, and resumes there", () => {
  const seen = new Set();
  forSeeds(25, (random) => {
    const network = randomNetwork(random, 25, 60);
    const result = expectAgreement(network);
    seen.add(result.status);
    if (result.status === "optimal") expect(minCostFlow(network, { start: result }).iterations).toBe(0);
  });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test("solves networks of many clusters", () => {
  forSeeds(5, (random) => expectAgreement(randomNetwork(random, 1500)));
});

test("keeps the tree strongly feasible, which is what rules out cycling", () => {
  forSeeds(25, (random) => {
    const form = toStandardForm(randomNetwork(random, 60));
    if (!form.wholeFlows || !form.wholeCosts) return;
    const pivots = pivotsOf(form, artificialBasis(form), false);
    const pricer = pricerOf(pivots.candidates, "block-search");
    pivots.buildTree(true);
    for (let entering = pricer.choose(0); entering !== NONE; entering = pricer.choose(0)) {
      pivots.findCycle(entering);
      if (pivots.cycle.step === Infinity) return;
      pivots.cycle.push();
      pivots.exchange(entering);
      if (random.chance(0.9)) continue;
      // Building turns every arc the way that the tree now hangs.
      pivots.buildTree(false);
      expect(pivots.tree.room.some((room, place) => place > 1 && place % 2 === UP && room === 0)).toBe(false);
    }
  });
});

/** Reservoirs in a row over many periods: an arc to store, one to sell and one to spill. */
function cascade(random, reservoirs, periods) {
  const sea = reservoirs * periods;
  const [unit, spill] = [random.pick([1, 0.1]), random.pick([Infinity, 1e6, 3])];
  const arcs = Array.from({ length: sea }, (_, node) => [
    [node, (node + 1) % periods > 0 ? node + 1 : sea, 60 * unit, 0],
    [node, Math.min(node + periods, sea), 10 * unit, -random.between(-5, 90) * unit],
    [node, Math.min(node + periods, sea), spill * unit, 0],
  ]).flat();
  const [from, to, capacities, costs] = [0, 1, 2, 3].map((field) => arcs.map((arc) => arc[field]));
  const inflows = Array.from({ length: sea }, () => random.between(0, 8) * unit);
  return {
    nodes: sea + 1,
    from,
    to,
    capacities,
    costs,
    supplies: [...inflows, -inflows.reduce((sum, inflow) => sum + inflow)],
  };
}

test("starts a network over time from its coarse optimum, and ends where a plain start does", () => {
  forSeeds(3, (random) => {
    const network = cascade(random, random.between(3, 4), 700);
    expect(shrinkChains(toStandardForm(network))?.coarse.nodes).toBeLessThan(network.nodes / 10);
    const [result, expected] = [minCostFlow(network), minCostFlow(network, { start: {} })];
    expect(result.reason ?? result.status).toBe(expected.status);
    expect(result.objective ?? result.shortfall).toBeCloseTo(expected.objective ?? expected.shortfall, 5);
  });
});
