import * as z from "zod";
import {
  addStore,
  at,
  checkSeries,
  definePlanner,
  headerFields,
  horizonOf,
  label,
  marketFields,
  nonNegative,
  rollingFields,
  series,
  sharedFields,
  sum,
  tidy,
} from "../index.js";
import { maybeOf, names } from "./random.js";

function formulate({ prices, orders, vats, cellar }, formulation) {
  const { model, requirements } = formulation;
  const { levels, balances } = addStore(formulation, {
    name: "cellar",
    initial: cellar.initial,
    supply: prices.map((_, period) => -at(orders, period)),
    max: cellar.capacity,
    final: cellar.final,
    wording: {
      max: { subject: "the cellar", unit: "hl", path: ["cellar", "capacity"] },
      final: { subject: "the beer left", unit: "hl", weight: 0.5, path: ["cellar", "final"] },
    },
  });
  const brewed = vats.map(({ name, capacity, setUp }, vat) =>
    prices.map((price, period) => {
      const amount = model.variable(name, { max: at(capacity, period), cost: price, stage: period });
      const wording = { subject: `the brew of ${name}`, unit: "hl", period, weight: 2 };
      requirements?.bound(amount, "upper", { ...wording, path: ["vats", vat, "capacity"] });
      model.addTerm(balances[period], -1, amount);
      if (!setUp || requirements) return amount;
      const used = model.binary(`${name} is used`, { cost: setUp, stage: period });
      const gate = model.row(`${name} if used`, [[1, amount]], { max: 0 });
      model.addTerm(gate, -at(capacity, period), used);
      formulation.gate(gate, used);
      return amount;
    }),
  );
  const vat = { names: vats.map(({ name }) => name), groups: new Map([["All", vats.map(({ name }) => name)]]) };
  formulation.quantity("brewed", {
    by: { vat },
    unit: "hl",
    decision: "now",
    at: (own, period) => [[1, brewed[own][period]]],
  });
  formulation.quantity("stock", { at: (period) => [[1, levels[period]]] });
  return { prices, vats, brewed, levels };
}

/** The smallest planner that is one formulation: vats brew each period's orders, at that period's price. */
export const brewery = definePlanner({
  name: "brewery",
  summary: "The cheapest brew",
  schema: z.strictObject({
    ...headerFields("brewery"),
    ...marketFields,
    orders: series(nonNegative),
    vats: z.array(z.strictObject({ name: label, capacity: series(nonNegative), setUp: nonNegative.optional() })),
    cellar: z.strictObject({ capacity: nonNegative, initial: nonNegative.optional(), final: nonNegative.optional() }),
    ...sharedFields,
    ...rollingFields,
  }),
  rules: [({ orders, prices }) => checkSeries(orders, prices.length, ["orders"])],
  sense: () => "minimize",
  timeline: horizonOf,
  formulate,
  read({ prices, vats, brewed, levels }, values) {
    const brews = vats.map(({ name }, vat) => ({ name, amounts: brewed[vat].map((own) => tidy(values[own])) }));
    const malt = prices.map((price, period) => price * sum(brews.map(({ amounts }) => amounts[period])));
    const setUps = sum(brews.map(({ amounts }, vat) => (vats[vat].setUp ?? 0) * amounts.filter(Boolean).length));
    return { brews, stock: levels.map((level) => tidy(values[level])), malt, setUps };
  },
  objective: ({ malt, setUps }) => ({ Malt: sum(malt), "Set-ups": setUps }),
  amounts: ({ brews, stock }) => [
    ...brews.map(({ name, amounts }) => ({ of: "brewed", where: { vat: name }, value: amounts, unit: "hl" })),
    { of: "stock", value: stock, derived: true },
  ],
  idle: () => [],
  advance: (rest, { stock }, periods) => ({ ...rest, cellar: { ...rest.cellar, initial: stock[periods - 1] } }),
  flows: ({ malt }) => [{ label: "Malt", values: malt }],
  describe: ({ stock }) => ({
    answer: "Brewed.",
    figures: [],
    charts: [],
    tables: [{ title: "Cellar", columns: [{ header: "Stock" }], rows: stock.map((level) => [level]) }],
    notes: [],
  }),
  examples: () => [],
  starter: () => smallBrewery(),
});

/** The cheapest plan brews 10, 0 and 2 hl in all, for 14. */
export function smallBrewery(more = {}) {
  const vats = [
    { name: "Copper", capacity: 6 },
    { name: "Steel", capacity: 6 },
  ];
  return { prices: [1, 5, 2], orders: 4, vats, cellar: { capacity: 6 }, ...more };
}

export function randomBrewery(random, { futures = 0, setUps = false, tight = false } = {}) {
  const maybe = maybeOf(random);
  const periods = random.between(2, 6);
  const list = (least, most) => Array.from({ length: periods }, () => random.between(100 * least, 100 * most) / 97);
  const vats = names("V", random.between(1, 3)).map((name) => ({
    name,
    capacity: random.chance(0.5) ? list(tight ? 0 : 5, 9) : list(tight ? 1 : 5, 9)[0],
    setUp: setUps ? random.between(1, 9) : undefined,
  }));
  const term = { of: "brewed", where: { vat: "V1" }, times: random.pick([1, 0.7]) };
  const scenario = {
    prices: list(-1, 9),
    orders: list(0, tight ? 15 : 6),
    vats,
    cellar: {
      capacity: random.between(2, 12),
      initial: maybe(0.5, () => 2),
      final: maybe(0.4, () => random.between(1, 9)),
    },
    constraints: maybe(0.5, () => [
      {
        name: "Rule",
        terms: [term],
        eachPeriod: random.chance(0.5),
        [random.pick(["min", "max"])]: list(2, 9)[0],
        penalty: maybe(0.5, () => 3),
      },
    ]),
    ...(futures > 0 && {
      futures: names("F", futures).map((name) => ({
        name,
        set: {
          prices: list(-1, 9),
          orders: maybe(0.7, () => list(0, 6)),
          "vats.V1.capacity": maybe(0.3, () => list(3, 9)),
        },
      })),
      firstPeriods: random.between(1, 2),
      risk: maybe(0.6, () => ({ weight: random.pick([30, 100]), tail: random.pick([10, 45]) })),
    }),
  };
  return JSON.parse(JSON.stringify(scenario));
}
