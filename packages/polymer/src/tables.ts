import { capitalise, sum, type Table, tableOf, tidy } from "@kilter/scenario";
import { unitOf } from "./model/draft.js";
import type { PolymerScenario } from "./schema.js";
import type { Capacity, PolymerPlan, Shortage } from "./types.js";

/** Whether the scenario names products and periods. A column for one that it does not name is left out. */
type Named = Readonly<Record<"products" | "periods", boolean>>;

export function tablesOf(plan: PolymerPlan, { products, periods }: PolymerScenario): Table[] {
  const named = { products: products !== undefined, periods: periods !== undefined };
  const details = [
    ...(plan.shortage ? shortageTables(plan.shortage, named) : []),
    costTable(plan),
    siteTable(plan),
    productionTable(plan, named),
    changeoverTable(plan, named),
    materialTable(plan, named),
    truckTable(plan, named),
    stockTable(plan, named),
    regionTable(plan),
    ...(products || periods ? [demandTable(plan, named)] : []),
    bottleneckTable(plan, named),
    unusedLaneTable(plan, named),
  ];
  return [shipmentTable(plan, named), ...details.filter(({ rows }) => rows.length > 0)];
}

function shipmentTable({ shipments }: PolymerPlan, named: Named): Table {
  const takesTime = shipments.some(({ departs, arrives }) => departs !== arrives);
  return tableOf("Shipments", shipments, [
    { header: takesTime ? "Departs" : "Period", shown: named.periods, cell: ({ departs }) => departs },
    { header: "Arrives", shown: takesTime, cell: ({ arrives }) => arrives },
    { header: "From", cell: ({ from }) => from },
    { header: "To", cell: ({ to }) => to },
    { header: "Product", shown: named.products, cell: ({ product }) => product },
    { header: "Amount", unit: "t", cell: ({ tonnes }) => tonnes },
    { header: "Freight", cell: ({ cost }) => cost },
  ]);
}

function costTable({ cost }: PolymerPlan): Table {
  const kinds = Object.entries(cost).filter(([kind, amount]) => amount !== 0 || kind === "total");
  return tableOf("Cost by kind", kinds, [
    { header: "Kind", cell: ([kind]) => capitalise(kind) },
    { header: "Cost", cell: ([, amount]) => amount },
  ]);
}

function productionTable({ plants, periods, products }: PolymerPlan, named: Named): Table {
  const rows = plants.flatMap((plant) => periods.map((period, at) => ({ plant, period, at })));
  type Item = (typeof rows)[number];
  const load = ({ plant: { output, capacity }, at }: Item) => (capacity[at] ? (100 * output[at]) / capacity[at] : null);
  return tableOf("Production", rows, [
    { header: "Plant", cell: ({ plant }) => plant.name },
    { header: "Period", shown: named.periods, cell: ({ period }) => period },
    { header: "Sequence", shown: "if-filled", cell: ({ plant, at }) => plant.sequences?.[at].join(" → ") },
    ...products.map((header, product) => ({
      header,
      unit: "t",
      shown: named.products,
      cell: ({ plant, at }: Item) => plant.products[product].output[at],
    })),
    { header: "Output", unit: "t", cell: ({ plant, at }) => plant.output[at] },
    { header: "Capacity", unit: "t", cell: ({ plant, at }) => plant.capacity[at] },
    { header: "Worked", unit: "h", shown: "if-filled", cell: ({ plant, at }) => plant.hours?.used[at] },
    { header: "Available", unit: "h", shown: "if-filled", cell: ({ plant, at }) => plant.hours?.available[at] },
    { header: "Load", unit: "%", decimals: 1, cell: load },
  ]);
}

function siteTable({ plants, warehouses }: PolymerPlan): Table {
  const sites = [...plants, ...warehouses].filter(({ open }) => open !== undefined);
  return tableOf("Sites to open", sites, [
    { header: "Site", cell: ({ name }) => name },
    { header: "Decision", cell: ({ open }) => (open ? "open" : "closed") },
  ]);
}

function changeoverTable({ changeovers = [] }: PolymerPlan, named: Named): Table {
  return tableOf("Changeovers", changeovers, [
    { header: "Plant", cell: ({ plant }) => plant },
    { header: "Period", shown: named.periods, cell: ({ period }) => period },
    { header: "From", cell: ({ from }) => from },
    { header: "To", cell: ({ to }) => to },
    { header: "Time", unit: "h", shown: changeovers.some(({ hours }) => hours > 0), cell: ({ hours }) => hours },
    { header: "Cost", cell: ({ cost }) => cost },
  ]);
}

function materialTable({ materials = [], periods }: PolymerPlan, named: Named): Table {
  const rows = materials.flatMap((material) => periods.map((period, at) => ({ material, period, at })));
  return tableOf("Materials", rows, [
    { header: "Material", cell: ({ material }) => material.name },
    { header: "Period", shown: named.periods, cell: ({ period }) => period },
    { header: "Used", cell: ({ material, at }) => material.used[at] },
    { header: "Available", shown: "if-filled", cell: ({ material, at }) => material.available?.[at] },
    { header: "Cost", cell: ({ material, at }) => material.cost[at] },
  ]);
}

function truckTable({ trucks = [] }: PolymerPlan, named: Named): Table {
  return tableOf("Trucks", trucks, [
    { header: "Departs", shown: named.periods, cell: ({ departs }) => departs },
    { header: "From", cell: ({ from }) => from },
    { header: "To", cell: ({ to }) => to },
    { header: "Load", unit: "t", cell: ({ tonnes }) => tonnes },
    { header: "Trucks", cell: ({ trucks }) => trucks },
    { header: "Cost", cell: ({ cost }) => cost },
  ]);
}

function stockTable({ warehouses, periods }: PolymerPlan, named: Named): Table {
  const rows = warehouses.flatMap(({ name, products }) =>
    products.flatMap((own) => periods.map((period, at) => ({ name, product: own.name, period, stock: own.stock[at] }))),
  );
  return tableOf("Closing stock", rows, [
    { header: "Warehouse", cell: ({ name }) => name },
    { header: "Product", shown: named.products, cell: ({ product }) => product },
    { header: "Period", shown: named.periods, cell: ({ period }) => period },
    { header: "Stock", unit: "t", cell: ({ stock }) => stock },
  ]);
}

function regionTable({ regions }: PolymerPlan): Table {
  const marginalCost = ({ products }: (typeof regions)[number]) => {
    const priced = products.flatMap(({ demand, marginalCost }) =>
      demand.flatMap((tonnes, at) => (tonnes > 0 ? [[tonnes, marginalCost[at] ?? NaN]] : [])),
    );
    const mean = sum(priced.map(([tonnes, cost]) => tonnes * cost)) / sum(priced.map(([tonnes]) => tonnes));
    return Number.isNaN(mean) ? null : tidy(mean);
  };
  return tableOf(
    "Cost to serve",
    regions,
    [
      { header: "Region", cell: ({ name }) => name },
      { header: "Demand", unit: "t", cell: ({ demand }) => demand },
      { header: "Unmet", unit: "t", cell: ({ unmet }) => unmet },
      { header: "Average cost", cell: ({ averageCost }) => averageCost },
      { header: "Marginal cost", cell: marginalCost },
    ],
    "Costs are for a tonne. The marginal cost is that of one more, weighted by demand; it is empty if none can be had.",
  );
}

function demandTable({ regions, periods }: PolymerPlan, named: Named): Table {
  const rows = regions.flatMap(({ name, products }) =>
    products.flatMap((own) =>
      periods.flatMap((period, at) => (own.demand[at] > 0 || own.owed?.[at] ? [{ name, own, period, at }] : [])),
    ),
  );
  return tableOf("Demand", rows, [
    { header: "Region", cell: ({ name }) => name },
    { header: "Product", shown: named.products, cell: ({ own }) => own.name },
    { header: "Period", shown: named.periods, cell: ({ period }) => period },
    { header: "Demand", unit: "t", cell: ({ own, at }) => own.demand[at] },
    { header: "Unmet", unit: "t", cell: ({ own, at }) => own.unmet[at] },
    { header: "Owed", unit: "t", shown: "if-filled", cell: ({ own, at }) => own.owed?.[at] },
    { header: "Marginal cost", cell: ({ own, at }) => own.marginalCost[at] },
  ]);
}

const isInTonnes = (capacities: readonly Capacity[]) => capacities.every(({ kind }) => unitOf(kind) === "t");

function capacityColumns(capacities: readonly Capacity[], named: Named) {
  return [
    { header: "Kind", cell: ({ kind }: Capacity) => kind },
    { header: "Where", cell: ({ name }: Capacity) => name },
    { header: "Period", shown: named.periods, cell: ({ period }: Capacity) => period },
    { header: "Capacity", unit: isInTonnes(capacities) ? "t" : undefined, cell: ({ tonnes }: Capacity) => tonnes },
  ];
}

function bottleneckTable({ bottlenecks }: PolymerPlan, named: Named): Table {
  return tableOf("Bottlenecks", bottlenecks, [
    ...capacityColumns(bottlenecks, named),
    { header: `${isInTonnes(bottlenecks) ? "A tonne" : "A unit"} more saves`, cell: ({ value }) => value },
  ]);
}

function unusedLaneTable({ unusedLanes }: PolymerPlan, named: Named): Table {
  return tableOf(
    "Unused lanes",
    unusedLanes.filter(({ cheaperBy }) => cheaperBy !== undefined),
    [
      { header: "From", cell: ({ from }) => from },
      { header: "To", cell: ({ to }) => to },
      { header: "Must be cheaper by", cell: ({ cheaperBy }) => cheaperBy },
      { header: "Product", shown: named.products, cell: ({ product }) => product },
      { header: "Period", shown: named.periods, cell: ({ period }) => period },
    ],
    "The cut in a lane's cost per tonne at which it would be used.",
  );
}

function shortageTables({ gaps, blockedBy }: Shortage, named: Named): Table[] {
  return [
    tableOf("Demand that cannot be met", gaps, [
      { header: "Region", cell: ({ region }) => region },
      { header: "Product", shown: named.products, cell: ({ product }) => product },
      { header: "Period", shown: named.periods, cell: ({ period }) => period },
      { header: "Short", unit: "t", cell: ({ tonnes }) => tonnes },
      { header: "Because", cell: ({ reason }) => reason },
    ]),
    tableOf("Capacities that block", blockedBy, capacityColumns(blockedBy, named)),
  ];
}
