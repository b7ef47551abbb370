import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { type HydroScenario, type PlanOptions, planHydro, type Reservoir } from "../index.js";
import { audit } from "./audit.js";

export function fixture(file: string) {
  return JSON.parse(readFileSync(new URL(`../../fixtures/${file}`, import.meta.url), "utf8"));
}

/** A river in hm³ an hour. Each reservoir holds 1 to 5 hm³, and begins and ends at 3, unless it says otherwise. */
export function river(prices: number[], ...reservoirs: Partial<Reservoir>[]): HydroScenario {
  const usual = { minVolume: 1, maxVolume: 5, initialVolume: 3 };
  return {
    prices,
    flowUnit: "hm3/h",
    reservoirs: reservoirs.map((reservoir, index) => ({
      name: ["Upper", "Lower"][index],
      ...usual,
      ...("waterValue" in reservoir ? {} : { finalVolume: 3 }),
      ...reservoir,
    })),
  };
}

/** Plans a scenario that must have a plan, and replays that plan through the physics. */
export function planned(scenario: HydroScenario, options?: PlanOptions, note = "") {
  const result = planHydro(scenario, options);
  if (!("plan" in result)) throw new Error(`${note} ended as ${JSON.stringify(result)}`);
  const { profit, faults } = audit(scenario, result.plan);
  expect(faults, note).toEqual([]);
  expect(Math.abs(profit - result.plan.profit), note).toBeLessThan(1e-7 * (1000 + Math.abs(profit)));
  if (!scenario.constraints) expect(result.objective, note).toBeCloseTo(result.plan.profit, 6);
  expect(result.bound, note).toBeGreaterThanOrEqual(result.objective);
  return result;
}
