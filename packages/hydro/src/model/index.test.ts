import { expect, test } from "vitest";
import { hydroPlanner } from "../index.js";
import { planned, river } from "../testing/rivers.js";

const plant = { maxFlow: 1, productivity: 100 };
const pump = { maxFlow: 1, consumption: 130 };
const curveOf = (...powers) => ({ curve: powers.map((power, point) => ({ flow: point + 1, power })) });
const above = (upper) => river([40, -10, 60], { inflow: 1, downstream: "Lower", plant, ...upper }, { waterValue: 1 });

test.each([
  ["a minimum release", { minRelease: 0.5 }],
  ["a spill limit", { maxSpill: 1 }],
  ["a delay of whole steps", { delayMinutes: 120 }],
  ["a concave curve", { plant: curveOf(100, 180, 200) }],
  ["a straight curve in decimals", { plant: curveOf(0.1, 0.2, 0.3, 0.4), maxSpill: 1 }],
  ["a pump", { pump }],
  ["a ramp that cannot bind", { plant: { ...plant, maxRamp: 1, initialFlow: 0.5 } }],
  [
    "levels that do not move",
    { level: { atZero: 50, perHm3: 0 }, tailwater: 0, plant: { maxFlow: 1, productivityPerMetre: 2 } },
  ],
])("the model stays a network with %s", (_, upper) => {
  expect(planned(above(upper)).method).toBe("network-simplex");
});

test.each([
  ["a split delay", { delayMinutes: 20 }, []],
  ["a ramp", { plant: { ...plant, maxRamp: 0.3 } }, []],
  ["a concave curve and a narrow spillway", { plant: curveOf(100, 180), maxSpill: 1 }, ["zone 2 in 2"]],
  ["a curve with one dent", { plant: curveOf(50, 150, 200) }, ["zone 2 in 1", "zone 2 in 3"]],
  ["a pump and a narrow spillway", { pump, maxSpill: 1 }, ["on 2"]],
  ["a pump and a minimum release", { pump, minRelease: [0.2, 0, 0] }, ["on 1"]],
  ["a minimum flow", { plant: { ...plant, minFlow: 0.5, maxFlow: [1, 1, 0] } }, ["on 1"]],
  ["a start cost", { plant: { ...plant, minFlow: 0.5, startCost: 9 } }, ["on 1", "on 2", "on 3"]],
])("%s takes a binary only where it can matter", (_, upper, binaries) => {
  const { variableNames, integer } = hydroPlanner.model(above(upper));
  expect(variableNames.filter((_, variable) => integer?.[variable])).toEqual(binaries.map((name) => `Upper ${name}`));
  expect(planned(above(upper)).status).toBe("optimal");
});
