// What follows from an engine's fields alone.

import { at, type Horizon, largest, type Series, tidy } from "@kilter/scenario";
import { DEFAULT_METHANE_SHARE } from "./landfill.js";
import type { BiogasScenario, Landfill, Unit, UseLimit } from "./schema.js";

/** The lower heating value of methane, kWh in a normal m³. */
const METHANE_KWH = 9.97;
/** Keeps 0.3 hours from rounding up to four periods of 0.1. */
const ROUNDING = 1e-9;

export function periodsIn(hours: number, horizon: Horizon): number {
  return Math.max(0, Math.ceil(hours / horizon.hours - ROUNDING));
}

/** For how many periods the engine must stay as it was before the start. */
export function periodsHeld({ initial, minUpHours = 0, minDownHours = 0 }: Unit, horizon: Horizon): number {
  return initial ? periodsIn((initial.on ? minUpHours : minDownHours) - initial.hours, horizon) : 0;
}

/** From the least power to the most; below 0 in an outage. */
export function rangeOf({ minPower = 0, maxPower }: Unit, period: number): number {
  return at(maxPower, period) - minPower;
}

export function cannotRun(unit: Unit, period: number, horizon: Horizon): boolean {
  return rangeOf(unit, period) < 0 || (!unit.initial?.on && period < periodsHeld(unit, horizon));
}

export function countsStarts({ startCost, minUpHours, minDownHours, maxStarts, maxRamp }: Unit): boolean {
  return Boolean(startCost || minUpHours || minDownHours) || maxStarts !== undefined || maxRamp !== undefined;
}

export function withUnit(scenario: BiogasScenario, index: number, fields: Partial<Unit>): BiogasScenario {
  return { ...scenario, units: scenario.units.with(index, { ...scenario.units[index], ...fields }) };
}

/** The highest value of a series. An absent one is no limit. */
export function peak(values: Series = Infinity): number {
  return largest([values].flat());
}

/** What an engine's gas figures imply at full load, %; undefined for one that takes no gas. */
export function efficiencyOf(unit: Unit, { methaneShare = DEFAULT_METHANE_SHARE }: Landfill): number | undefined {
  const power = peak(unit.maxPower);
  const heat = ((unit.gas.idle + unit.gas.perKwh * power) * METHANE_KWH * methaneShare) / 100;
  return heat > 0 ? tidy((100 * power) / heat) : undefined;
}

export function isCovered({ name }: Pick<Unit, "name">, { units }: UseLimit): boolean {
  return units?.includes(name) ?? true;
}
