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
  [{ finalVolume: { min: 4, max: 3 } }, "finalVolume: min 4 is above max 3"],
  [{ waterValue: [{ volume: 1, value: 5 }] }, "the first volume must be 0"],
  [{ waterValue: [0, 2].map((volume) => ({ volume, value: volume })) }, "value must not rise"],
  [{ spillTo: "Upper" }, "spillTo: the river runs in a circle"],
  [{ plant, plants: [{ ...plant, name: "G" }] }, "has both plant and plants"],
  [{ plants: [{ name: "G", maxFlow: 1 }] }, 'plants "G": needs productivity'],
  [{ plants: [{ ...plant, name: "G", prices: 1 }], pump: { maxFlow: 1, consumption: 1 } }, "cannot go with a pump"],
  [{ level: [0, 4].map((volume) => ({ volume, level: 9 })) }, "maxVolume 5 is above its last volume 4"],
  [{ plant, headLoss: 0.1 }, "headLoss: needs a plant with efficiency"],
  [{ plant: { efficiency: [{ flow: 1, percent: 90 }], minFlow: 1 } }, "minFlow: cannot go with efficiency"],
  [{ plant: { efficiency: [{ flow: 1, percent: 0.9 }] } }, "for 0.9 write 90"],
])("%j is refused by name", (upper, message) => {
  expect(() => planHydro(river([10, 20], upper, {}))).toThrow(message);
});

test.each([
  [{ reserves: [{ name: "Up", direction: "up" }] }, "reserves: cannot go with head dependence"],
  [{ sold: 1, imbalance: { short: 1, long: 1 } }, "sold: cannot go with head dependence"],
  [{ futures: [{ name: "Wet" }] }, "futures: cannot go with head dependence"],
  [{ constraints: [{ name: "Line", terms: [{ of: "power" }], max: 9 }] }, "the power of Upper depends on the head"],
])("%j is refused where the head matters", (fields, message) => {
  expect(() => planHydro({ ...river([10, 20], { plant: headPlant, level, tailwater: 0 }), ...fields })).toThrow(
    message,
  );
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
