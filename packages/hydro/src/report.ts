import {
  at,
  type Column,
  type Figure,
  type Findings,
  formatAmount,
  formatNumber,
  sum,
  type Table,
  tableOf,
} from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import { type Dam, type River, riverOf } from "./river.js";
import type { HydroScenario } from "./schema.js";
import type { HydroPlan, ReservoirPlan, Spill } from "./types.js";

export function describe(plan: HydroPlan, scenario: HydroScenario): Findings {
  const river = riverOf(scenario);
  const energy = river.hours * sum(plan.reservoirs.map(({ power }) => sum(power)));
  const spilled = sum(plan.spills.map(({ volume }) => volume));
  return {
    answer: answerOf(plan, energy, spilled),
    figures: figuresOf(plan, energy, spilled),
    charts: chartsOf(river, plan, scenario.prices),
    tables: [scheduleTable(river, plan, scenario), totalsTable(river, plan), ...spillTables(river, plan.spills)],
    notes: [],
  };
}

function answerOf({ profit, waterLeft, constantHead }: HydroPlan, energy: number, spilled: number): string {
  const left = waterLeft === 0 ? "" : `, of which ${formatNumber(waterLeft)} is the value of the water left`;
  const spill = spilled === 0 ? "spills nothing" : `spills ${formatAmount(spilled, "hm³")}`;
  const gain = constantHead
    ? ` Following the head earns ${formatNumber(constantHead.gain)} more than taking it as constant.`
    : "";
  return `The profit is ${formatNumber(profit)}${left}. The plan makes ${formatAmount(energy, "MWh")} and ${spill}.${gain}`;
}

function figuresOf(plan: HydroPlan, energy: number, spilled: number): Figure[] {
  const parts = [
    { label: "Pumping cost", value: plan.pumpingCost },
    { label: "Start cost", value: plan.startCost },
    { label: "Value of water left", value: plan.waterLeft },
  ].filter(({ value }) => value !== 0);
  return [
    { label: "Profit", value: plan.profit },
    ...(parts.length > 0 ? [{ label: "Sales", value: plan.sales }, ...parts] : []),
    { label: "Energy", value: energy, unit: "MWh" },
    { label: "Spill", value: spilled, unit: "hm³" },
    ...(plan.constantHead ? [{ label: "Gain over constant head", value: plan.constantHead.gain }] : []),
  ];
}

/** One row for each reservoir in each period, so that the table is as narrow for twenty dams as for one. */
function scheduleTable(river: River, { reservoirs }: HydroPlan, { times }: HydroScenario): Table {
  type Row = { dam: Dam; plan: ReservoirPlan; period: number };
  const rows = river.dams.flatMap((dam) => {
    const plan = reservoirs[dam.index];
    return plan.volume.map((_, period): Row => ({ dam, plan, period }));
  });
  const isValued = reservoirs.some(({ waterValue }) => waterValue.length > 0);
  const lists: (Column & { list: Exclude<keyof ReservoirPlan, "name" | "starts">; shown?: boolean })[] = [
    { header: "Turbine", unit: river.flowUnit, list: "turbine" },
    { header: "Spill", unit: river.flowUnit, list: "spill" },
    { header: "Pump", unit: river.flowUnit, list: "pump", shown: river.dams.some(({ pump }) => pump) },
    { header: "Volume", unit: "hm³", list: "volume" },
    { header: "Head", unit: "m", list: "head", shown: reservoirs.some(({ head }) => head) },
    { header: "Power", unit: "MW", list: "power" },
    { header: "Revenue", list: "revenue" },
    { header: "Water value", unit: "per hm³", list: "waterValue", shown: isValued },
  ];
  const columns = lists
    .filter(({ shown = true }) => shown)
    .map(({ header, unit, list }) => ({ header, unit, cell: ({ plan, period }: Row) => plan[list]?.[period] }));
  return tableOf(
    "Schedule",
    rows,
    [
      { header: "Reservoir", cell: ({ dam }) => dam.name },
      { header: times ? "Time" : "Period", cell: ({ period }) => times?.[period] ?? period + 1 },
      { header: "Price", unit: "per MWh", cell: ({ dam, period }) => at(dam.prices, period) },
      ...columns,
    ],
    `Volumes are at the end of each period.${isValued ? " The water value is what one more hm³ of inflow would earn." : ""}`,
  );
}

function totalsTable({ hours, volumePerFlow, dams }: River, { reservoirs }: HydroPlan): Table {
  const water = (header: string, list: "turbine" | "spill" | "pump") => ({
    header,
    unit: "hm³",
    cell: (plan: ReservoirPlan) => volumePerFlow * sum(plan[list]),
  });
  return tableOf("Reservoirs", reservoirs, [
    { header: "Reservoir", cell: ({ name }) => name },
    { header: "Energy", unit: "MWh", cell: ({ power }) => hours * sum(power) },
    { header: "Revenue", cell: ({ revenue }) => sum(revenue) },
    water("Turbined", "turbine"),
    water("Spilled", "spill"),
    ...(dams.some(({ pump }) => pump) ? [water("Pumped", "pump")] : []),
    { header: "Starts", cell: ({ starts }) => starts },
    { header: "Start volume", unit: "hm³", cell: (_, index) => dams[index].initialVolume },
    { header: "End volume", unit: "hm³", cell: ({ volume }) => volume.at(-1) },
  ]);
}

function spillTables(river: River, spills: readonly Spill[]): Table[] {
  if (spills.length === 0) return [];
  const labels = river.labels();
  const table = tableOf("Why water is spilled", spills, [
    { header: "Reservoir", cell: ({ reservoir }) => reservoir },
    { header: "From", cell: ({ first }) => labels[first] },
    { header: "To", cell: ({ last }) => labels[last] },
    { header: "Spill", unit: "hm³", cell: ({ volume }) => volume },
    { header: "Reason", cell: ({ reason }) => reason },
  ]);
  return [table];
}
