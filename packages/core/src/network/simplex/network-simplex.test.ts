import { expect, test } from "vitest";
import { minCostFlow } from "../min-cost-flow.js";
import { toStandardForm } from "../standard-form.js";
import { forSeeds, randomNetwork } from "../testing/random.js";
import { artificialBasis } from "./basis.js";
import { Pivots } from "./pivots.js";
import { Pricer } from "./pricing.js";
import { NONE, UP } from "./tree.js";

function expectAgreement(network) {
  const [result, expected] = ["network-simplex", "out-of-kilter"].map((method) => minCostFlow(network, { method }));
  expect(result.reason ?? result.status).toBe(expected.status);
  expect(result.objective ?? result.shortfall ?? 0).toBeCloseTo(expected.objective ?? expected.shortfall ?? 0, 4);
  return result;
}

test("sifts a dense network to the same answer, and resumes there", () => {
  const seen = new Set();
  forSeeds(60, (random) => {
    const network = randomNetwork(random, 25, 60);
    const result = expectAgreement(network);
    seen.add(result.status);
    if (result.status === "optimal") expect(minCostFlow(network, { start: result }).iterations).toBe(0);
  });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test("solves networks of many clusters", () => {
  forSeeds(8, (random) => expectAgreement(randomNetwork(random, 1500)));
});

test("keeps the tree strongly feasible, which is what rules out cycling", () => {
  forSeeds(60, (random) => {
    const form = toStandardForm(randomNetwork(random, 60));
    if (!form.wholeFlows || !form.wholeCosts) return;
    const pivots = new Pivots(form, artificialBasis(form), false);
    const pricer = new Pricer(pivots.candidates, "block-search");
    pivots.plant(true);
    for (let entering = pricer.choose(0); entering !== NONE; entering = pricer.choose(0)) {
      pivots.findCycle(entering);
      if (pivots.cycle.step === Infinity) return;
      pivots.cycle.push();
      pivots.exchange();
      if (random.chance(0.9)) continue;
      // Planting turns every arc the way that the tree now hangs.
      pivots.plant(false);
      expect(pivots.tree.room.some((room, place) => place > 1 && place % 2 === UP && room === 0)).toBe(false);
    }
  });
});
