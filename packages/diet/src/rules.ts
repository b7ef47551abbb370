import {
  checkKnownName,
  checkKnownNames,
  checkOrder,
  checkUniqueNames,
  type Fault,
  placesOf,
  type Rule,
} from "@kilter/scenario";
import type { DietScenario } from "./schema.js";

export const rules: readonly Rule<DietScenario>[] = [
  ({ ingredients }) => checkUniqueNames(ingredients, ["ingredients"]),
  ({ recipes }) => checkUniqueNames(recipes, ["recipes"]),
  dryMatterIsGiven,
  groupsHoldIngredients,
  limitsAreInOrder,
  limitsNameIngredients,
  limitsNameNutrients,
];

const NUTRIENT = "ingredient with the nutrient";

function* dryMatterIsGiven({ basis, ingredients }: DietScenario): Iterable<Fault> {
  if (basis !== "dryMatter") return;
  for (const [place, { dryMatter }] of ingredients.entries())
    if (dryMatter === undefined)
      yield { path: ["ingredients", place, "dryMatter"], message: 'is missing; the basis "dryMatter" needs it' };
}

function* groupsHoldIngredients({ ingredients, groups = {} }: DietScenario): Iterable<Fault> {
  const known = placesOf(ingredients);
  for (const [group, members] of Object.entries(groups)) {
    const path = ["groups", group];
    if (known.has(group)) yield { path, message: "is named like an ingredient; rename the group" };
    yield* checkUniqueNames(members, path);
    yield* checkKnownNames(members, known, "ingredient", path);
  }
}

function* limitsAreInOrder({ recipes }: DietScenario): Iterable<Fault> {
  for (const [place, recipe] of recipes.entries()) {
    for (const field of ["concentrations", "totals", "shares", "amounts"] as const)
      for (const [name, { min, max }] of Object.entries(recipe[field] ?? {}))
        yield* checkOrder(min, max, ["recipes", place, field, name]);
    for (const [entry, { min, max }] of (recipe.ratios ?? []).entries())
      yield* checkOrder(min, max, ["recipes", place, "ratios", entry]);
  }
}

function* limitsNameIngredients({ ingredients, groups = {}, recipes }: DietScenario): Iterable<Fault> {
  const known = placesOf(ingredients);
  const withGroups = new Set([...known.keys(), ...Object.keys(groups)]);
  for (const [place, { shares, amounts }] of recipes.entries()) {
    yield* checkKnownNames(shares, withGroups, "ingredient or group", ["recipes", place, "shares"]);
    yield* checkKnownNames(amounts, known, "ingredient", ["recipes", place, "amounts"]);
  }
}

/** A nutrient that no ingredient has is usually a typing mistake. */
function* limitsNameNutrients({ ingredients, recipes, maximize }: DietScenario): Iterable<Fault> {
  const known = new Set(ingredients.flatMap(({ nutrients = {} }) => Object.keys(nutrients)));
  for (const [place, { deviations }] of ingredients.entries())
    yield* checkKnownNames(deviations, known, NUTRIENT, ["ingredients", place, "deviations"]);
  for (const [place, recipe] of recipes.entries()) {
    for (const field of ["concentrations", "totals"] as const)
      yield* checkKnownNames(recipe[field], known, NUTRIENT, ["recipes", place, field]);
    for (const [entry, ratio] of (recipe.ratios ?? []).entries())
      for (const field of ["numerator", "denominator"] as const)
        yield* checkKnownName(ratio[field], known, NUTRIENT, ["recipes", place, "ratios", entry, field]);
  }
  if (maximize) yield* checkKnownName(maximize.nutrient, known, NUTRIENT, ["maximize", "nutrient"]);
}
