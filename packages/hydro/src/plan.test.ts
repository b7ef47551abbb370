import { loadHighs } from "@kilter/highs";
import { describe, expect, test } from "vitest";
import { seriesAt } from "../../scenario/src/market/testing/plain.js";
import { InputError, planHydro } from "./index.js";
import { unitsOf } from "./testing/audit.js";
import { solveNaively } from "./testing/naive.js";
import { fixture, planned, river } from "./testing/rivers.js";
import { randomScenario } from "./testing/scenarios.js";

const highs = await loadHighs();
const plant = { maxFlow: 1, productivity: 100 };

describe("the textbook's answers", () => {
  test("the two upper plants turbine 1 hm³ each in hour 2", () => {
    const { objective, plan, method } = planned(fixture("hydro-three-hours.json"));
    expect([objective, method]).toEqual([4788, "network-simplex"]);
    expect(plan.reservoirs.map(({ turbine }) => turbine)).toEqual([
      [0, 1, 0],
      [0, 1, 0],
      [0, 0, 0],
    ]);
    expect(plan.reservoirs[0].power).toEqual([0, 121, 0]);
    expect(plan.reservoirs[0].waterValue[0]).toBeCloseTo(16.8 * (121 + 164 + 181), 6);
  });

  test("0.096 hm³ of the flood is spilled in hour 1", () => {
    const { objective, plan } = planned(fixture("hydro-three-hours-flood.json"));
    expect(objective).toBeCloseTo(23010.64, 2);
    expect(plan.spills).toMatchObject([{ reservoir: "Upper", first: 0, last: 0, volume: 0.096, cause: "full" }]);
  });
});

test.each(Object.entries(fixture("expected.json")))(
  "%s has its known answer",
  (file, expected) => {
    const scenario = fixture(file);
    if (expected.status === "refused") {
      expect(() => planHydro(scenario)).toThrow(InputError);
      for (const word of expected.mentions) expect(() => planHydro(scenario)).toThrow(word);
    } else if (expected.status === "infeasible") expect(planHydro(scenario).status).toBe("infeasible");
    else expect(planned(scenario, { gap: 1.5e-6 }).objective / expected.objective).toBeCloseTo(1, 5);
    expect(scenario).toEqual(fixture(file));
  },
  60_000,
);

test("any mix of fields gives the naive model's answer", () => {
  const statuses = new Set();
  for (let seed = 0; seed < 50; seed++) {
    const scenario = randomScenario(seed, { mostPeriods: 4 });
    const naive = solveNaively(scenario, highs);
    const result = naive ? planned(scenario, {}, `seed ${seed}`) : planHydro(scenario);
    statuses.add(result.status);
    if (naive)
      expect(Math.abs(result.objective - naive.objective), `seed ${seed}`).toBeLessThan(
        2e-6 * (1 + Math.abs(naive.objective)),
      );
    else expect(result.summary, `seed ${seed}`).toMatch(/Dam \d.*period \d/);
  }
  expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
}, 60_000);

test("a water value is what a re-solve with more inflow earns", () => {
  const extra = 1e-4;
  const linear = Array.from({ length: 40 }, (_, seed) => randomScenario(seed, { mostPeriods: 4 }));
  let compared = 0;
  for (const [seed, scenario] of [
    fixture("hydro-three-hours.json"),
    fixture("hydro-three-hours-flood.json"),
    ...linear,
  ].entries()) {
    const base = planHydro(scenario);
    if (base.status !== "optimal" || base.method === "branch-and-cut") continue;
    for (const [index, dam] of scenario.reservoirs.entries()) {
      for (const period of scenario.prices.keys()) {
        const inflow = scenario.prices.map(
          (_, at) => seriesAt(dam.inflow, at) + (at === period ? extra / unitsOf(scenario).hm3 : 0),
        );
        const more = planHydro({ ...scenario, reservoirs: scenario.reservoirs.with(index, { ...dam, inflow }) });
        if (more.status !== "optimal") continue;
        const value = base.plan.reservoirs[index].waterValue[period];
        expect((more.objective - base.objective) / extra, `seed ${seed - 2}`).toBeCloseTo(value, 1);
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(30);
}, 60_000);

describe("among equally profitable plans", () => {
  test("water is turbined at a price of 0 rather than spilled", () => {
    expect(planned(river([0, 0], { inflow: 1, plant })).plan.spills).toEqual([]);
  });

  test("a turbine is switched on for that too", () => {
    const { plan } = planned(river([0, 0, 0], { inflow: 0.7, plant: { ...plant, minFlow: 0.6 } }));
    expect(plan.spills).toEqual([]);
  });

  test("spill comes as late as the reservoir allows, and the water values are unharmed", () => {
    const { plan, objective } = planned(river([10, 10, 10, 10], { inflow: 2, plant }));
    expect(objective).toBe(4000);
    expect(plan.reservoirs[0]).toMatchObject({ spill: [0, 0, 1, 3], waterValue: [0, 0, 0, 0] });
  });

  test("the least profit is never traded for less spill", () => {
    expect(planned(river([-1e-4], { inflow: 1, maxSpill: 2, plant })).plan.reservoirs[0].spill).toEqual([1]);
  });
});

test("water on its way counts at its destination's value, past releases included", () => {
  const upper = { inflow: 1, downstream: "Lower", delayMinutes: 90, pastReleases: [4, 2], plant };
  const { plan } = planned(river([50], upper, { waterValue: 10, maxVolume: 9 }));
  expect(plan.reservoirs[1].volume).toEqual([3 + 2 + 1]);
  expect(plan.waterLeft).toBe(10 * (6 + 1 + 1));
});

test("another solver gives the same profit", () => {
  const { objective, method } = planned(fixture("no-pumping-while-turbining.json"), { solver: highs });
  expect([objective, method]).toEqual([1750, "highs"]);
});

test("without time there is no plan, and no claim", () => {
  expect(planHydro(fixture("hydro-01.json"), { timeLimitMs: 0 }).status).toBe("stopped");
});

test.each([
  [1063, 1e9, 104720],
  [50, 1e12, 58006.667],
])("in river %d, pumps of %d that the water cannot fill leave the profit at %d", (seed, maxFlow, profit) => {
  const scenario = randomScenario(seed);
  for (const { pump } of scenario.reservoirs) if (pump) pump.maxFlow = maxFlow;
  expect(planHydro(scenario)).toMatchObject({ status: "optimal", objective: expect.closeTo(profit, 2) });
});
