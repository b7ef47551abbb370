// What is allowed, but probably not meant.
import { at, formatAmount, formatList, largest, sum } from "@kilter/scenario";
import { type Chain, chainOf, type Factory, isKeyed, mostOutputOf } from "./chain.js";
import type { PolymerScenario } from "./schema.js";

export function warningsOf(scenario: PolymerScenario): string[] {
  const starts = new Set(scenario.lanes.map(({ from }) => from));
  // The lanes are most of a large scenario, and only their starts matter here.
  const chain = chainOf({ ...scenario, lanes: [] });
  return [
    ...chain.plants
      .filter(({ name }) => !starts.has(name))
      .map(({ name }) => `No lane leaves ${name}, so it can make nothing.`),
    ...chain.plants.flatMap((plant) => [...minimumWarnings(chain, plant)]),
    ...stockWarnings(chain, scenario),
    ...chain.materials
      .filter((_, material) => chain.plants.every(({ uses }) => largest(uses[material]) === 0))
      .map(({ name }) => `No plant uses ${name}, so its price and supply change nothing.`),
  ];
}

function* minimumWarnings({ periods, products }: Chain, plant: Factory): Iterable<string> {
  const { name, minWhenRunning, line } = plant;
  const isBeyond = (least: (period: number) => number, product?: number) =>
    periods.every((_, period) => least(period) > mostOutputOf(plant, period, product));
  if (isBeyond((period) => at(minWhenRunning, period)))
    yield `The minWhenRunning of ${name} is more than it can make in a period, so it never runs.`;
  const barred = line?.products.filter((product) => isBeyond(() => line.minLot[product], product)) ?? [];
  if (barred.length === 0) return;
  const grades = formatList(barred.map((product) => products[product]));
  yield `At ${name}, the minLot of ${grades} is more than it can make in a period, so it never changes to that.`;
}

function* stockWarnings({ products, warehouses }: Chain, scenario: PolymerScenario): Iterable<string> {
  for (const [place, { name, capacity, initialStock }] of warehouses.entries()) {
    const [stock, room] = [sum(initialStock), at(capacity, 0)];
    if (stock <= room * (1 + 4 * Number.EPSILON)) continue;
    const isRepeated = products.length > 1 && !isKeyed(scenario.warehouses?.[place].initialStock);
    const why = isRepeated ? ` A plain initialStock holds for each of the ${products.length} products.` : "";
    yield `${name} starts with ${formatAmount(stock, "t")}, above its capacity of ${formatAmount(room, "t")}.${why}`;
  }
}
