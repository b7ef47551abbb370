import { maybeOf, names, type Random } from "../../../scenario/src/testing/random.js";
import type { DietScenario } from "../schema.js";

export { forSeeds } from "../../../scenario/src/testing/random.js";

const NUTRIENTS = { protein: [5, 45], fibre: [0, 20], calcium: [1, 5] };

/** Any mix of the fields. Figures are round, so that some optima are degenerate. */
export function randomScenario(random: Random, { decisions = true, confidence = true, size = 8 } = {}): DietScenario {
  const maybe = maybeOf(random);
  const between = (least, most) => () => random.between(least, most);
  const feeds = names("F", random.between(3, size));
  const [discrete, uncertain] = [decisions && random.chance(0.6) ? 0.3 : 0, confidence && random.chance(0.4) ? 0.7 : 0];
  const sure = () => maybe(uncertain, () => random.pick([50, 80, 95, 99]));

  const ingredients = feeds.map((name) => ({
    name,
    price: random.between(2, 14) / 20,
    nutrients: Object.fromEntries(Object.entries(NUTRIENTS).map(([key, range]) => [key, random.between(...range)])),
    available: maybe(0.3, () => 50 * random.between(0, 12)),
    dryMatter: 10 * random.between(3, 10),
    deviations: maybe(uncertain, () => ({ protein: random.between(0, 30) / 10, fibre: random.between(0, 10) / 10 })),
    packSize: maybe(discrete, () => random.pick([10, 25, 12.5])),
    minIfUsed: maybe(discrete, () => random.pick([10, 60, 150])),
  }));
  const recipes = names("R", random.between(1, 3)).map((name) => {
    const quantity = maybe(0.7, () => 100 * random.between(2, 9));
    return {
      name,
      quantity,
      concentrations: maybe(0.85, () => ({
        protein: { min: random.between(12, 26), max: maybe(0.5, between(30, 40)), confidence: sure() },
        fibre: maybe(0.6, () => ({ max: random.between(8, 15), confidence: sure() })),
      })),
      totals: maybe(quantity ? 0.3 : 1, () => ({
        protein: { min: 1000 * random.between(2, 6), confidence: sure() },
        calcium: maybe(0.4, () => ({ max: 100 * random.between(10, 30) })),
      })),
      shares: maybe(0.5, () => ({
        cereals: { min: random.between(0, 30), max: 70 },
        F3: maybe(0.5, () => ({ max: 20 })),
      })),
      amounts: maybe(0.3, () => ({
        [random.pick(feeds)]: { min: maybe(0.6, between(0, 40)), max: maybe(0.6, between(40, 200)) },
      })),
      ratios: maybe(0.3, () => [{ numerator: "protein", denominator: "calcium", min: random.between(4, 8), max: 14 }]),
      maxIngredients: maybe(discrete, between(2, 4)),
    };
  });
  const basis = random.pick(["asFed", "dryMatter", undefined]);
  const maximize = maybe(0.2, () => ({ nutrient: "protein", budget: 100 * recipes.length * random.between(2, 6) }));
  return JSON.parse(JSON.stringify({ basis, ingredients, groups: { cereals: ["F1", "F2"] }, recipes, maximize }));
}

/** A random scenario with periods, stocks, price breaks, sales, today's formulas and rules mixed in. */
export function randomMill(random: Random, options = {}): DietScenario {
  const scenario = randomScenario(random, { size: 5, ...options });
  const { ingredients, recipes, maximize } = scenario;
  const [maybe, often] = [maybeOf(random), random.pick([0.2, 0.5])];
  const some = (make) => maybe(often, make);
  const between =
    (least, most, times = 1) =>
    () =>
      times * random.between(least, most);
  const periods = maybe(0.7, () => names("M", random.between(1, 3)));
  const series = (each) => (random.chance(0.4) ? each() : (periods ?? [0]).map(each));

  for (const feed of ingredients) {
    feed.price = series(between(2, 14, 0.05));
    feed.available &&= series(between(0, 12, 50));
    feed.share = maybe(often / 2, () => ({ min: maybe(0.2, between(1, 5)), max: random.between(20, 60) }));
    feed.stock = some(() => ({
      initial: maybe(0.5, between(0, 4, 50)),
      final: maybe(0.4, between(0, 2, 50)),
      capacity: maybe(0.6, between(2, 12, 50)),
      holdingCost: maybe(0.7, between(0, 5, 0.01)),
    }));
    const steps = [
      { from: 50 * random.between(1, 6), price: random.between(4, 10) / 20 },
      { from: 50 * random.between(7, 20), price: random.between(1, 3) / 20 },
    ];
    if (options.decisions !== false) feed.priceBreaks = maybe(often / 2, () => steps.slice(0, random.between(1, 2)));
  }
  const sells = !maximize && random.chance(often);
  for (const recipe of recipes) {
    const size = () => series(between(4, 9, 100));
    if (recipe.quantity) recipe.quantity = random.chance(often) ? { min: maybe(0.7, () => 200), max: size() } : size();
    if (sells && recipe.quantity) recipe.sellingPrice = series(between(4, 20, 0.05));
    recipe.ingredients = maybe(often / 2, () => ["cereals", ...ingredients.slice(3).map(({ name }) => name)]);
    if (random.chance(often / 2)) recipe.amounts = { ...recipe.amounts, cereals: { max: 50 * random.between(4, 12) } };
    recipe.current = some(() =>
      Object.fromEntries(ingredients.slice(1).map(({ name }) => [name, between(1, 6, 50)()])),
    );
    recipe.maxChange = recipe.current && maybe(0.7, between(6, 20, 10));
  }
  const term = () => {
    const { name, minIfUsed } = random.pick(ingredients);
    if (minIfUsed) return { of: "used", where: { ingredient: name }, times: 200 };
    return { of: random.pick(["amount", "bought"]), where: { ingredient: random.pick([name, "cereals"]) } };
  };
  const constraints = maybe(options.rules === false ? 0 : often, () => [
    {
      name: "Rule",
      terms: names("", random.between(1, 2)).map(term),
      [random.pick(["min", "max"])]: 100 * random.between(0, 9),
      eachPeriod: random.chance(0.4),
      penalty: maybe(0.5, between(1, 20, 0.05)),
    },
  ]);
  return JSON.parse(JSON.stringify({ ...scenario, periods, constraints }));
}
