import { at, sum, type Table, tableOf } from "@kilter/scenario";
import type { River } from "./river.js";
import type { HydroScenario } from "./schema.js";
import type { HydroPlan, ReservoirPlan } from "./types.js";

export function tablesOf(river: River, plan: HydroPlan, scenario: HydroScenario): Table[] {
  const details = [totalsTable(river, plan), ...plantTables(river, plan, scenario), spillTable(river, plan)];
  return [scheduleTable(river, plan, scenario), ...details.filter(({ rows }) => rows.length > 0)];
}

/** One row for each reservoir in each period, so that the table is as narrow for twenty dams as for one. */
function scheduleTable(river: River, { reservoirs, prices }: HydroPlan, { times }: HydroScenario): Table {
  const rows = river.dams.flatMap((dam) => {
    const plan = reservoirs[dam.index];
    return plan.volume.map((_, period) => ({ dam, plan, period }));
  });
  const unit = river.flowUnit;
  const isValued = reservoirs.some(({ waterValue }) => waterValue.length > 0);
  const held = prices === "decisions-fixed" ? ", with every on/off decision held as planned" : "";
  return tableOf(
    "Schedule",
    rows,
    [
      { header: "Reservoir", cell: ({ dam }) => dam.name },
      { header: times ? "Time" : "Period", cell: ({ period }) => times?.[period] ?? period + 1 },
      { header: "Price", unit: "per MWh", cell: ({ dam, period }) => at(dam.prices, period) },
      { header: "Turbine", unit, cell: ({ plan, period }) => plan.turbine[period] },
      { header: "Spill", unit, cell: ({ plan, period }) => plan.spill[period] },
      { header: "Pump", unit, shown: hasPump(river), cell: ({ plan, period }) => plan.pump[period] },
      { header: "Volume", unit: "hm³", cell: ({ plan, period }) => plan.volume[period] },
      { header: "Head", unit: "m", shown: "if-filled", cell: ({ plan, period }) => plan.head?.[period] },
      { header: "Power", unit: "MW", cell: ({ plan, period }) => plan.power[period] },
      { header: "Revenue", cell: ({ plan, period }) => plan.revenue[period] },
      { header: "Water value", unit: "per hm³", shown: isValued, cell: ({ plan, period }) => plan.waterValue[period] },
    ],
    `Volumes are at the end of each period.${isValued ? ` The water value is what one more hm³ of inflow would earn${held}.` : ""}`,
  );
}

function totalsTable(river: River, { reservoirs }: HydroPlan): Table {
  const { hours, volumePerFlow, dams } = river;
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
    { ...water("Pumped", "pump"), shown: hasPump(river) },
    { header: "Starts", cell: ({ starts }) => starts },
    { header: "Start volume", unit: "hm³", cell: (_, index) => dams[index].initialVolume },
    { header: "End volume", unit: "hm³", cell: ({ volume }) => volume.at(-1) },
  ]);
}

function plantTables(river: River, { reservoirs }: HydroPlan, { times }: HydroScenario): Table[] {
  const plants = reservoirs.flatMap(({ name, plants = [] }) => plants.map((plant) => ({ ...plant, reservoir: name })));
  const rows = plants.flatMap((plant) => plant.turbine.map((_, period) => ({ ...plant, period })));
  const names = [
    { header: "Reservoir", cell: ({ reservoir }: (typeof plants)[number]) => reservoir },
    { header: "Plant", cell: ({ name }: (typeof plants)[number]) => name },
  ];
  return [
    tableOf("Plants", plants, [
      ...names,
      { header: "Energy", unit: "MWh", cell: ({ power }) => river.hours * sum(power) },
      { header: "Hours on", cell: ({ turbine }) => river.hours * turbine.filter((flow) => flow > 0).length },
      { header: "Starts", cell: ({ starts }) => starts },
    ]),
    tableOf("Schedule of each plant", rows, [
      ...names,
      { header: times ? "Time" : "Period", cell: ({ period }) => times?.[period] ?? period + 1 },
      { header: "Turbine", unit: river.flowUnit, cell: ({ turbine, period }) => turbine[period] },
      { header: "Power", unit: "MW", cell: ({ power, period }) => power[period] },
    ]),
  ];
}

function spillTable(river: River, { spills }: HydroPlan): Table {
  const labels = river.labels();
  return tableOf("Why water is spilled", spills, [
    { header: "Reservoir", cell: ({ reservoir }) => reservoir },
    { header: "From", cell: ({ first }) => labels[first] },
    { header: "To", cell: ({ last }) => labels[last] },
    { header: "Spill", unit: "hm³", cell: ({ volume }) => volume },
    { header: "Reason", cell: ({ reason }) => reason },
  ]);
}

function hasPump({ dams }: River): boolean {
  return dams.some(({ pump }) => pump);
}
