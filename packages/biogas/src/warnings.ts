import { efficiencyWarnings } from "./efficiency.js";
import { landfillIn } from "./landfill.js";
import type { BiogasScenario } from "./schema.js";

export function warningsOf(scenario: BiogasScenario): string[] {
  return [...efficiencyWarnings(scenario), ...uncountedEmissions(scenario), ...barrenLandfill(scenario)];
}

function uncountedEmissions({ units, limits = [] }: BiogasScenario): string[] {
  return limits.flatMap((limit) =>
    units
      .filter(({ name, emissions }) => limit.on === "emissions" && !emissions && (limit.units?.includes(name) ?? true))
      .map(({ name }) => `${name} has no emissions figures, so it counts as 0 towards "${limit.name}".`),
  );
}

function barrenLandfill({ supply }: BiogasScenario): string[] {
  const landfill = supply?.landfill;
  if (!landfill || landfillIn(landfill).methane > 0) return [];
  return [`The landfill gives no gas in ${landfill.year}: waste yields from the year after it is tipped.`];
}
