import { expect, test } from "vitest";
import { planned, river } from "./testing/rivers.js";

const plant = { maxFlow: 1, productivity: 100 };
const full = { initialVolume: 5, waterValue: 100, inflow: 2, plant };
const lower = { waterValue: 9000, maxVolume: 9 };

test.each([
  ["full", "maxFlow", river([10], full)],
  ["full", "negativePrice", river([-10], full)],
  ["full", "ramp", river([10], { ...full, plant: { ...plant, maxRamp: 0.5, initialFlow: 0 } })],
  ["full", "minFlow", river([10], { ...full, plant: { ...plant, minFlow: 0.5, startCost: 5000 } })],
  ["minRelease", "noPlant", river([10], { waterValue: 100, minRelease: 0.5 })],
  ["makeRoom", "noPlant", river([10, 10], { waterValue: 100, inflow: [0, 4], maxSpill: 1.5 })],
  ["finalVolume", "maxFlow", river([10], { inflow: 2, plant })],
  ["downstream", "maxFlow", river([10], { waterValue: 100, downstream: "Lower", plant }, lower)],
  ["unwanted", "noPlant", river([10], { waterValue: -1 })],
  [
    "head",
    "noPlant",
    river(
      [100],
      {
        waterValue: 0,
        downstream: "Lower",
        level: { atZero: 90, perHm3: 0 },
        plant: { maxFlow: 1, productivityPerMetre: 2 },
      },
      { waterValue: 1, level: { atZero: 9, perHm3: 5 } },
    ),
  ],
])("%s and %s", (cause, turbine, scenario) => {
  expect(planned(scenario).plan.spills[0]).toMatchObject({ cause, turbine, first: 0 });
});

test("periods with one reason are told together", () => {
  expect(planned(river([10, 20, -5], full)).plan.spills).toEqual([
    {
      reservoir: "Upper",
      first: 0,
      last: 1,
      volume: 2,
      cause: "full",
      turbine: "maxFlow",
      reason: "The reservoir is full, and the turbine can take no more.",
    },
    expect.objectContaining({ first: 2, last: 2, volume: 2, turbine: "negativePrice" }),
  ]);
});
