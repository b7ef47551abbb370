import { expect, test } from "vitest";
import { planHydro } from "./index.js";
import { fixture, planned, river } from "./testing/rivers.js";

const plant = { maxFlow: 1, productivity: 100 };

test("a target out of reach names the reservoir, the period and the amount, and its remedy works", () => {
  const scenario = fixture("target-out-of-reach.json");
  const { summary, conflict, remedies, nearest } = planHydro(scenario);
  expect(summary).toContain("Lower has 3.9 hm³ too little at the end of period 3.");
  expect(conflict).toHaveLength(3);
  expect(remedies).toEqual(["Lower the final volume of Lower by 3.9 hm³ in period 3, from 26 to 22.1 hm³."]);
  scenario.reservoirs[2].finalVolume = 22.1;
  expect(planned(scenario).objective).toBe(nearest.profit);
});

test.each([
  ["a flood", { inflow: [5, 0], maxSpill: 1, plant }, "Upper has 1 hm³ too much at the end of period 1."],
  ["a drought", { waterValue: 1, minRelease: [0, 2.5] }, "Upper is 0.5 hm³ short of its minimum release in period 2."],
  [
    "a narrow spillway",
    { waterValue: 1, inflow: 3, maxSpill: 0, minRelease: [1.5, 0], maxVolume: 9, plant },
    "0.5 hm³ short",
  ],
  [
    "an outage at full flow",
    { waterValue: 1, plant: { ...plant, maxFlow: [0, 1], maxRamp: 0.4, initialFlow: 1 } },
    "Raise the downward ramp of Upper by 0.6 hm³/h an hour in period 1, from 0.4 to 1",
  ],
  [
    "a minimum flow",
    { inflow: [0.2, 0], maxSpill: 0, plant: { ...plant, minFlow: 0.5 } },
    "Upper has 0.2 hm³ too much at the end of period 2.",
  ],
  [
    "a loss of more than there is",
    { waterValue: 1, minVolume: 0, inflow: [0, -4] },
    "Raise the inflow of Upper by 1 hm³/h in period 2, from -4 to -3",
  ],
])("%s is explained", (_, upper, sentence) => {
  expect(planHydro(river([10, 20], upper)).summary).toContain(sentence);
});

test("amounts are in the scenario's units, and periods have their times", () => {
  const scenario = {
    ...river([10, 20], { waterValue: 1, initialVolume: 1.18, minRelease: [0, 150] }),
    flowUnit: "m3/s",
    stepMinutes: 30,
  };
  expect(planHydro({ ...scenario, times: ["09:00", "09:30"] }).remedies).toEqual([
    "Lower the release of Upper by 50 m³/s in period 2 (09:30), from 150 to 100 m³/s.",
  ]);
});
