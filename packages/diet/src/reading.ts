import { type Amount, at, known, largest, sum, tidy } from "@kilter/scenario";
import {
  baseOf,
  type Diet,
  type Formula,
  limitLabel,
  NO_MEASURE,
  type Specification,
  totalOf,
  weightOf,
} from "./diet.js";
import { amountsIn } from "./model/blends.js";
import type { Layout } from "./model/index.js";
import type {
  BatchLine,
  CurrentFormula,
  DietPlan,
  IngredientPlan,
  LimitPlan,
  NutrientPlan,
  RecipePlan,
} from "./types.js";

/** An amount below this share of its recipe's largest is what rounding left of none. */
const LEAST_SHARE = 1e-12;
/** A blend rests on a limit within this share of it. */
const CONTACT = 1e-7;

/** The plan at these values, without its marginal figures. */
export function readPlan(layout: Layout, values: Float64Array): DietPlan {
  const { diet, blends } = layout;
  const { basis, periods, maximize } = diet;
  const amounts = blends.map((blend) => withoutNoise(amountsIn(diet, blend, values)));
  const byPeriod = layout.purchases.map((_, period) => readIngredients(layout, period, amounts, values));
  const prices = byPeriod.map((own) => own.map(({ price, paid = price }) => paid));
  const recipes = blends.map(({ formula, period }, at) =>
    readRecipe(diet, formula, period, amounts[at], prices[period]),
  );

  const ingredients = byPeriod.flat();
  const stocks = byPeriod.flatMap((own) =>
    own.flatMap(({ stock }, at) => (stock === undefined ? [] : stock * (diet.ingredients[at].stock?.holdingCost ?? 0))),
  );
  const cost = tidy(sum(ingredients.map(spendingOn)) + sum(stocks));
  const revenue = tidy(sum(recipes.map(({ revenue = 0 }) => revenue)));
  const content = (maximize && diet.contents.get(maximize.nutrient)) ?? NO_MEASURE;
  return {
    basis,
    ...(periods && { periods }),
    cost,
    ...(stocks.length > 0 && { holding: tidy(sum(stocks)) }),
    ...(diet.isProfit && { revenue, profit: tidy(revenue - cost) }),
    prices: "none",
    maximized: maximize && { ...maximize, total: tidy(sum(amounts.map((own) => totalOf(content, own)))) },
    recipes,
    ingredients,
  };
}

export function boughtOf({ used, bought = used }: IngredientPlan): number {
  return bought;
}

export function spendingOn(ingredient: IngredientPlan): number {
  return tidy(boughtOf(ingredient) * (ingredient.paid ?? ingredient.price));
}

function readIngredients(
  { diet, blends, purchases }: Layout,
  period: number,
  amounts: readonly number[][],
  values: Float64Array,
) {
  const sheets = amounts.filter((_, blend) => blends[blend].period === period);
  return diet.ingredients.map(({ name, price, available, priceBreaks }, place): IngredientPlan => {
    const { bought, stock, steps } = purchases[period][place];
    const used = tidy(sum(sheets.map((own) => own[place])));
    const [purchase, kept] = stock === undefined ? [used] : withoutNoise([values[bought], values[stock], used]);
    // The model's decision counts too, since rounding may leave a purchase a hair below its break.
    const reached = steps.filter(({ from, binary }) => purchase >= from || values[binary] > 0.5);
    return {
      name,
      ...(diet.periods && { period: diet.periods[period] }),
      price: at(price, period),
      ...(priceBreaks && { paid: reached.at(-1)?.price ?? at(price, period) }),
      used,
      ...(stock !== undefined && { bought: purchase, stock: kept }),
      available: available === undefined ? undefined : at(available, period),
    };
  });
}

function withoutNoise(amounts: readonly number[]): number[] {
  const least = LEAST_SHARE * largest(amounts);
  return amounts.map((amount) => (amount <= least ? 0 : tidy(amount)));
}

function readRecipe(
  diet: Diet,
  formula: Formula,
  period: number,
  amounts: readonly number[],
  prices: readonly number[],
): RecipePlan {
  const { name, sellingPrice, specifications, current } = formula;
  const weight = weightOf(diet, amounts);
  const batch = readBatch(diet, amounts, weight, prices);
  return {
    name,
    ...(diet.periods && { period: diet.periods[period] }),
    quantity: tidy(weight),
    asFed: tidy(sum(amounts)),
    cost: tidy(sum(batch.map(({ cost }) => cost))),
    ...(sellingPrice !== undefined && { revenue: tidy(weight * at(sellingPrice, period)) }),
    batch,
    nutrients: readNutrients(diet, amounts, weight),
    limits: specifications.map((specification) => readLimit(specification, amounts, weight)),
    ...(current && {
      current: {
        cost: tidy(sum(current.map((amount, at) => amount * prices[at]))),
        broken: brokenBy(diet, formula, period, current),
        changes: diet.ingredients
          .map(({ name }, at) => ({ ingredient: name, from: current[at], to: amounts[at] }))
          .filter(({ from, to }) => Math.abs(to - from) > CONTACT * from)
          .sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from)),
      },
    }),
  };
}

function brokenBy(diet: Diet, formula: Formula, period: number, amounts: readonly number[]): CurrentFormula["broken"] {
  const { size, allowed, maxIngredients, specifications } = formula;
  const weight = weightOf(diet, amounts);
  const used = [...amounts.keys()].filter((ingredient) => amounts[ingredient] > 0);
  const [min, max] = [size.min, size.max].map((end) => (end === undefined ? end : at(end, period)));
  const limits: CurrentFormula["broken"] = [
    { limit: "batch size", value: tidy(weight), min, max },
    { limit: "number of ingredients", value: used.length, max: maxIngredients },
    ...used.map((place) => {
      const { name, minIfUsed } = diet.ingredients[place];
      const range = allowed.includes(place) ? { min: minIfUsed } : { max: 0 };
      return { limit: limitLabel({ kind: "amount", name }), value: amounts[place], ...range };
    }),
    ...specifications.flatMap((specification) => {
      const { value = NaN, margin = 0, min, max } = readLimit(specification, amounts, weight);
      const limit = limitLabel(specification);
      return [
        { limit, value: tidy(value - margin), min },
        { limit, value: tidy(value + margin), max },
      ];
    }),
  ];
  return limits.filter(
    ({ value, min = value, max = value }) => Math.max(min - value, value - max) > CONTACT * Math.abs(value),
  );
}

function readBatch(
  { ingredients, weights }: Diet,
  amounts: readonly number[],
  weight: number,
  prices: readonly number[],
): BatchLine[] {
  const used = [...amounts.keys()].filter((ingredient) => amounts[ingredient] > 0);
  return used
    .sort((a, b) => amounts[b] - amounts[a])
    .map((ingredient) => {
      const [{ name, dryMatter, packSize }, asFed] = [ingredients[ingredient], amounts[ingredient]];
      return {
        ingredient: name,
        asFed,
        dryMatter: dryMatter && tidy((asFed * dryMatter) / 100),
        share: tidy((100 * asFed * weights[ingredient]) / weight),
        packs: packSize && tidy(asFed / packSize),
        cost: tidy(asFed * prices[ingredient]),
      };
    });
}

function readNutrients(diet: Diet, amounts: readonly number[], weight: number): NutrientPlan[] {
  return [...diet.contents].map(([name, content]) => {
    const total = totalOf(content, amounts);
    const suppliers = content.ingredients
      .map(
        (at, entry) =>
          amounts[at] > 0 && {
            ingredient: diet.ingredients[at].name,
            total: tidy(content.perUnit[entry] * amounts[at]),
          },
      )
      .filter((supplier) => supplier !== false)
      .sort((a, b) => b.total - a.total);
    return { name, total: tidy(total), concentration: known(total / weight), suppliers };
  });
}

function readLimit(specification: Specification, amounts: readonly number[], weight: number): LimitPlan {
  const { kind, name, min, max, confidence, measure, spread = NO_MEASURE } = specification;
  const base = baseOf(specification, amounts, weight);
  const value = totalOf(measure, amounts) / base;
  const margin =
    Math.sqrt(sum(spread.ingredients.map((at, entry) => (spread.perUnit[entry] * amounts[at]) ** 2))) / base;
  const restsOn = (limit: number | undefined, reached: number) =>
    limit !== undefined && Math.abs(reached - limit) <= CONTACT * (Math.abs(limit) + margin);
  const binds = restsOn(min, value - margin) ? "min" : restsOn(max, value + margin) ? "max" : undefined;
  return { kind, name, min, max, value: known(value), confidence, margin: confidence && known(margin), binds };
}

export function objectiveOf({ cost, holding, revenue, maximized }: DietPlan): Record<string, number> {
  if (maximized) return { [`Total ${maximized.nutrient}`]: maximized.total };
  const sign = revenue === undefined ? 1 : -1;
  return {
    ...(revenue !== undefined && { Revenue: revenue }),
    Purchases: sign * (cost - (holding ?? 0)),
    ...(holding !== undefined && { Holding: sign * holding }),
  };
}

export function* amountsOf({ periods, recipes, ingredients }: DietPlan): Iterable<Amount> {
  const places = new Map<string | undefined, number>(periods?.map((name, period) => [name, period]));
  for (const { name: recipe, period: when, batch } of recipes) {
    for (const { ingredient, asFed } of batch) {
      const [where, period] = [{ recipe, ingredient }, places.get(when) ?? 0];
      yield { of: "amount", where, period, value: asFed };
      yield { of: "used", where, period, value: 1, derived: true };
    }
  }
  for (const own of ingredients) {
    const [where, period] = [{ ingredient: own.name }, places.get(own.period) ?? 0];
    if (boughtOf(own) > 0)
      yield { of: "bought", where, period, value: boughtOf(own), derived: own.bought === undefined };
  }
}
