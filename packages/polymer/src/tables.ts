import { type Cell, capitalise, sum, type Table, tableOf, tidy } from "@kilter/scenario";
import type { PolymerScenario } from "./schema.js";
import type { Capacity, PolymerPlan, Shortage } from "./types.js";

/** Columns for the product and the period, where the scenario names any. */
interface Keys {
  product<Item>(cell: (item: Item) => string | undefined): Columns<Item>;
  period<Item>(cell: (item: Item) => string | undefined, header?: string): Columns<Item>;
}
type Columns<Item> = { header: string; unit?: string; cell: (item: Item) => Cell | undefined }[];

export function tablesOf(plan: PolymerPlan, { products, periods }: PolymerScenario): Table[] {
  const keys: Keys = {
    product: (cell) => (products ? [{ header: "Product", cell }] : []),
    period: (cell, header = "Period") => (periods ? [{ header, cell }] : []),
  };
  const details = [
    ...(plan.shortage ? shortageTables(plan.shortage, keys) : []),
    costTable(plan),
    productionTable(plan, keys, products !== undefined),
    stockTable(plan, keys),
    regionTable(plan),
    ...(products || periods ? [demandTable(plan, keys)] : []),
    bottleneckTable(plan, keys),
    unusedLaneTable(plan, keys),
  ];
  return [shipmentTable(plan, keys), ...details.filter(({ rows }) => rows.length > 0)];
}

function shipmentTable({ shipments }: PolymerPlan, keys: Keys): Table {
  type Item = (typeof shipments)[number];
  const takesTime = shipments.some(({ departs, arrives }) => departs !== arrives);
  return tableOf("Shipments", shipments, [
    ...keys.period<Item>(({ departs }) => departs, takesTime ? "Departs" : "Period"),
    ...(takesTime ? keys.period<Item>(({ arrives }) => arrives, "Arrives") : []),
    { header: "From", cell: ({ from }) => from },
    { header: "To", cell: ({ to }) => to },
    ...keys.product<Item>(({ product }) => product),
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

function productionTable({ plants, periods, products }: PolymerPlan, keys: Keys, byProduct: boolean): Table {
  const rows = plants.flatMap((plant) => periods.map((period, at) => ({ plant, period, at })));
  type Item = (typeof rows)[number];
  const load = ({ plant: { output, capacity }, at }: Item) => (capacity[at] ? (100 * output[at]) / capacity[at] : null);
  return tableOf("Production", rows, [
    { header: "Plant", cell: ({ plant }) => plant.name },
    ...keys.period<Item>(({ period }) => period),
    ...(byProduct ? products : []).map((header, product) => ({
      header,
      unit: "t",
      cell: ({ plant, at }: Item) => plant.products[product].output[at],
    })),
    { header: "Output", unit: "t", cell: ({ plant, at }) => plant.output[at] },
    { header: "Capacity", unit: "t", cell: ({ plant, at }) => plant.capacity[at] },
    { header: "Load", unit: "%", decimals: 1, cell: load },
  ]);
}

function stockTable({ warehouses, periods }: PolymerPlan, keys: Keys): Table {
  const rows = warehouses.flatMap(({ name, products }) =>
    products.flatMap((own) => periods.map((period, at) => ({ name, product: own.name, period, stock: own.stock[at] }))),
  );
  type Item = (typeof rows)[number];
  return tableOf("Closing stock", rows, [
    { header: "Warehouse", cell: ({ name }) => name },
    ...keys.product<Item>(({ product }) => product),
    ...keys.period<Item>(({ period }) => period),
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

function demandTable({ regions, periods }: PolymerPlan, keys: Keys): Table {
  const rows = regions.flatMap(({ name, products }) =>
    products.flatMap((own) => periods.flatMap((period, at) => (own.demand[at] > 0 ? [{ name, own, period, at }] : []))),
  );
  type Item = (typeof rows)[number];
  return tableOf("Demand", rows, [
    { header: "Region", cell: ({ name }) => name },
    ...keys.product<Item>(({ own }) => own.name),
    ...keys.period<Item>(({ period }) => period),
    { header: "Demand", unit: "t", cell: ({ own, at }) => own.demand[at] },
    { header: "Unmet", unit: "t", cell: ({ own, at }) => own.unmet[at] },
    { header: "Marginal cost", cell: ({ own, at }) => own.marginalCost[at] },
  ]);
}

function capacityColumns(keys: Keys): Columns<Capacity> {
  return [
    { header: "Kind", cell: ({ kind }) => kind },
    { header: "Where", cell: ({ name }) => name },
    ...keys.period<Capacity>(({ period }) => period),
    { header: "Capacity", unit: "t", cell: ({ tonnes }) => tonnes },
  ];
}

function bottleneckTable({ bottlenecks }: PolymerPlan, keys: Keys): Table {
  return tableOf("Bottlenecks", bottlenecks, [
    ...capacityColumns(keys),
    { header: "A tonne more saves", cell: ({ value }) => value },
  ]);
}

function unusedLaneTable({ unusedLanes }: PolymerPlan, keys: Keys): Table {
  type Item = (typeof unusedLanes)[number];
  return tableOf(
    "Unused lanes",
    unusedLanes.filter(({ cheaperBy }) => cheaperBy !== undefined),
    [
      { header: "From", cell: ({ from }) => from },
      { header: "To", cell: ({ to }) => to },
      { header: "Must be cheaper by", cell: ({ cheaperBy }) => cheaperBy },
      ...keys.product<Item>(({ product }) => product),
      ...keys.period<Item>(({ period }) => period),
    ],
    "The cut in a lane's cost per tonne at which it would be used.",
  );
}

function shortageTables({ gaps, blockedBy }: Shortage, keys: Keys): Table[] {
  type Item = (typeof gaps)[number];
  return [
    tableOf("Demand that cannot be met", gaps, [
      { header: "Region", cell: ({ region }) => region },
      ...keys.product<Item>(({ product }) => product),
      ...keys.period<Item>(({ period }) => period),
      { header: "Short", unit: "t", cell: ({ tonnes }) => tonnes },
      { header: "Because", cell: ({ reason }) => reason },
    ]),
    tableOf("Capacities that block", blockedBy, capacityColumns(keys)),
  ];
}
