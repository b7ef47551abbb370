import { formatAmount, tidy } from "@kilter/scenario";
import { DEFAULT_METHANE_SHARE } from "./landfill.js";
import type { BiogasScenario, Landfill, Unit } from "./schema.js";

/** The lower heating value of methane, kWh in a normal m³. */
const METHANE_KWH = 9.97;
/** No gas engine is this efficient, %. */
const IMPLAUSIBLE = 50;

export function highestPower({ maxPower }: Unit): number {
  return typeof maxPower === "number" ? maxPower : maxPower.reduce((a, b) => Math.max(a, b), 0);
}

/** What an engine's gas figures imply at full load, %; undefined for one that takes no gas. */
export function efficiencyOf(unit: Unit, { methaneShare = DEFAULT_METHANE_SHARE }: Landfill): number | undefined {
  const power = highestPower(unit);
  const heat = ((unit.gas.idle + unit.gas.perKwh * power) * METHANE_KWH * methaneShare) / 100;
  return heat > 0 ? tidy((100 * power) / heat) : undefined;
}

export function efficiencyWarnings({ units, supply }: BiogasScenario): string[] {
  const landfill = supply?.landfill;
  if (!landfill) return [];
  const share = formatAmount(landfill.methaneShare ?? DEFAULT_METHANE_SHARE, "%");
  return units.flatMap((unit) => {
    const efficiency = efficiencyOf(unit, landfill) ?? 0;
    if (efficiency <= IMPLAUSIBLE) return [];
    const implied = `${unit.name} would have an efficiency of ${formatAmount(Math.round(10 * efficiency) / 10, "%")}`;
    return [`${implied}, which is more than engines reach. Its gas figures must be for gas of ${share} methane.`];
  });
}
