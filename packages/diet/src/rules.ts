import {
  checkKnownName,
  checkKnownNames,
  checkOrder,
  checkSeries,
  checkUniqueNames,
  type Fault,
  placesOf,
  type Rule,
} from "@kilter/scenario";
import { isLimit, sizeOf } from "./diet.js";
import type { DietScenario } from "./schema.js";

export const rules: readonly Rule<DietScenario>[] = [
  ({ ingredients }) => checkUniqueNames(ingredients, ["ingredients"]),
  ({ recipes }) => checkUniqueNames(recipes, ["recipes"]),
  ({ periods }) => checkUniqueNames(periods, ["periods"]),
  seriesFitPeriods,
  purchasingIsInOrder,
  recipeFieldsGoTogether,
  dryMatterIsGiven,
  groupsHoldIngredients,
  limitsAreInOrder,
  limitsNameIngredients,
  limitsNameNutrients,
];

const NUTRIENT = "ingredient with the nutrient";

function* seriesFitPeriods({ periods, ingredients, recipes }: DietScenario): Iterable<Fault> {
  const count = periods?.length ?? 1;
  for (const [place, ingredient] of ingredients.entries())
    for (const field of ["price", "available"] as const)
      yield* checkSeries(ingredient[field], count, ["ingredients", place, field]);
  for (const [place, { quantity, sellingPrice }] of recipes.entries()) {
    yield* checkSeries(sellingPrice, count, ["recipes", place, "sellingPrice"]);
    const path = ["recipes", place, "quantity"];
    if (!isLimit(quantity)) yield* checkSeries(quantity, count, path);
    else for (const end of ["min", "max"] as const) yield* checkSeries(quantity[end], count, [...path, end]);
  }
}

function* purchasingIsInOrder({ ingredients }: DietScenario): Iterable<Fault> {
  for (const [place, { share, stock, priceBreaks = [] }] of ingredients.entries()) {
    if (share) yield* checkOrder(share.min, share.max, ["ingredients", place, "share"]);
    if (stock) yield* checkOrder(stock.final, stock.capacity, ["ingredients", place, "stock"], ["final", "capacity"]);
    for (let step = 1; step < priceBreaks.length; step++) {
      const [before, own, path] = [
        priceBreaks[step - 1],
        priceBreaks[step],
        ["ingredients", place, "priceBreaks", step],
      ];
      if (own.from <= before.from) yield { path: [...path, "from"], message: "must be above that of the break before" };
      if (own.price > before.price)
        yield { path: [...path, "price"], message: "must not be above that of the break before" };
    }
  }
}

function* recipeFieldsGoTogether({ recipes, maximize }: DietScenario): Iterable<Fault> {
  for (const [place, { sellingPrice, maxChange, current = {} }] of recipes.entries()) {
    if (sellingPrice !== undefined && maximize)
      yield {
        path: ["recipes", place, "sellingPrice"],
        message: "makes the profit the objective, so it cannot go with maximize",
      };
    if (maxChange !== undefined && !Object.values(current).some((amount) => amount > 0))
      yield { path: ["recipes", place, "maxChange"], message: "needs today's amounts in current" };
  }
}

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
    const size = sizeOf(recipe);
    yield* checkOrder(size.min, size.max, ["recipes", place, "quantity"]);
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
  for (const [place, { shares, amounts, current, ingredients: allowed }] of recipes.entries()) {
    yield* checkKnownNames(shares, withGroups, "ingredient or group", ["recipes", place, "shares"]);
    yield* checkKnownNames(amounts, withGroups, "ingredient or group", ["recipes", place, "amounts"]);
    yield* checkKnownNames(allowed, withGroups, "ingredient or group", ["recipes", place, "ingredients"]);
    yield* checkKnownNames(current, known, "ingredient", ["recipes", place, "current"]);
  }
}

/** A nutrient that no ingredient has is usually a typing mistake. */
function* limitsNameNutrients({ ingredients, recipes, maximize }: DietScenario): Iterable<Fault> {
  const known = new Set<string>();
  for (const { nutrients = {} } of ingredients) for (const nutrient of Object.keys(nutrients)) known.add(nutrient);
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
