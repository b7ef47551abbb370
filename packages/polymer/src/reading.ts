import { type Amount, at, sum, tidy } from "@kilter/scenario";
import type { Chain } from "./chain.js";
import { costsOf, costsToServe } from "./costs.js";
import type { Layout } from "./model/index.js";
import { type Amounts, allProducts, type Movements, movementsOf, unmetOf } from "./movements.js";
import type { PolymerPlan, RegionPlan } from "./types.js";

/** The plan at these values, without its marginal figures. */
export function readPlan(layout: Layout, values: Float64Array): PolymerPlan {
  const { chain } = layout;
  const { periods, products } = chain;
  const movements = movementsOf(chain, layout, values);
  const { moves, made, stock } = movements;
  const unmet = unmetOf(layout, movements, values);
  return {
    periods,
    products,
    cost: costsOf(chain, movements, unmet),
    prices: "none",
    plants: chain.plants.map(({ name, capacity }, plant) => ({
      name,
      capacity: periods.map((_, period) => at(capacity, period)),
      output: allProducts(made[plant]),
      products: products.map((name, product) => ({ name, output: made[plant][product].map(tidy) })),
    })),
    warehouses: chain.warehouses.map(({ name }, warehouse) => ({
      name,
      stock: allProducts(stock[warehouse]),
      products: products.map((name, product) => ({ name, stock: stock[warehouse][product] })),
    })),
    regions: readRegions(chain, movements, unmet),
    shipments: moves.map(({ route: { lane, from, to, cost, leadTime }, product, period, tonnes }) => ({
      lane,
      from,
      to,
      product: products[product],
      departs: periods[period],
      arrives: periods[period + leadTime],
      tonnes,
      cost: tidy(tonnes * at(cost, period)),
    })),
    bottlenecks: [],
    unusedLanes: [],
  };
}

function readRegions(chain: Chain, movements: Movements, unmet: Amounts): RegionPlan[] {
  const costs = costsToServe(chain, movements);
  return chain.regions.map(({ name, demand }, region) => {
    const products = chain.products.map((name, product) => ({
      name,
      demand: chain.periods.map((_, period) => at(demand[product], period)),
      delivered: movements.delivered[region][product].map(tidy),
      unmet: unmet[region][product],
      marginalCost: chain.periods.map(() => null),
    }));
    const total = (field: "demand" | "delivered" | "unmet") => tidy(sum(products.map((own) => sum(own[field]))));
    const averageCost = total("delivered") > 0 ? tidy(costs[region] / total("delivered")) : undefined;
    return { name, demand: total("demand"), unmet: total("unmet"), averageCost, products };
  });
}

export function* amountsOf({ periods, plants, warehouses, regions, shipments }: PolymerPlan): Iterable<Amount> {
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
}
