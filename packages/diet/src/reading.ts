import { type Amount, known, largest, sum, tidy } from "@kilter/scenario";
import { baseOf, type Diet, type Formula, type Specification, totalOf, weightOf } from "./diet.js";
import { amountsAt, type Layout } from "./model/index.js";
import type { BatchLine, DietPlan, LimitPlan, NutrientPlan, RecipePlan } from "./types.js";

/** An amount below this share of its recipe's largest is what rounding left of none. */
const LEAST_SHARE = 1e-12;
/** A blend rests on a limit within this share of it. */
const CONTACT = 1e-7;

/** The plan at these values, without its marginal figures. */
export function readPlan(layout: Layout, values: Float64Array): DietPlan {
  const { diet } = layout;
  const { basis, ingredients, maximize } = diet;
  const amounts = amountsAt(layout, values).map(withoutNoise);
  const recipes = diet.recipes.map((formula, recipe) => readRecipe(diet, formula, amounts[recipe]));
  const content = (maximize && diet.contents.get(maximize.nutrient)) ?? [];
  return {
    basis,
    cost: tidy(sum(recipes.map(({ cost }) => cost))),
    prices: "none",
    maximized: maximize && { ...maximize, total: tidy(sum(amounts.map((own) => totalOf(content, own)))) },
    recipes,
    ingredients: ingredients.map(({ name, price, available }, ingredient) => {
      return { name, price, used: tidy(sum(amounts.map((own) => own[ingredient]))), available };
    }),
  };
}

function withoutNoise(amounts: readonly number[]): number[] {
  const least = LEAST_SHARE * largest(amounts);
  return amounts.map((amount) => (amount <= least ? 0 : tidy(amount)));
}

function readRecipe(diet: Diet, { name, specifications }: Formula, amounts: readonly number[]): RecipePlan {
  const weight = weightOf(diet, amounts);
  const batch = readBatch(diet, amounts, weight);
  return {
    name,
    quantity: tidy(weight),
    asFed: tidy(sum(amounts)),
    cost: tidy(sum(batch.map(({ cost }) => cost))),
    batch,
    nutrients: readNutrients(diet, amounts, weight),
    limits: specifications.map((specification) => readLimit(specification, amounts, weight)),
  };
}

function readBatch({ ingredients, weights }: Diet, amounts: readonly number[], weight: number): BatchLine[] {
  const used = [...amounts.keys()].filter((ingredient) => amounts[ingredient] > 0);
  return used
    .sort((a, b) => amounts[b] - amounts[a])
    .map((ingredient) => {
      const [{ name, price, dryMatter, packSize }, asFed] = [ingredients[ingredient], amounts[ingredient]];
      return {
        ingredient: name,
        asFed,
        dryMatter: dryMatter && tidy((asFed * dryMatter) / 100),
        share: tidy((100 * asFed * weights[ingredient]) / weight),
        packs: packSize && tidy(asFed / packSize),
        cost: tidy(asFed * price),
      };
    });
}

function readNutrients(diet: Diet, amounts: readonly number[], weight: number): NutrientPlan[] {
  return [...diet.contents].map(([name, content]) => {
    const total = totalOf(content, amounts);
    const suppliers = content
      .filter(([at]) => amounts[at] > 0)
      .map(([at, perUnit]) => ({ ingredient: diet.ingredients[at].name, total: tidy(perUnit * amounts[at]) }))
      .sort((a, b) => b.total - a.total);
    return { name, total: tidy(total), concentration: known(total / weight), suppliers };
  });
}

function readLimit(specification: Specification, amounts: readonly number[], weight: number): LimitPlan {
  const { kind, name, min, max, confidence, measure, spread = [] } = specification;
  const base = baseOf(specification, amounts, weight);
  const value = totalOf(measure, amounts) / base;
  const margin = Math.sqrt(sum(spread.map(([at, perUnit]) => (perUnit * amounts[at]) ** 2))) / base;
  const restsOn = (limit: number | undefined, reached: number) =>
    limit !== undefined && Math.abs(reached - limit) <= CONTACT * (Math.abs(limit) + margin);
  const binds = restsOn(min, value - margin) ? "min" : restsOn(max, value + margin) ? "max" : undefined;
  return { kind, name, min, max, value: known(value), confidence, margin: confidence && known(margin), binds };
}

export function objectiveOf({ cost, maximized }: DietPlan): Record<string, number> {
  return maximized ? { [`Total ${maximized.nutrient}`]: maximized.total } : { Purchases: cost };
}

export function* amountsOf({ recipes, ingredients }: DietPlan): Iterable<Amount> {
  for (const { name: recipe, batch } of recipes)
    for (const { ingredient, asFed } of batch) yield { of: "amount", where: { recipe, ingredient }, value: [asFed] };
  for (const { name, used } of ingredients)
    yield { of: "bought", where: { ingredient: name }, value: [used], derived: true };
}
