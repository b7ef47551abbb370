// The scenario with its names resolved and everything put per unit as fed. Each of a recipe's limits, whatever its
// kind, then reads: min ≤ measure·amounts / base·amounts ≤ max, where some have no base.

import { normalQuantile } from "@kilter/core/nonlinear";
import { type Limit, lookUp, type Path, placesOf, sum } from "@kilter/scenario";
import type { DietScenario, Ingredient, Recipe } from "./schema.js";
import type { LimitKind } from "./types.js";

/** A figure for a unit as fed of each ingredient that has one. */
export type Measure = readonly (readonly [ingredient: number, perUnit: number])[];

export interface Specification extends Limit {
  readonly kind: LimitKind;
  readonly name: string;
  /** Where the scenario holds it. */
  readonly path: Path;
  readonly measure: Measure;
  /** "batch" is the recipe's weight on the scenario's basis. */
  readonly base?: "batch" | Measure;
  readonly confidence?: number;
  /** With a confidence: each ingredient's deviation times z. */
  readonly spread?: Measure;
}

export interface Formula extends Pick<Recipe, "name" | "quantity" | "maxIngredients"> {
  readonly specifications: readonly Specification[];
}

export interface Diet extends Pick<DietScenario, "maximize"> {
  readonly basis: "asFed" | "dryMatter";
  readonly ingredients: readonly Ingredient[];
  /** By ingredient: what a unit as fed weighs on the scenario's basis. */
  readonly weights: readonly number[];
  readonly contents: ReadonlyMap<string, Measure>;
  readonly recipes: readonly Formula[];
}

export function dietOf({ basis = "asFed", ingredients, groups, recipes, maximize }: DietScenario): Diet {
  const weights = ingredients.map(({ dryMatter = 100 }) => (basis === "dryMatter" ? dryMatter / 100 : 1));
  const contents = measuresOf(ingredients, weights, "nutrients");
  const deviations = measuresOf(ingredients, weights, "deviations");
  const places = placesOf(ingredients);
  const content = (nutrient: string) => contents.get(nutrient) ?? [];
  const members = (name: string) => (lookUp(groups, name) ?? [name]).map((member) => places.get(member) ?? -1);

  const onNutrients = (kind: "concentration" | "total", recipe: Path, limits: Recipe["totals"] = {}) =>
    Object.entries(limits).map(([name, { min, max, confidence }]): Specification => {
      const z = confidence === undefined ? 0 : normalQuantile(confidence / 100);
      const spread = z > 0 ? deviations.get(name)?.map(([at, deviation]) => [at, z * deviation] as const) : undefined;
      const base = kind === "concentration" ? "batch" : undefined;
      return {
        kind,
        name,
        path: [...recipe, `${kind}s`, name],
        min,
        max,
        measure: content(name),
        base,
        confidence,
        spread,
      };
    });
  const specificationsOf = (
    { concentrations, totals, shares = {}, amounts = {}, ratios = [] }: Recipe,
    recipe: Path,
  ) => [
    ...onNutrients("concentration", recipe, concentrations),
    ...onNutrients("total", recipe, totals),
    ...ratios.map(({ numerator, denominator, min, max }, entry): Specification => {
      const name = `${numerator} to ${denominator}`;
      return {
        kind: "ratio",
        name,
        path: [...recipe, "ratios", entry],
        min,
        max,
        measure: content(numerator),
        base: content(denominator),
      };
    }),
    ...Object.entries(shares).map(([name, { min, max }]): Specification => {
      const measure = members(name).map((at) => [at, 100 * weights[at]] as const);
      return { kind: "share", name, path: [...recipe, "shares", name], min, max, measure, base: "batch" };
    }),
    ...Object.entries(amounts).map(([name, { min, max }]): Specification => {
      return {
        kind: "amount",
        name,
        path: [...recipe, "amounts", name],
        min,
        max,
        measure: members(name).map((at) => [at, 1]),
      };
    }),
  ];
  const formulas = recipes.map((recipe, place) => {
    const { name, quantity, maxIngredients } = recipe;
    return { name, quantity, maxIngredients, specifications: specificationsOf(recipe, ["recipes", place]) };
  });
  return { basis, ingredients, weights, contents, recipes: formulas, maximize };
}

function measuresOf(ingredients: readonly Ingredient[], weights: readonly number[], field: "nutrients" | "deviations") {
  const measures = new Map<string, [number, number][]>();
  for (const [place, ingredient] of ingredients.entries()) {
    for (const [nutrient, figure] of Object.entries(ingredient[field] ?? {})) {
      const measure = measures.get(nutrient) ?? [];
      if (figure !== 0) measure.push([place, figure * weights[place]]);
      measures.set(nutrient, measure);
    }
  }
  return measures;
}

export function totalOf(measure: Measure, amounts: readonly number[]): number {
  let total = 0;
  for (const [ingredient, perUnit] of measure) total += perUnit * amounts[ingredient];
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
