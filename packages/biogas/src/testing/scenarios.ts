import fc from "fast-check";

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
