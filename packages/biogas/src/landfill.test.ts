import { expect, test } from "vitest";
import { forecastLandfill, planBiogas } from "./index.js";

const landfill = { waste: [{ year: 2020, tonnes: 100_000 }], k: 0.05, l0: 170 };

test("waste yields nothing in its own year, then decays", () => {
  const [first, second, third, ...rest] = forecastLandfill({ ...landfill, collection: 75 });
  expect(first).toEqual({ year: 2020, methane: 0, gasPerHour: 0 });
  expect(Math.round(second.methane)).toBe(831_174);
  expect(second.gasPerHour).toBeCloseTo((831_174 * 0.75) / 0.5 / 8760, 3);
  expect(third.methane / second.methane).toBeCloseTo(Math.exp(-0.05), 12);
  expect(rest.at(-1).year).toBe(2050);
});

test("a forecast refuses bad figures and years out of order", () => {
  expect(() => forecastLandfill({ ...landfill, k: 0 })).toThrow("k: must be above 0");
  expect(() => forecastLandfill(landfill, { from: 2030, to: 2029 })).toThrow(
    "from and to must be whole years in order",
  );
});

test("gas figures that imply an impossible efficiency get a warning", () => {
  const units = [{ name: "Engine", maxPower: 1000, gas: { idle: 0, perKwh: 0.4 } }];
  const planAt = (methaneShare) =>
    planBiogas({ prices: [80], units, supply: { landfill: { ...landfill, year: 2021, methaneShare } } });
  expect(planAt(60)).toMatchObject({ warnings: [], plan: { units: [{ efficiency: expect.closeTo(41.8, 1) }] } });
  expect(planAt(40).warnings).toEqual([expect.stringContaining("Engine would have an efficiency of 62.7%")]);
});
