import { formatAmount } from "@kilter/scenario";
import { DEFAULT_METHANE_SHARE, landfillIn } from "./landfill.js";
import type { BiogasScenario } from "./schema.js";
import { efficiencyOf, isCovered } from "./units.js";

/** No gas engine is this efficient, %. */
const IMPLAUSIBLE = 50;

export function warningsOf(scenario: BiogasScenario): string[] {
  return [...implausibleEngines(scenario), ...uncountedEmissions(scenario), ...barrenLandfill(scenario)];
}

function implausibleEngines({ units, supply }: BiogasScenario): string[] {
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

function uncountedEmissions({ units, limits = [] }: BiogasScenario): string[] {
  return limits.flatMap((limit) =>
    units
      .filter((unit) => limit.on === "emissions" && !unit.emissions && isCovered(unit, limit))
      .map(({ name }) => `${name} has no emissions figures, so it counts as 0 towards "${limit.name}".`),
  );
}

function barrenLandfill({ supply }: BiogasScenario): string[] {
  const landfill = supply?.landfill;
  if (!landfill || landfillIn(landfill).methane > 0) return [];
  return [`The landfill gives no gas in ${landfill.year}: waste yields from the year after it is tipped.`];
}
