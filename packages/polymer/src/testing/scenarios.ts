import { maybeOf, names, type Random } from "../../../scenario/src/testing/random.js";
import type { PolymerScenario } from "../schema.js";

export { forSeeds } from "../../../scenario/src/testing/random.js";

/** Any mix of the fields. Amounts are multiples of 10, so that many optima are degenerate. */
export function randomScenario(random: Random, { decisions = true, size = 3 } = {}): PolymerScenario {
  const maybe = maybeOf(random);
  const periods = maybe(0.8, () => names("M", random.between(1, size + 1)));
  const products = maybe(0.5, () => names("G", random.between(1, 3)));
  const { series, byProduct } = fieldsOf(random, periods, products);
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
  const keys = product ? scenario.products : entry[field].constructor === Object && Object.keys(entry[field]);
  entry[field] = keys ? Object.fromEntries(keys.map((name) => [name, spelt(name)])) : spelt(product);
  return copy;
}

/** A random scenario with lines, materials, sites to open, backorders, trucks, prices and rules mixed in. */
export function randomSite(random: Random, { size = 2, rules = true } = {}): PolymerScenario {
  const scenario = randomScenario(random, { size });
  const { periods, products, plants, warehouses, regions, lanes } = scenario;
  const [maybe, often] = [maybeOf(random), random.pick([0.15, 0.3, 0.5])];
  const some = (make) => maybe(often, make);
  const { series, byProduct } = fieldsOf(random, periods, products);
  const between =
    (least, most, times = 1) =>
    () =>
      times * random.between(least, most);
  const anyProduct = () => maybe(0.6, () => random.pick(products));

  scenario.materials = some(() =>
    names("E", 2).map((name) => ({
      name,
      price: maybe(0.8, () => series(between(0, 20))),
      available: maybe(0.6, () => series(between(5, 40, 10))),
    })),
  );
  for (const plant of plants) {
    if (plant.capacity === 1e7) plant.capacity = 2000;
    if (scenario.materials) plant.uses = { E1: byProduct(between(0, 4, 0.5)), E2: some(between(1, 2)) };
    if (random.chance(often)) {
      Object.assign(plant, { hours: series(between(2, 10, 10)), rate: byProduct(between(1, 8)) });
      if (random.chance(0.5)) plant.capacity = undefined;
    }
    plant.minWhenRunning = some(() => series(between(0, 12, 10)));
    plant.openingCost = some(between(0, 30, 100));
    if (!products || !random.chance(2 * often)) continue;
    const changeover = (from, to) => ({
      from,
      to: to === from ? undefined : to,
      cost: maybe(0.8, between(0, 40, 10)),
      hours: plant.hours && maybe(0.7, between(0, 20)),
    });
    plant.changeovers = names("", random.between(0, 4)).map(() => changeover(anyProduct(), anyProduct()));
    plant.initialProduct = maybe(0.6, () => random.pick(products.filter((product) => makes(plant, product))));
    plant.minLot = maybe(0.6, () => byProduct(between(0, 14, 10)));
  }
  for (const store of warehouses) {
    store.openingCost = some(between(0, 10, 100));
    store.minStock = some(() => byProduct(() => series(between(0, 2, 10))));
    store.throughput = some(() => series(between(0, 15, 10)));
    store.handlingCost = some(() => series(between(0, 6)));
  }
  const sells = random.chance(often);
  for (const region of regions) {
    region.price = maybe(sells ? 0.8 : 0, () => byProduct(() => series(between(30, 120))));
    region.backorderCost = some(() => byProduct(between(0, 12)));
  }
  for (const lane of lanes) {
    // A round trip that pays has no end, and the naive model's one large coefficient would hide that.
    if (lane.from.startsWith("W") && lane.to.startsWith("W")) lane.capacity ??= 300;
    if (random.chance(often / 2)) lane.cost = byProduct(() => series(between(0, 30)));
    lane.truck = maybe(often / 4, () => ({ size: random.pick([25, 40, 1000]), cost: random.between(0, 200) }));
  }

  const term = () => ({
    times: random.pick([undefined, 2, -0.5]),
    ...random.pick([
      { of: "production", where: { plant: random.pick(plants).name } },
      { of: "unmet", where: { region: random.pick(regions).name } },
      ...lanes.slice(0, 2).map(({ from, to }) => ({ of: "shipment", where: { from, to } })),
      ...warehouses.map(({ name }) => ({ of: "stock", where: { warehouse: name } })),
      ...[...plants, ...warehouses].flatMap(({ name, openingCost }) =>
        openingCost === undefined ? [] : { of: "open", where: { site: name }, times: 50 },
      ),
    ]),
  });
  scenario.constraints = maybe(rules ? often : 0, () =>
    names("Rule ", random.between(1, 2)).map((name) => ({
      name,
      terms: names("", random.between(1, 2)).map(term),
      [random.pick(["min", "max"])]: 10 * random.between(0, 25),
      eachPeriod: random.chance(0.4),
      penalty: maybe(0.5, between(1, 200)),
    })),
  );
  return JSON.parse(JSON.stringify(scenario));
}

/** Lines of four grades, whose cheapest changeovers form circles, with demand that is worth every lot. */
export function randomLines(random: Random): PolymerScenario {
  const [maybe, periods, products] = [maybeOf(random), names("W", random.between(2, 4)), names("G", 4)];
  const { series, byProduct } = fieldsOf(random, periods, products);
  const tonnes = (most) => () => 10 * random.between(0, most);
  const plants = names("P", random.pick([1, 1, 2])).map((name) => ({
    name,
    cost: byProduct(() => random.between(0, 5)),
    ...random.pick([
      { capacity: series(tonnes(12)) },
      { hours: series(tonnes(6)), rate: byProduct(() => random.between(1, 4)) },
    ]),
    minLot: maybe(0.7, () => byProduct(tonnes(6))),
    changeovers: products.flatMap((from, at) =>
      products
        .filter((to) => to !== from && random.chance(0.9))
        .map((to, other) => ({ from, to, cost: random.between(0, at === 3 || other === 2 ? 400 : 40) })),
    ),
  }));
  const regions = names("R", 2).map((name) => ({
    name,
    demand: byProduct(() => series(tonnes(2))),
    shortfallCost: random.between(20, 60),
    backorderCost: maybe(0.4, () => byProduct(() => random.between(0, 9))),
  }));
  const store = {
    name: "Silo",
    holdingCost: random.between(0, 8),
    initialStock: maybe(0.5, () => byProduct(tonnes(3))),
  };
  Object.assign(store, {
    minStock: maybe(0.3, () => byProduct(() => series(tonnes(1)))),
    arrivals: maybe(0.2, () => series(tonnes(1))),
  });
  const lane = (from, to) => ({ from, to, cost: random.between(0, 3), leadTime: maybe(0.25, () => 1) });
  const lanes = [
    ...plants.map(({ name }) => lane(name, "Silo")),
    ...regions.map(({ name }) => lane("Silo", name)),
    lane("P1", "R1"),
  ];
  return JSON.parse(JSON.stringify({ periods, products, plants, warehouses: [store], regions, lanes }));
}

function fieldsOf(random, periods, products) {
  return {
    series: (each) => (random.chance(0.5) ? each() : (periods ?? [0]).map(each)),
    byProduct: (each) =>
      products && random.chance(0.7)
        ? Object.fromEntries(products.filter(() => random.chance(0.85)).map((name) => [name, each()]))
        : each(),
  };
}

export function makes({ cost, rate = 1 }, product) {
  return [cost, rate].every((field) => figureOf(field, product, 0) !== undefined);
}

export function changeoverOf({ changeovers }, before, after) {
  return changeovers.findLast(({ from = before, to = after }) => from === before && to === after);
}

export function isAlwaysOpen({ initialStock = 0, arrivals = 0, minProduction = 0 }) {
  const figures = (field) => (typeof field === "number" ? field : Object.values(field).flatMap(figures));
  return figures([initialStock, arrivals, minProduction]).some((tonnes) => tonnes > 0);
}
