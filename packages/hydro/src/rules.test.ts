import { expect, test } from "vitest";
import { hydroPlanner, planHydro } from "./index.js";
import { planned, river } from "./testing/rivers.js";

const plant = { maxFlow: 1, productivity: 100 };
const headPlant = { maxFlow: 1, productivityPerMetre: 2 };
const level = { atZero: 100, perHm3: 1 };
const point = (flow, power) => ({ flow, power });

test.each([
  [{ inflow: [1] }, '"Upper", inflow: has 1 values'],
  [{ plant: { ...plant, prices: [1, 2, 3] } }, "plant, prices: has 3 values"],
  [{ minVolume: [6, 1] }, "minVolume 6 is above maxVolume 5 in period 1"],
  [{ finalVolume: 6 }, "finalVolume 6 is above maxVolume 5"],
  [{ name: "Lower" }, 'the name "Lower" is used twice'],
  [{ downstream: "Lowre" }, 'did you mean "Lower"?'],
  [{ downstream: "Upper" }, 'circle: "Upper" → "Upper"'],
  [{ pump: { maxFlow: 1, consumption: 1 } }, "pump: needs a downstream"],
  [{ plant: { maxFlow: 1 } }, "needs productivity"],
  [{ plant: { productivity: 1 } }, "needs maxFlow"],
  [{ plant: { maxFlow: 1, productivity: -1 } }, "productivity: may be negative only"],
  [{ plant: { ...plant, curve: [point(1, 1)] } }, "maxFlow: cannot go with curve"],
  [{ plant: { curve: [point(1, 1), point(1, 2)] } }, "curve #2: flow must rise"],
  [{ plant: { curve: [point(1, 2), point(2, 1)] } }, "curve #2: power must not fall"],
  [{ plant: { ...plant, startCost: 5 } }, "startCost: needs a minFlow"],
  [{ plant: { ...plant, minFlow: 2 } }, "minFlow 2 is above maxFlow 1"],
  [{ plant: { ...plant, minFlow: 0.5, maxRamp: 0.4 } }, "maxRamp: allows 0.4"],
  [{ plant: headPlant, tailwater: 0 }, "needs level"],
  [{ plant: headPlant, level }, "needs tailwater"],
  [{ plant: headPlant, level, downstream: "Lower" }, 'or a level for "Lower"'],
])("%j is refused by name", (upper, message) => {
  expect(() => planHydro(river([10, 20], upper, {}))).toThrow(message);
});

test("every fault is told at once, also beside a malformed field", () => {
  const scenario = river(
    [10],
    { inflw: 1, plant: { ...plant, startCost: 5 } },
    { minVolume: "low", downstream: "Sea" },
  );
  expect(() => hydroPlanner.plan(scenario)).toThrow(/inflw[\s\S]*minVolume[\s\S]*"Sea"[\s\S]*startCost/);
});

test("a ramp that reaches minFlow but for rounding is accepted, and starts the plant", () => {
  const slow = { ...plant, minFlow: 0.1, maxRamp: 0.3, initialFlow: 0 };
  const scenario = { ...river([50], { waterValue: 0, plant: slow }), stepMinutes: 20 };
  expect(planned(scenario).plan.reservoirs[0].turbine).toEqual([0.1]);
});

test.each([
  [{ downstream: "Lower", delayMinutes: 60 }, "no pastReleases"],
  [{ delayMinutes: 60 }, "the delay has no effect"],
  [{ initialVolume: 6 }, "above its maxVolume"],
  [{ plant: headPlant, level, tailwater: 200 }, "output is negative"],
  [{ plant, downstream: "Lower", pump: { maxFlow: 1, consumption: 80 } }, "takes less energy"],
])("%j is planned with a warning", (upper, warning) => {
  expect(planned(river([10, 20], upper, {})).warnings).toEqual([expect.stringContaining(warning)]);
});
