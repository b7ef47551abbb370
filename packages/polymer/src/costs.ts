import { at, capitalise, sum, tidy } from "@kilter/scenario";
import type { Chain } from "./chain.js";
import { type Amounts, allProducts, type Move, type Movements, zeros } from "./movements.js";
import type { Costs, PolymerPlan } from "./types.js";

export function costsOf(chain: Chain, { moves, made, stock }: Movements, unmet: Amounts): Costs {
  const { plants, warehouses, regions } = chain;
  const runs = (plant: number) => allProducts(made[plant]).filter((tonnes) => tonnes > 0).length;
  const parts = {
    production: priced(made, (plant, product, period) => at(plants[plant].cost[product], period, 0)),
    fixed: tidy(sum(plants.map(({ fixedCost }, plant) => fixedCost * runs(plant)))),
    transport: tidy(sum(moves.map(({ route, period, tonnes }) => tonnes * at(route.cost, period)))),
    holding: priced(stock, (warehouse, _, period) => at(warehouses[warehouse].holdingCost, period)),
    shortfall: priced(unmet, (region, product) => regions[region].shortfallCost[product] ?? 0),
  };
  return { ...parts, total: tidy(sum(Object.values(parts))) };
}

function priced(amounts: Amounts, price: (site: number, product: number, period: number) => number): number {
  let total = 0;
  for (const [site, byProduct] of amounts.entries())
    for (const [product, byPeriod] of byProduct.entries())
      for (const [period, tonnes] of byPeriod.entries()) total += tonnes * price(site, product, period);
  return tidy(total);
}

/**
 * By region, the cost of all that lanes bring to it. A plant's fixed cost is spread over the period's output, and a
 * warehouse passes goods on at their weighted average cost. Opening stock and goods on their way count as paid for.
 */
export function costsToServe(chain: Chain, { moves, made, stock }: Movements): number[] {
  const output = made.map(allProducts);
  const average = zeros(chain, chain.warehouses);
  const landed = ({ route, product, period, tonnes }: Move) => {
    const freight = at(route.cost, period);
    if (route.plant < 0) return tonnes * (average[route.source][product][period] + freight);
    const { cost, fixedCost } = chain.plants[route.plant];
    return tonnes * (at(cost[product], period, 0) + fixedCost / output[route.plant][period] + freight);
  };

  const inbound = chain.warehouses.map(() => chain.products.map(() => chain.periods.map((): Move[] => [])));
  for (const move of moves)
    if (move.route.depot >= 0) inbound[move.route.depot][move.product][move.period + move.route.leadTime].push(move);
  const averageAt = (place: number, product: number, period: number) => {
    const { initialStock, arrivals, holdingCost } = chain.warehouses[place];
    const kept = period > 0 ? stock[place][product][period - 1] : initialStock[product];
    const worth = period > 0 ? kept * (average[place][product][period - 1] + at(holdingCost, period - 1)) : 0;
    const received = inbound[place][product][period];
    const tonnes = kept + at(arrivals[product], period) + sum(received.map((move) => move.tonnes));
    return tonnes > 0 ? (worth + sum(received.map(landed))) / tonnes : 0;
  };
  for (const period of chain.periods.keys()) {
    for (const product of chain.products.keys()) {
      // Goods may pass several warehouses within a period, and each sweep follows them one further.
      for (let sweep = 0, changed = true; changed && sweep < chain.warehouses.length; sweep++) {
        changed = false;
        for (const place of chain.warehouses.keys()) {
          const next = averageAt(place, product, period);
          changed ||= next !== average[place][product][period];
          average[place][product][period] = next;
        }
      }
    }
  }

  const totals = chain.regions.map(() => 0);
  for (const move of moves) if (move.route.region >= 0) totals[move.route.region] += landed(move);
  return totals;
}

export function objectiveOf({ cost: { total: _, ...kinds } }: PolymerPlan): Record<string, number> {
  return Object.fromEntries(Object.entries(kinds).map(([kind, amount]) => [capitalise(kind), amount]));
}
