import { loadHighs } from "@kilter/highs";
import { expect, test } from "vitest";
import { hydroPlanner, planHydro } from "../index.js";
import { audit } from "../testing/audit.js";
import { solveNaively } from "../testing/naive.js";
import { planned, river } from "../testing/rivers.js";
import { randomScenario } from "../testing/scenarios.js";

// Turbining x in the first hour and 1 − x in the second earns 10·x·(40 − 10x) + 9·(1 − x)·30, whose top is at 0.65.
const lake = { initialVolume: 4, level: { atZero: 0, perHm3: 10 }, tailwater: 0 };
const drawdown = river([10, 9], { ...lake, plant: { maxFlow: 1, productivityPerMetre: 1 } });

test("an optimum between the vertices is found, with its gain and its water value", () => {
  const { status, objective, plan } = planned(drawdown, { gap: 1e-6 });
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(312.25, 6);
  expect(plan.reservoirs[0].turbine[0]).toBeCloseTo(0.65, 6);
  expect(plan.reservoirs[0].head[0]).toBeCloseTo(33.5, 5);
  expect(plan.reservoirs[0].waterValue[0]).toBeCloseTo(335, 4);
  expect(plan.constantHead.profit).toBeCloseTo(300, 6);
  expect(plan.constantHead.gain).toBeCloseTo(12.25, 6);
});

test("without a gap the same plan comes with a looser bound", () => {
  const { status, objective, bound } = planned(drawdown);
  expect(status).toBe("feasible");
  expect(objective).toBeCloseTo(312.25, 6);
  expect(bound).toBeGreaterThan(313);
});

test("the model is refused for export rather than written without its products", () => {
  expect(() => hydroPlanner.model(drawdown)).toThrow("productivityPerMetre");
});

test("with any mix of fields, no plan beats the bound, and a gap is met", async () => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 20; seed++) {
    const scenario = randomScenario(seed, { head: true, mostPeriods: 3 });
    const rivals = [20, 80].map((head) => solveNaively(scenario, highs, { head }));
    if (!rivals[0]) {
      expect(planHydro(scenario).status, `seed ${seed}`).toBe("infeasible");
      continue;
    }
    const [quick, proven] = [{}, { gap: 1e-5 }].map((options) => planned(scenario, options, `seed ${seed}`));
    const best = Math.max(quick.objective, proven.objective, ...rivals.map(({ plan }) => audit(scenario, plan).profit));
    expect(proven.status, `seed ${seed}`).toBe("optimal");
    expect(Math.min(quick.bound, proven.bound), `seed ${seed}`).toBeGreaterThan(best - 1e-7 * (1000 + Math.abs(best)));
  }
}, 60_000);
