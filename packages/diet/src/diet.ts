// The scenario with its names resolved and everything put per unit as fed. Each of a recipe's limits, whatever its
// kind, then reads: min ≤ measure·amounts / base·amounts ≤ max, where some have no base.

import { normalQuantile } from "@kilter/core/nonlinear";
import { type Limit, lookUp, type Path, placesOf, type Series, sum } from "@kilter/scenario";
import type { DietScenario, Ingredient, Recipe } from "./schema.js";
import type { LimitKind } from "./types.js";

/** A figure for a unit as fed of each ingredient that has one. */
export interface Measure {
  readonly ingredients: readonly number[];
  readonly perUnit: readonly number[];
}

export const NO_MEASURE: Measure = { ingredients: [], perUnit: [] };

export interface Specification extends Limit {
  readonly kind: LimitKind;
  readonly name: string;
  /** Where the scenario holds it. */
  readonly path: Path;
  readonly measure: Measure;
  /** "batch" is the recipe's weight on the scenario's basis. */
  readonly base?: "batch" | Measure;
  readonly confidence?: number;
  /** With a confidence, and if any ingredient has a deviation: each deviation times z. */
  readonly spread?: Measure;
}

export interface Formula extends Pick<Recipe, "name" | "sellingPrice" | "maxIngredients" | "maxChange"> {
  /** Of the batch. An exact one has both ends. */
  readonly size: Limit<Series>;
  readonly isExact: boolean;
  /** The ingredients that it may use, in order. */
  readonly allowed: readonly number[];
  /** Today's amounts, by ingredient. */
  readonly current?: readonly number[];
  readonly specifications: readonly Specification[];
}

export interface Diet extends Pick<DietScenario, "maximize" | "periods"> {
  readonly basis: "asFed" | "dryMatter";
  readonly isProfit: boolean;
  readonly ingredients: readonly Ingredient[];
  /** By ingredient: what a unit as fed weighs on the scenario's basis. */
  readonly weights: readonly number[];
  readonly contents: ReadonlyMap<string, Measure>;
  readonly recipes: readonly Formula[];
}

export function seeksProfit({ recipes }: DietScenario): boolean {
  return recipes.some(({ sellingPrice }) => sellingPrice !== undefined);
}

export function isLimit(quantity: Recipe["quantity"]): quantity is Exclude<Recipe["quantity"], Series | undefined> {
  return typeof quantity === "object" && !Array.isArray(quantity);
}

export function sizeOf({ quantity }: Recipe): Limit<Series> {
  return isLimit(quantity) ? quantity : { min: quantity, max: quantity };
}

export function dietOf(scenario: DietScenario): Diet {
  const { basis = "asFed", periods, ingredients, groups, recipes, maximize } = scenario;
  const weights = ingredients.map(({ dryMatter = 100 }) => (basis === "dryMatter" ? dryMatter / 100 : 1));
  const contents = measuresOf(ingredients, weights, "nutrients");
  const deviations = measuresOf(ingredients, weights, "deviations");
  const places = placesOf(ingredients);
  const content = (nutrient: string) => contents.get(nutrient) ?? NO_MEASURE;
  const members = (name: string) => (lookUp(groups, name) ?? [name]).map((member) => places.get(member) ?? -1);

  const onNutrients = (kind: "concentration" | "total", recipe: Path, limits: Recipe["totals"] = {}) =>
    Object.entries(limits).map(([name, { min, max, confidence }]): Specification => {
      const z = confidence === undefined ? 0 : normalQuantile(confidence / 100);
      const { ingredients, perUnit } = deviations.get(name) ?? NO_MEASURE;
      const spread =
        z > 0 && perUnit.length > 0 ? { ingredients, perUnit: perUnit.map((each) => z * each) } : undefined;
      const [path, base] = [[...recipe, `${kind}s`, name], kind === "concentration" ? ("batch" as const) : undefined];
      return { kind, name, path, min, max, measure: content(name), base, confidence, spread };
    });
  const onShare = (name: string, { min, max }: Limit, path: Path): Specification => {
    const measure = measureOver(members(name), (at) => 100 * weights[at]);
    return { kind: "share", name, path, min, max, measure, base: "batch" };
  };
  const specificationsOf = (recipe: Recipe, path: Path, allowed: readonly number[]) => [
    ...onNutrients("concentration", path, recipe.concentrations),
    ...onNutrients("total", path, recipe.totals),
    ...(recipe.ratios ?? []).map(({ numerator, denominator, min, max }, entry): Specification => {
      const [name, measure, base] = [`${numerator} to ${denominator}`, content(numerator), content(denominator)];
      return { kind: "ratio", name, path: [...path, "ratios", entry], min, max, measure, base };
    }),
    ...Object.entries(recipe.shares ?? {}).map(([name, limit]) => onShare(name, limit, [...path, "shares", name])),
    ...allowed.flatMap((at) => {
      const { name, share } = ingredients[at];
      return share && !lookUp(recipe.shares, name) ? onShare(name, share, ["ingredients", at, "share"]) : [];
    }),
    ...Object.entries(recipe.amounts ?? {}).map(([name, { min, max }]): Specification => {
      const measure = measureOver(members(name), () => 1);
      return { kind: "amount", name, path: [...path, "amounts", name], min, max, measure };
    }),
  ];
  const formulas = recipes.map((recipe, place): Formula => {
    const { name, quantity, sellingPrice, maxIngredients, maxChange, current } = recipe;
    const allowed = [...new Set(recipe.ingredients?.flatMap(members) ?? ingredients.keys())].sort((a, b) => a - b);
    return {
      name,
      size: sizeOf(recipe),
      isExact: quantity !== undefined && !isLimit(quantity),
      sellingPrice,
      maxIngredients,
      maxChange,
      allowed,
      current: current && ingredients.map(({ name }) => lookUp(current, name) ?? 0),
      specifications: specificationsOf(recipe, ["recipes", place], allowed),
    };
  });
  return {
    basis,
    periods,
    isProfit: seeksProfit(scenario),
    ingredients,
    weights,
    contents,
    recipes: formulas,
    maximize,
  };
}

export function measureOver(ingredients: readonly number[], perUnit: (ingredient: number) => number): Measure {
  return { ingredients, perUnit: ingredients.map(perUnit) };
}

function measuresOf(ingredients: readonly Ingredient[], weights: readonly number[], field: "nutrients" | "deviations") {
  const measures = new Map<string, { ingredients: number[]; perUnit: number[] }>();
  for (const [place, ingredient] of ingredients.entries()) {
    const figures = ingredient[field] ?? {};
    for (const nutrient of Object.keys(figures)) {
      let measure = measures.get(nutrient);
      if (!measure) {
        measure = { ingredients: [], perUnit: [] };
        measures.set(nutrient, measure);
      }
      if (figures[nutrient] === 0) continue;
      measure.ingredients.push(place);
      measure.perUnit.push(figures[nutrient] * weights[place]);
    }
  }
  return measures;
}

export function totalOf({ ingredients, perUnit }: Measure, amounts: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < ingredients.length; at++) total += perUnit[at] * amounts[ingredients[at]];
  return total;
}

/** What a blend weighs on the scenario's basis. */
export function weightOf({ weights }: Diet, amounts: readonly number[]): number {
  return sum(amounts.map((amount, ingredient) => amount * weights[ingredient]));
}

/** What a limit's measure is divided by in a blend of this weight. */
export function baseOf({ base }: Specification, amounts: readonly number[], weight: number): number {
  return base === undefined ? 1 : base === "batch" ? weight : totalOf(base, amounts);
}

/** A limit's subject in a sentence or a label: "protein in Grower". */
export function subjectOf({ kind, name }: Pick<Specification, "kind" | "name">, recipe: string): string {
  return `${kind === "concentration" ? name : kind === "total" ? `total ${name}` : `${kind} of ${name}`} in ${recipe}`;
}

/** " in May", or nothing when the scenario names no periods. */
export function inPeriod({ periods }: Diet, period: number): string {
  return periods ? ` in ${periods[period]}` : "";
}

/** A limit's name in a table or a chart. */
export function limitLabel({ kind, name }: Pick<Specification, "kind" | "name">): string {
  return kind === "concentration" ? name : kind === "share" ? `${name} (share, %)` : `${name} (${kind})`;
}
