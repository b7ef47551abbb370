import { expect, test } from "vitest";
import { expectChangesToMend } from "../../scenario/src/testing/mends.js";
import { forSeeds } from "../../scenario/src/testing/random.js";
import { biogasPlanner, planBiogas } from "./index.js";
import { audit } from "./testing/audit.js";
import { bestOf } from "./testing/plain.js";
import { randomPlant } from "./testing/scenarios.js";

const engine = { name: "Engine", minPower: 500, maxPower: 1000, gas: { idle: 0, perKwh: 0.4 } };
const near = (value) => expect.closeTo(value, 3);

function planned(scenario, options) {
  const result = planBiogas(scenario, options);
  expect(result.status).toMatch(/optimal|feasible/);
  expect(audit(scenario, result.plan)).toEqual({ faults: [], profit: near(result.plan.money.profit) });
  return result;
}

test("any mix of heat, premiums, markets, rules and futures agrees with a plain model, or is mended by its changes", () => {
  const statuses = new Set();
  forSeeds(35, (_, seed) => {
    const scenario = randomPlant(seed);
    const best = bestOf(scenario);
    const result = best === undefined || scenario.futures ? planBiogas(scenario) : planned(scenario);
    statuses.add(result.status);
    biogasPlanner.report(scenario, result);
    if (best === undefined) expect(expectChangesToMend(biogasPlanner, scenario, result)).toBe(true);
    else expect(Math.abs(result.objective - best)).toBeLessThan(2e-6 * Math.abs(best) + 1e-5);
  });
  expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
}, 600_000);

test("planning, advancing and planning again joins up exactly", () => {
  let joined = 0;
  forSeeds(30, (random, seed) => {
    const { futures, constraints, reserves, ...scenario } = randomPlant(seed);
    const whole = futures ? {} : planBiogas(scenario, { gap: 0 });
    if (!whole.plan) return;
    const periods = random.between(1, scenario.prices.length - 1);
    const rest = planned(biogasPlanner.advance(scenario, whole.plan, periods), { gap: 0 });
    // The start of the first plan and the whole of the second are a plan of the first scenario, and as good.
    const join = (first, second) => {
      if (typeof first !== "object") return first;
      if (Array.isArray(first) && typeof first[0] !== "object") return [...first.slice(0, periods), ...second];
      if (Array.isArray(first)) return first.map((part, place) => join(part, second[place]));
      return Object.fromEntries(
        Object.entries(first).map(([key, part]) => [key, second[key] && join(part, second[key])]),
      );
    };
    const { faults, profit } = audit(scenario, join(whole.plan, rest.plan));
    expect([faults.filter((fault) => !fault.startsWith("starts:")), profit]).toEqual([[], near(whole.objective)]);
    joined++;
  });
  expect(joined).toBeGreaterThan(6);
}, 600_000);

test("a rolling plan is one plan of the whole horizon, and its months add up to its profit", () => {
  const farm = biogasPlanner.examples().at(-1);
  const rolling = { ...farm, rolling: { keepHours: 8, windowHours: 12 } };
  const result = planned(rolling);
  expect([result.status, result.rolling.windows]).toEqual(["feasible", 6]);
  expect(result.objective).toBeLessThan(result.bound);
  const months = biogasPlanner.report(rolling, result).tables.find(({ title }) => title === "By month");
  expect(months.rows[0][2]).toEqual(near(result.objective));
  expect(() => biogasPlanner.advance(farm, result.plan, 6)).toThrow('4 h blocks of "Downward reserve"');
}, 60_000);

test("a long minimum time is kept, in a model whose size does not depend on it", () => {
  const prices = Array.from({ length: 60 }, (_, period) => (period % 20 < 5 ? 200 : -30));
  const site = (hours) => ({ prices, units: [{ ...engine, minUpHours: hours, minDownHours: hours + 1 }] });
  const [short, long] = [14, 50].map((hours) => biogasPlanner.model(site(hours)).matrix.value.length);
  expect(long).toBeLessThanOrEqual(short);
  for (const hours of [12, 14]) expect(planned(site(hours)).objective).toEqual(near(bestOf(site(hours))));
}, 60_000);

test("when the search finds nothing in time, the engines stand and the boiler heats", () => {
  const solver = { name: "late", run: () => ({ status: "stopped", method: "late", iterations: 0 }) };
  const { status, plan } = planned({ ...biogasPlanner.starter(), importSurcharge: 50 }, { solver });
  expect([status, plan.units[0].hoursOn, plan.heat.boiler[0]]).toEqual(["feasible", 0, 180]);
});

test("heat is dumped only once its store is full", () => {
  const units = [{ ...engine, heat: { idle: 0, perKwh: 1 } }];
  const { plan } = planned({ prices: [90, 90, 90], units, heat: { demand: 200, storage: { capacity: 2000 } } });
  expect(plan.heat).toMatchObject({ dumped: [0, 0, 400], storage: [800, 1600, 2000] });
});

test("bids never fall, and lead the report", () => {
  const futures = [20, 90].map((price) => ({ name: `At ${price}`, set: { prices: [price] } }));
  const market = { futures, bids: { prices: [20, 90] }, imbalance: { short: 30, long: 30 } };
  const scenario = { prices: [50], ownUse: 50, gasPrice: 0.1, units: [engine], ...market };
  const { tables, charts } = biogasPlanner.report(scenario, planBiogas(scenario));
  expect(tables[0]).toMatchObject({ title: "Bids", rows: [[1, -50, 950]] });
  expect(charts.find(({ kind }) => kind === "matrix").values).toEqual([[-50, 950]]);
});

test("a landfill with too little gas is mended by a production", () => {
  const landfill = { waste: [{ year: 2020, tonnes: 10_000 }], k: 0.05, l0: 170, year: 2022 };
  const scenario = { prices: [50, 60], units: [{ ...engine, mustRun: true }], supply: { landfill } };
  expect(expectChangesToMend(biogasPlanner, scenario)).toBe(true);
});

const reserve = { name: "Up", direction: "up" };
test.each([
  [{ units: [{ ...engine, heat: { idle: 0, perKwh: 1 } }] }, "heat: needs the scenario's heat"],
  [
    { units: [{ ...engine, initial: { on: false, hours: 1, power: 500 } }] },
    "power: is above 0, but the engine is not on",
  ],
  [{ heat: { demand: [1] } }, "demand: has 1 values"],
  [{ supply: { production: 1, storage: { capacity: 1, min: 2 } } }, "min 2 is above capacity 1"],
  [{ reserves: [{ ...reserve, backedHours: 1 }] }, "backedHours: needs a gas store"],
  [{ reserves: [{ ...reserve, blockHours: 1.5 }] }, "blockHours: must be a whole number of periods"],
  [{ reserves: [{ ...reserve, units: ["Engin"] }] }, 'did you mean "Engine"?'],
  [{ reserves: [{ ...reserve, blockHours: 2 }], rolling: { keepHours: 1, windowHours: 2 } }, '2 h blocks of "Up"'],
  [{ sold: 100 }, "sold: needs imbalance"],
  [{ imbalance: { short: 1, long: 1 } }, "imbalance: needs sold or bids"],
  [{ bids: { prices: [2, 1] } }, /needs futures[\s\S]*needs imbalance[\s\S]*must rise/],
])("%j is refused by name", (fields, message) => {
  expect(() => planBiogas({ prices: [50, 60], units: [engine], ...fields })).toThrow(message);
});
