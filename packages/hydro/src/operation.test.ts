import { expect, test } from "vitest";
import { expectChangesToMend } from "../../scenario/src/testing/mends.js";
import { forSeeds } from "../../scenario/src/testing/random.js";
import { hydroPlanner, planHydro } from "./index.js";
import { audit } from "./testing/audit.js";
import { solveNaively } from "./testing/naive.js";
import { planned, river } from "./testing/rivers.js";
import { randomStations } from "./testing/scenarios.js";

const plant = { maxFlow: 1, productivity: 100 };
const expectNear = (value, truth) => expect(Math.abs(value - truth)).toBeLessThan(2e-6 * (10 + Math.abs(truth)));

test("any mix of plants, markets, rules and futures agrees with a plain model, or is mended by its changes", () => {
  const statuses = new Set();
  forSeeds(25, (_, seed) => {
    const scenario = randomStations(seed, { mostPeriods: 3 });
    const best = solveNaively(scenario);
    const result = !best || scenario.futures ? planHydro(scenario) : planned(scenario);
    statuses.add(result.status);
    hydroPlanner.report(scenario, result);
    if (best) expectNear(result.objective, best.objective);
    else expect(expectChangesToMend(hydroPlanner, scenario, result)).toBe(true);
  });
  expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
}, 600_000);

test("with real turbines the profit is the true one, and no plan beats the bound", () => {
  forSeeds(10, (_, seed) => {
    const scenario = randomStations(seed, { head: true, mostPeriods: 3 });
    const rivals = [30, 70].map((head) => solveNaively(scenario, undefined, { head }));
    if (!rivals[0]) return expect(expectChangesToMend(hydroPlanner, scenario)).toBe(true);
    const { objective, bound } = planned(scenario);
    const best = Math.max(...rivals.map(({ plan }) => audit(scenario, plan).profit));
    expect(bound).toBeGreaterThan(best - 1e-7 * (1000 + Math.abs(best)));
    expect(objective).toBeGreaterThan(best - 0.01 * (1000 + Math.abs(best)));
  });
}, 600_000);

test("planning, advancing and planning again joins up exactly", () => {
  let joined = 0;
  forSeeds(20, (random, seed) => {
    const scenario = randomStations(seed, { markets: false, mostPeriods: 5 });
    const whole = planHydro(scenario, { gap: 0 });
    if (!whole.plan || scenario.prices.length < 2) return;
    const periods = random.between(1, scenario.prices.length - 1);
    const rest = planned(hydroPlanner.advance(scenario, whole.plan, periods), { gap: 0 });
    // The start of the first plan and the whole of the second are a plan of the first scenario, and as good.
    const join = (first, second, lists) =>
      Object.fromEntries(lists.map((list) => [list, [...first[list].slice(0, periods), ...second[list]]]));
    const reservoirs = whole.plan.reservoirs.map((first, index) => {
      const second = rest.plan.reservoirs[index];
      const plants = first.plants?.map((each, place) => join(each, second.plants[place], ["turbine"]));
      return { ...join(first, second, ["turbine", "spill", "pump", "volume"]), plants };
    });
    const { faults, profit } = audit(scenario, { reservoirs });
    expect(faults).toEqual([]);
    expectNear(profit, whole.objective);
    joined++;
  });
  expect(joined).toBeGreaterThan(5);
}, 600_000);

test("a rolling plan is one plan of the whole horizon, with real turbines too", () => {
  const station = hydroPlanner.examples().at(-1);
  const cascade = hydroPlanner.examples().at(-2);
  const straight = { ...cascade, prices: cascade.prices.slice(0, 12) };
  for (const scenario of [hydroPlanner.starter(), straight, { ...station, prices: station.prices.slice(0, 16) }]) {
    const { status, objective } = planned({ ...scenario, rolling: { keepHours: 4, windowHours: 8 } });
    expect(status).toBe("feasible");
    expect(objective).toBeLessThanOrEqual(planHydro(scenario).bound);
  }
}, 60_000);

test("when the search finds nothing in time, the machines stand and the water passes", () => {
  const solver = { name: "late", run: () => ({ status: "stopped", method: "late", iterations: 0 }) };
  const waterValue = [0, 4].map((volume) => ({ volume, value: 9 - volume }));
  const upper = { inflow: 2, minRelease: 0.5, downstream: "Lower", delayMinutes: 90, plant };
  const { status, plan } = planned(river([10, 20, 30], upper, { waterValue }), { solver });
  expect([status, plan.reservoirs[0].spill]).toEqual(["feasible", [0.5, 1.5, 4]]);
});

test.each([1e9, 1e13])("a maxFlow of %d is no limit, and lets nothing through a plant that stands", (maxFlow) => {
  const site = (most) =>
    river([10, 90, 20], { inflow: 0.3, plant: { ...plant, maxFlow: most, minFlow: 0.5, startCost: 50 } });
  expect(Math.max(...hydroPlanner.model(site(maxFlow)).matrix.value.map(Math.abs))).toBeLessThan(100);
  expect(planned(site(maxFlow)).objective).toBe(planned(site(9)).objective);
});

test("water values that hold only for the decisions as planned say so", () => {
  const captionOf = (scenario) => hydroPlanner.report(scenario, planned(scenario)).tables[0].caption;
  expect(captionOf(river([10, 20], { inflow: 0.4, plant }))).not.toContain("held");
  expect(captionOf(river([10, 20], { inflow: 0.4, plant: { ...plant, minFlow: 0.5 } }))).toContain(
    "on/off decision held",
  );
});

test("a horizon's own earnings leave out the water that it starts with", () => {
  const scenario = river([200], { waterValue: 1000, plant });
  const { figures } = hydroPlanner.report(scenario, planned(scenario));
  expect(figures).toContainEqual({ label: "Profit less opening water", value: 20_000 - 1000 });
});
