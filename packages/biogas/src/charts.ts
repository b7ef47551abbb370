import { type Chart, horizonOf, type TimelineChart } from "@kilter/scenario";
import type { BiogasScenario } from "./schema.js";
import type { BiogasPlan } from "./types.js";

type Line = TimelineChart["series"][number];

export function chartsOf({ units, supply, heat }: BiogasPlan, scenario: BiogasScenario): Chart[] {
  const periods = horizonOf(scenario).labels();
  const timeline = (title: string, ...series: Line[][]): Chart => ({
    kind: "timeline",
    title,
    periods,
    series: series.flat(),
  });
  const limit = (name: string, unit: string, level?: number) =>
    line(name, unit, "limit", level === undefined ? undefined : periods.map(() => level));
  const engines = (kind: "power" | "gas" | "heat", unit: string) =>
    units.flatMap((engine) => line(engine.name, unit, "stack", engine[kind]));
  const [gasStore, boiler] = [scenario.supply?.storage, scenario.heat?.boiler];
  const charts = [
    timeline("Engines against the price", engines("power", "kW"), line("Price", "per MWh", "steps", scenario.prices)),
    supply?.storage &&
      timeline(
        "The gas store",
        line("In store", "m³", "line", supply.storage),
        limit("Capacity", "m³", gasStore?.capacity),
        limit("Minimum", "m³", gasStore?.min),
      ),
    supply &&
      timeline(
        "Where the gas goes",
        engines("gas", "m³"),
        line("Boiler", "m³", "stack", boiler?.gas ? heat?.boilerGas : undefined),
        line("Flare", "m³", "stack", supply.flare),
        line("Production", "m³", "steps", supply.production),
      ),
    heat &&
      timeline(
        "Heat",
        engines("heat", "kW"),
        line("Boiler", "kW", "stack", boiler && heat.boiler),
        line(
          "Dumped",
          "kW",
          "stack",
          heat.dumped.map((kw) => 0 - kw),
        ),
        line("Demand", "kW", "steps", heat.demand),
      ),
    heat?.storage &&
      timeline(
        "The heat store",
        line("In store", "kWh", "line", heat.storage),
        limit("Capacity", "kWh", scenario.heat?.storage?.capacity),
      ),
  ];
  return charts.filter((chart) => chart !== undefined);
}

/** No line where there are no values. */
function line(name: string, unit: string, style: Line["style"], values?: readonly number[]): Line[] {
  return values ? [{ name, unit, style, values }] : [];
}
