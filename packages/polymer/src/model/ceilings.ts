// How much a shipment can usefully carry. These are the coefficients that link flows to yes-or-no decisions: the
// smaller they are, the tighter the relaxation, and the less can leak past a decision that is almost 0.
import { at, sum } from "@kilter/scenario";
import { type Chain, needOf, type Route } from "../chain.js";

export type Ceiling = (route: Route, product: number, departure: number) => number;

/** What the lane's end can take, whatever the capacities. */
export function demandCeiling(chain: Chain): Ceiling {
  const storable = storableOf(chain);
  return ({ region, leadTime }, product, departure) =>
    region >= 0
      ? Math.max(0, needOf(chain.regions[region], product, departure + leadTime))
      : storable[product][departure + leadTime];
}

/** The same, within the capacities of the lane and of its plant. */
export function tightCeiling(chain: Chain): Ceiling {
  const ceiling = demandCeiling(chain);
  return (route, product, departure) =>
    Math.min(
      ceiling(route, product, departure),
      at(route.capacity, departure),
      route.plant >= 0 ? at(chain.plants[route.plant].capacity, departure) : Infinity,
    );
}

/**
 * By product and period, what is worth sending to a warehouse from a plant that need not run: all demand from then
 * on, and the stock at the end. Unless a cost is negative, nothing is gained by ending with more than the final stock.
 */
function storableOf(chain: Chain): number[][] {
  const { periods, products, warehouses, regions } = chain;
  const last = periods.length - 1;
  const mayPayToStock = warehouses.length > 0 && hasNegativeCost(chain);
  return products.map((_, product) => {
    const storable = periods.map(() => 0);
    let total = sum(warehouses.map((store) => (mayPayToStock ? at(store.capacity, last) : store.finalStock[product])));
    for (let period = last; period >= 0; period--) {
      for (const region of regions) total += Math.max(0, needOf(region, product, period));
      storable[period] = total;
    }
    return storable;
  });
}

function hasNegativeCost({ plants, warehouses, routes }: Chain): boolean {
  const costs = [
    plants.flatMap(({ cost }) => cost),
    warehouses.map(({ holdingCost }) => holdingCost),
    routes.map(({ cost }) => cost),
  ];
  return costs.flat(2).some((cost = 0) => cost < 0);
}
