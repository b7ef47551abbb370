import { type Column, horizonOf, sum, type Table, tableOf, tidy } from "@kilter/scenario";
import { forecastLandfill } from "./landfill.js";
import { burntIn, moneyByKind } from "./money.js";
import type { BiogasScenario, Landfill } from "./schema.js";
import type { BiogasPlan } from "./types.js";

const FORECAST_YEARS = 10;

export function tablesOf(plan: BiogasPlan, scenario: BiogasScenario): Table[] {
  const landfill = scenario.supply?.landfill;
  return [
    scheduleTable(plan, scenario),
    engineTable(plan, horizonOf(scenario).hours),
    ...(plan.limits.length > 0 ? [limitTable(plan, scenario)] : []),
    ...(plan.money.profit !== plan.money.sales ? [moneyTable(plan)] : []),
    ...(landfill ? [forecastTable(landfill)] : []),
  ];
}

function scheduleTable(plan: BiogasPlan, scenario: BiogasScenario): Table {
  const { units, supply, heat, premium } = plan;
  const column = (heading: Column, values?: readonly number[]) => ({
    ...heading,
    shown: values !== undefined,
    cell: (_: string, period: number) => values?.[period],
  });
  const burnt = plan.export.map((_, period) => tidy(burntIn(plan, period)));
  return tableOf("Schedule", horizonOf(scenario).labels(), [
    { header: "Period", cell: (label, period) => (scenario.times ? label : period + 1) },
    column({ header: "Price", unit: "per MWh" }, scenario.prices),
    ...units.map(({ name, power }) => column({ header: name, unit: "kW" }, power)),
    column({ header: "Export", unit: "kW" }, plan.export),
    column({ header: "Gas burnt", unit: "m³" }, burnt),
    column({ header: "Flared", unit: "m³" }, supply?.flare),
    column({ header: "In store", unit: "m³" }, supply?.storage),
    column({ header: "Gas value", unit: "per m³", decimals: 3 }, supply?.gasValue),
    column({ header: "Heat demand", unit: "kW" }, heat?.demand),
    column({ header: "Boiler", unit: "kW" }, scenario.heat?.boiler && heat?.boiler),
    column({ header: "Heat dumped", unit: "kW" }, heat?.dumped),
    column({ header: "Heat in store", unit: "kWh" }, heat?.storage),
    column({ header: "Premium paid on", unit: "kW" }, premium?.paid),
  ]);
}

function engineTable({ units }: BiogasPlan, hours: number): Table {
  return tableOf("Engines", units, [
    { header: "Engine", cell: ({ name }) => name },
    { header: "Energy", unit: "kWh", cell: ({ energy }) => energy },
    { header: "Heat", unit: "kWh", shown: "if-filled", cell: ({ heat }) => heat && tidy(hours * sum(heat)) },
    { header: "Hours on", cell: ({ hoursOn }) => hoursOn },
    { header: "Starts", cell: ({ starts }) => starts },
    { header: "Gas", unit: "m³", cell: ({ gas }) => tidy(sum(gas)) },
    { header: "Emissions", cell: ({ emissions }) => tidy(sum(emissions)) },
    { header: "Efficiency", unit: "%", decimals: 1, shown: "if-filled", cell: ({ efficiency }) => efficiency },
  ]);
}

function limitTable({ limits }: BiogasPlan, scenario: BiogasScenario): Table {
  return tableOf(
    "Limits",
    limits,
    [
      { header: "Limit", cell: ({ name }) => name },
      { header: "On", cell: ({ on }) => on },
      { header: "Total", cell: ({ total }) => total },
      { header: "Least", cell: (_, index) => scenario.limits?.[index].total?.min },
      { header: "Most", cell: (_, index) => scenario.limits?.[index].total?.max },
      { header: "Gain from one unit", decimals: 3, cell: ({ totalValue }) => totalValue },
      {
        header: "Periods at a costly hourly limit",
        cell: ({ perHourValue }) => perHourValue?.filter((value) => value > 0).length,
      },
    ],
    "The gain is what the profit would rise by if the limit on the total were eased by one unit.",
  );
}

function moneyTable(plan: BiogasPlan): Table {
  const parts = Object.entries(moneyByKind(plan)).filter(([, amount], place) => place === 0 || amount !== 0);
  return {
    title: "Money",
    columns: [{ header: "Item" }, { header: "Amount", decimals: 2 }],
    rows: [...parts, ["Profit", plan.money.profit]],
  };
}

function forecastTable(landfill: Landfill): Table {
  const years = forecastLandfill(landfill, { from: landfill.year, to: landfill.year + FORECAST_YEARS });
  return tableOf("Landfill forecast", years, [
    { header: "Year", cell: ({ year }) => `${year}` },
    { header: "Methane", unit: "m³", decimals: 0, cell: ({ methane }) => methane },
    { header: "Gas collected", unit: "m³/h", decimals: 1, cell: ({ gasPerHour }) => gasPerHour },
  ]);
}
