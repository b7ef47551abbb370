import { at, capitalise, sum, tidy } from "@kilter/scenario";
import { billOf, type Chain } from "./chain.js";
import { type Amounts, allProducts, type Move, type Movements, zeros } from "./movements.js";
import type { Costs, PolymerPlan } from "./types.js";

export function costsOf(chain: Chain, movements: Movements): Costs {
  const { plants, warehouses, regions } = chain;
  const { moves, convoys, made, stock, unmet, owed, sequences, open } = movements;
  const runs = (plant: number) => allProducts(made[plant]).filter((tonnes) => tonnes > 0).length;
  const total = (amounts: readonly number[]) => tidy(sum(amounts));
  const always = {
    production: priced(made, (plant, product, period) => at(plants[plant].cost[product], period, 0)),
    fixed: total(plants.map(({ fixedCost }, plant) => fixedCost * runs(plant))),
    transport: total(moves.map(({ tonnes, freight }) => tonnes * freight)),
    holding: priced(stock, (warehouse, _, period) => at(warehouses[warehouse].holdingCost, period)),
    shortfall: priced(unmet, (region, product) => regions[region].shortfallCost[product] ?? 0),
  };
  const others = Object.entries({
    materials: priced(made, (plant, product, period) => billOf(chain, plants[plant], product, period)),
    changeovers: total(sequences.flat().flatMap(({ changes }) => changes.map(({ cost }) => cost))),
    opening: total([...plants, ...warehouses].map(({ openingCost = 0 }, site) => (open[site] ? openingCost : 0))),
    trucks: total(convoys.map(({ cost }) => cost)),
    handling: total(
      moves.map(({ route, period, tonnes }) => tonnes * at(warehouses[route.source]?.handlingCost, period, 0)),
    ),
    backorders: priced(owed, (region, product) => regions[region].backorderCost[product] ?? 0),
  });
  const kinds = { ...always, ...Object.fromEntries(others.filter(([, amount]) => amount !== 0)) };
  return { ...kinds, total: total(Object.values(kinds)) };
}

export function revenueOf({ regions }: Chain, { unmet }: Movements): number {
  const sold = unmet.map((byProduct, region) =>
    byProduct.map((lost, product) =>
      lost.map((tonnes, period) => at(regions[region].demand[product], period) - tonnes),
    ),
  );
  return priced(sold, (region, product, period) => at(regions[region].price[product], period));
}

export function objectiveOf({ cost: { total: _, ...kinds }, revenue }: PolymerPlan): Record<string, number> {
  const costs = Object.entries<number>(kinds).map(([kind, cost]) => [
    capitalise(kind),
    revenue === undefined ? cost : -cost,
  ]);
  return Object.fromEntries(revenue === undefined ? costs : [["Revenue", revenue], ...costs]);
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
export function costsToServe(chain: Chain, { moves, convoys, made, stock }: Movements): number[] {
  const output = made.map(allProducts);
  const average = zeros(chain, chain.warehouses);
  const trucking = new Map(
    convoys.map(({ route, period, tonnes, cost }) => [`${route.lane} ${period}`, cost / tonnes]),
  );
  const landed = ({ route, product, period, tonnes, freight }: Move) => {
    const carriage = freight + ((route.truck && trucking.get(`${route.lane} ${period}`)) ?? 0);
    if (route.plant < 0)
      return (
        tonnes *
        (average[route.source][product][period] + at(chain.warehouses[route.source].handlingCost, period) + carriage)
      );
    const plant = chain.plants[route.plant];
    const making = at(plant.cost[product], period, 0) + billOf(chain, plant, product, period);
    return tonnes * (making + plant.fixedCost / output[route.plant][period] + carriage);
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
