import { type Amount, at, largest, sum, tidy } from "@kilter/scenario";
import type { Chain } from "./chain.js";
import { costsOf, costsToServe, revenueOf } from "./costs.js";
import type { Layout } from "./model/index.js";
import { allProducts, type Movements, movementsOf } from "./movements.js";
import type { Changeover, MaterialPlan, PlantPlan, PolymerPlan, RegionPlan } from "./types.js";

/** The plan at these values, without its marginal figures. */
export function readPlan(layout: Layout, values: Float64Array): PolymerPlan {
  const { chain } = layout;
  const { periods, products, plants } = chain;
  const movements = movementsOf(layout, values);
  const { moves, convoys, stock, open } = movements;
  const [cost, revenue] = [costsOf(chain, movements), chain.isProfit ? revenueOf(chain, movements) : undefined];
  return {
    periods,
    products,
    cost,
    ...(revenue !== undefined && { revenue, profit: tidy(revenue - cost.total) }),
    prices: "none",
    plants: plants.map((_, plant) => readPlant(chain, movements, plant)),
    warehouses: chain.warehouses.map(({ name, openingCost }, warehouse) => ({
      name,
      ...(openingCost !== undefined && { open: open[plants.length + warehouse] }),
      stock: allProducts(stock[warehouse]),
      products: products.map((name, product) => ({ name, stock: stock[warehouse][product] })),
    })),
    regions: readRegions(chain, movements),
    shipments: moves.map(({ route: { lane, from, to, leadTime }, product, period, tonnes, freight }) => ({
      lane,
      from,
      to,
      product: products[product],
      departs: periods[period],
      arrives: periods[period + leadTime],
      tonnes,
      cost: tidy(tonnes * freight),
    })),
    ...(plants.some(({ line }) => line) && { changeovers: readChangeovers(chain, movements) }),
    ...(chain.routes.some(({ truck }) => truck) && {
      trucks: convoys.map(({ route: { lane, from, to }, period, ...load }) => ({
        lane,
        from,
        to,
        departs: periods[period],
        ...load,
      })),
    }),
    ...(chain.materials.length > 0 && { materials: readMaterials(chain, movements) }),
    bottlenecks: [],
    unusedLanes: [],
  };
}

function readPlant({ periods, products, plants }: Chain, movements: Movements, plant: number): PlantPlan {
  const { name, capacity, cost, hours, rate, line, openingCost } = plants[plant];
  const [made, sequences] = [movements.made[plant], movements.sequences[plant]];
  const output = allProducts(made);
  const used = periods.map((_, period) => {
    const changing = sequences[period]?.changes.map(({ hours }) => hours) ?? [];
    return tidy(sum(changing) + sum(made.map((tonnes, product) => tonnes[period] / rate[product])));
  });
  const fastest = largest(rate.filter((_, product) => cost[product] !== undefined));
  const within = (period: number) =>
    hours === undefined
      ? Infinity
      : tidy(output[period] + fastest * Math.max(0, tidy(at(hours, period) - used[period])));
  return {
    name,
    ...(openingCost !== undefined && { open: movements.open[plant] }),
    capacity: periods.map((_, period) => Math.min(at(capacity, period), within(period))),
    output,
    products: products.map((name, product) => ({ name, output: made[product].map(tidy) })),
    ...(hours !== undefined && { hours: { used, available: periods.map((_, period) => at(hours, period)) } }),
    ...(line && {
      sequences: sequences.map(({ setUp, changes }) =>
        [setUp, ...changes.map(({ to }) => to)].map((product) => products[product]),
      ),
    }),
  };
}

function readChangeovers({ periods, products, plants }: Chain, { sequences }: Movements): Changeover[] {
  return plants.flatMap(({ name: plant }, place) =>
    sequences[place].flatMap(({ changes }, period) =>
      changes.map(({ from, to, ...price }) => ({
        plant,
        period: periods[period],
        from: products[from],
        to: products[to],
        ...price,
      })),
    ),
  );
}

function readMaterials({ periods, materials, plants }: Chain, { made }: Movements): MaterialPlan[] {
  return materials.map(({ name, price, available }, material) => {
    const usedIn = (period: number) =>
      plants.flatMap(({ uses }, plant) =>
        uses[material].map((amount, product) => amount * made[plant][product][period]),
      );
    const used = periods.map((_, period) => tidy(sum(usedIn(period))));
    return {
      name,
      used,
      ...(available !== undefined && { available: periods.map((_, period) => at(available, period)) }),
      cost: used.map((amount, period) => tidy(amount * at(price, period, 0))),
    };
  });
}

function readRegions(chain: Chain, movements: Movements): RegionPlan[] {
  const costs = costsToServe(chain, movements);
  return chain.regions.map(({ name, demand, backorderCost }, region) => {
    const products = chain.products.map((name, product) => ({
      name,
      demand: chain.periods.map((_, period) => at(demand[product], period)),
      delivered: movements.delivered[region][product].map(tidy),
      unmet: movements.unmet[region][product],
      ...(backorderCost[product] !== undefined && { owed: movements.owed[region][product] }),
      marginalCost: chain.periods.map(() => null),
    }));
    const total = (field: "demand" | "delivered" | "unmet") => tidy(sum(products.map((own) => sum(own[field]))));
    const averageCost = total("delivered") > 0 ? tidy(costs[region] / total("delivered")) : undefined;
    return { name, demand: total("demand"), unmet: total("unmet"), averageCost, products };
  });
}

export function* amountsOf({
  periods,
  plants,
  warehouses,
  regions,
  shipments,
  changeovers = [],
}: PolymerPlan): Iterable<Amount> {
  const unit = "t";
  for (const { name: plant, products } of plants)
    for (const { name, output } of products)
      yield { of: "production", where: { plant, product: name }, value: output, unit };
  for (const { name: warehouse, products } of warehouses)
    for (const { name, stock } of products)
      yield { of: "stock", where: { warehouse, product: name }, value: stock, unit };
  for (const { name: region, products } of regions)
    for (const { name, unmet } of products) yield { of: "unmet", where: { region, product: name }, value: unmet, unit };
  const placeOf = new Map(periods.map((name, period) => [name, period]));
  for (const { from, to, product, departs, tonnes } of shipments)
    yield { of: "shipment", where: { from, to, product }, value: tonnes, period: placeOf.get(departs), unit };
  for (const { name: site, open } of [...plants, ...warehouses])
    if (open !== undefined) yield { of: "open", where: { site }, value: Number(open) };
  for (const { plant, period, from, to } of changeovers)
    yield { of: "changeover", where: { plant, from, to }, value: 1, period: placeOf.get(period) };
}
