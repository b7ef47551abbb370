import { type Chart, horizonOf, type TimelineChart } from "@kilter/scenario";
import type { BiogasScenario } from "./schema.js";
import type { BiogasPlan } from "./types.js";

export function chartsOf({ units, supply }: BiogasPlan, scenario: BiogasScenario): Chart[] {
  const periods = horizonOf(scenario).labels();
  const timeline = (title: string, series: TimelineChart["series"]): Chart => ({
    kind: "timeline",
    title,
    periods,
    series,
  });
  const charts = [
    timeline("Engines against the price", [
      ...units.map(({ name, power }) => ({ name, unit: "kW", style: "stack" as const, values: power })),
      { name: "Price", unit: "per MWh", style: "steps", values: scenario.prices },
    ]),
  ];
  if (!supply) return charts;

  const capacity = scenario.supply?.storage?.capacity;
  if (supply.storage && capacity !== undefined)
    charts.push(
      timeline("The gas store", [
        { name: "In store", unit: "m³", style: "line", values: supply.storage },
        { name: "Capacity", unit: "m³", style: "limit", values: periods.map(() => capacity) },
      ]),
    );
  charts.push(
    timeline("Where the gas goes", [
      ...units.map(({ name, gas }) => ({ name, unit: "m³", style: "stack" as const, values: gas })),
      { name: "Flare", unit: "m³", style: "stack", values: supply.flare },
      { name: "Production", unit: "m³", style: "steps", values: supply.production },
    ]),
  );
  return charts;
}
