import { maybeOf, names, type Random } from "../../../scenario/src/testing/random.js";
import type { PolymerScenario } from "../schema.js";

export { forSeeds } from "../../../scenario/src/testing/random.js";

/** Any mix of the fields. Amounts are multiples of 10, so that many optima are degenerate. */
export function randomScenario(random: Random, { decisions = true, size = 3 } = {}): PolymerScenario {
  const maybe = maybeOf(random);
  const periods = maybe(0.8, () => names("M", random.between(1, size + 1)));
  const products = maybe(0.5, () => names("G", random.between(1, 3)));
  const series = (each) => (random.chance(0.5) ? each() : (periods ?? [0]).map(each));
  const byProduct = (each) =>
    products && random.chance(0.7)
      ? Object.fromEntries(products.filter(() => random.chance(0.85)).map((name) => [name, each()]))
      : each();
  const tonnes = (least, most) => () => 10 * random.between(least, most);
  const lowest = random.chance(0.1) ? -8 : 0;
  const money = (most) => () => random.between(lowest, most);
  const [withFixed, withSingle, lenient] = [
    decisions && random.chance(0.6),
    decisions && random.chance(0.5),
    random.next(),
  ];

  const plants = names("P", random.between(1, size + 1)).map((name) => ({
    name,
    capacity: random.chance(0.1) ? 1e7 : series(tonnes(3, 30)),
    cost: byProduct(() => series(money(40))),
    minProduction: maybe(0.15, () => series(tonnes(0, 3))),
    fixedCost: maybe(withFixed ? 0.8 : 0, () => random.between(0, 2000)),
  }));
  const warehouses = names("W", random.between(0, size)).map((name) => ({
    name,
    capacity: maybe(0.7, () => series(tonnes(3, 15))),
    holdingCost: maybe(0.8, () => series(money(5))),
    initialStock: maybe(0.3, () => byProduct(tonnes(0, 4))),
    finalStock: maybe(0.3, () => byProduct(tonnes(0, 2))),
    arrivals: maybe(0.2, () => byProduct(() => series(tonnes(0, 2)))),
  }));
  const regions = names("R", random.between(1, size + 2)).map((name) => ({
    name,
    demand: byProduct(() => series(tonnes(0, 8))),
    shortfallCost: maybe(0.3 + lenient, () => byProduct(() => random.between(20, 150))),
    singleSource: maybe(withSingle ? 0.6 : 0, () => true),
    arrivals: maybe(0.08, () => byProduct(() => series(tonnes(0, 1)))),
  }));
  const lanes = [...plants, ...warehouses].flatMap(({ name: from }) =>
    [...warehouses, ...regions].flatMap(({ name: to }) =>
      Array.from({ length: from === to ? 0 : random.pick([0, 1, 1, 1, 1, 2]) }, () => ({
        from,
        to,
        cost: series(money(30)),
        capacity: maybe(0.5, () => series(tonnes(0, 10))),
        leadTime: maybe(0.25, () => random.between(0, 2)),
      })),
    ),
  );
  return JSON.parse(JSON.stringify({ periods, products, plants, warehouses, regions, lanes }));
}

/** A field's value for a product and a period, read afresh from the manual. */
export function figureOf(field, product, period, absent?) {
  const own = typeof field === "object" && !Array.isArray(field) ? field[product] : field;
  return (Array.isArray(own) ? own[period] : own) ?? absent;
}

/** The scenario with one field changed for one product and period, and spelt out for the others. */
export function withChange(scenario, list, place, field, { product, period, by }) {
  const copy = structuredClone(scenario);
  const entry = copy[list][place];
  const spelt = (name) =>
    (scenario.periods ?? [0]).map(
      (_, at) => figureOf(entry[field], name, at, 0) + (at === period && (!product || name === product) ? by : 0),
    );
  const keyed = product && scenario.products;
  entry[field] = keyed ? Object.fromEntries(scenario.products.map((name) => [name, spelt(name)])) : spelt(product);
  return copy;
}
