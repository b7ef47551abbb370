import fc from "fast-check";
import { randomMarkets } from "../../../scenario/src/market/testing/plain.js";
import { maybeOf, Random } from "../../../scenario/src/testing/random.js";

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, { arbitrary, weight: 1 });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const record = (fields) => fc.record(fields, { noNullPrototype: true });

/** Sites small enough for brute force, which mix every field. */
export const smallScenarios = pick([1, 6], [1, 5], [2, 3], [2, 4]).chain(([engines, periods]) => {
  const list = (value) => fc.array(value, { minLength: periods, maxLength: periods });
  const series = (value) => fc.oneof(value, list(value));
  const unit = (name) =>
    record({
      name: fc.constant(name),
      minPower: maybe(pick(50, 200, 400)),
      maxPower: fc.oneof(
        between(400, 900),
        list(pick(0, 450, 600, 800, 800)).map((kw) => kw.with(1, 700)),
      ),
      gas: record({ idle: pick(0, 20), perKwh: pick(0.35, 0.5) }),
      emissions: maybe(record({ idle: pick(0, 40), perKwh: pick(0.1, 0.3) })),
      mustRun: rarely(fc.boolean()),
      startCost: maybe(between(0, 20)),
      runningCost: maybe(between(0, 10)),
      minUpHours: maybe(pick(0.75, 1, 2, 3)),
      minDownHours: maybe(pick(0.5, 1.5, 2, 9)),
      maxStarts: rarely(between(0, 2)),
      maxRamp: maybe(between(0, 300)),
      initial: maybe(record({ on: fc.boolean(), hours: pick(0, 0.5, 1, 12) })),
    });
  const limit = record({
    name: fc.constant("Limit"),
    on: pick("gas", "emissions"),
    units: maybe(fc.constant(["A"])),
    perHour: maybe(record({ min: rarely(series(between(0, 100))), max: maybe(series(between(100, 400))) })),
    total: record({ min: rarely(between(0, 200)), max: maybe(between(200, 1200)) }),
  });
  return record({
    prices: list(between(-60, 160)),
    stepMinutes: pick(30, 60),
    ownUse: maybe(series(between(0, 300))),
    importSurcharge: maybe(between(0, 120)),
    exportLimit: rarely(series(between(0, 900))),
    units: fc.tuple(...["A", "B"].slice(0, engines).map(unit)),
    limits: fc.array(limit, { maxLength: 1 }),
    supply: maybe(
      record({
        production: series(between(50, 500)),
        storage: maybe(
          record({ capacity: between(300, 700), initial: maybe(between(0, 300)), final: maybe(between(0, 300)) }),
        ),
        flare: maybe(record({ max: maybe(between(0, 400)), cost: maybe(pick(0.01, 0.2)) })),
      }),
    ),
  });
});

/** One of those sites with any mix of heat, a premium, a gas price and markets. */
export function randomPlant(seed) {
  const [site] = fc.sample(smallScenarios, { seed, numRuns: 1 });
  const random = new Random(Math.imul(seed, 0x9e3779b1));
  const some = maybeOf(random);
  const figure = (least, most, scale = 1) => scale * random.between(least, most);
  const series = (make) => (random.chance(0.4) ? site.prices.map(make) : make());
  const heat = some(0.5, () => ({
    demand: series(() => figure(0, 6, 100)),
    price: some(0.5, () => series(() => figure(0, 60))),
    storage: some(0.6, () => ({
      capacity: 900,
      initial: figure(0, 9, 100),
      final: figure(0, 6, 100),
      lossPerHour: figure(0, 3),
    })),
    boiler: some(0.7, () => ({ max: some(0.4, () => 400), cost: figure(0, 120), gas: some(0.5, () => 0.2) })),
    maxDump: some(0.4, () => figure(0, 5, 100)),
  }));
  for (const unit of site.units) {
    if (heat) unit.heat = some(0.8, () => ({ idle: figure(0, 1, 60), perKwh: figure(8, 11, 0.1) }));
    if (unit.initial?.on) unit.initial.power = some(0.6, () => figure(0, 9, 100));
  }
  const storage = site.supply?.storage;
  if (storage) storage.min = some(0.4, () => figure(0, 2, 50));
  const sizes = {
    power: 1000,
    on: 2,
    gas: 400,
    ...(site.supply && { flare: 200 }),
    ...(storage && { storage: 400 }),
    money: 1,
  };
  const markets = randomMarkets(random, site, { units: site.units.map(({ name }) => name), size: 600, sizes });
  for (const reserve of storage ? (markets.reserves ?? []) : []) reserve.backedHours = some(0.6, () => figure(0, 4));
  return {
    ...site,
    ...markets,
    heat,
    gasPrice: some(0.3, () => series(() => figure(-1, 25, 0.01))),
    premium: some(0.5, () => ({
      amount: series(() => figure(0, 9, 15)),
      minPrice: some(0.5, () => figure(0, 60)),
      maxEnergy: some(0.5, () => figure(0, 15, 0.1)),
    })),
  };
}
