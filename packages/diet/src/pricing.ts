// What small changes would do to the best blends.

import type { Marginals } from "@kilter/core";
import { known, type Solved } from "@kilter/scenario";
import { baseOf } from "./diet.js";
import { amountsIn, type Side } from "./model/blends.js";
import type { Layout } from "./model/index.js";
import { boughtOf } from "./reading.js";
import type { DietPlan, IngredientPlan, RecipePlan } from "./types.js";

/** The plan with its marginal figures. Packs and choices are kept as the search made them. */
export function withPrices(plan: DietPlan, { layout, solution, marginals }: Solved<Layout>): DietPlan {
  if (!marginals) return plan;
  const { diet, blends, budget } = layout;
  const purchases = layout.purchases.flat();
  const money = budget === undefined ? undefined : known(marginals.gain({ kind: "row", index: budget, side: "upper" }));
  return {
    ...plan,
    prices: solution.prices,
    maximized: plan.maximized && { ...plan.maximized, worth: money },
    recipes: plan.recipes.map((recipe, at) =>
      withLimitsPriced(recipe, blends[at].sides, amountsIn(diet, blends[at], solution.values), marginals),
    ),
    ingredients: plan.ingredients.map((ingredient, at) => {
      const { bought, steps } = purchases[at];
      const worth = known(marginals.gain({ kind: "variable", index: bought, side: "upper" })) || undefined;
      // With its packs kept no price moves an ingredient, and at a break its own price is not the one that it pays.
      if (diet.ingredients[at % diet.ingredients.length].packSize || steps.length > 0) return { ...ingredient, worth };
      if (diet.maximize) return { ...ingredient, worth, ...entryWithinBudget(ingredient, bought, marginals, money) };
      const { min, max } = marginals.costRange(bought);
      return { ...ingredient, worth, ...pricesOf(ingredient, diet.isProfit ? { min: -max, max: -min } : { min, max }) };
    }),
  };
}

/** A row's unit is the limit's times its base, so the row's gain is multiplied by that. */
function withLimitsPriced(
  recipe: RecipePlan,
  sides: readonly (readonly Side[])[],
  amounts: number[],
  marginals: Marginals,
): RecipePlan {
  const limits = recipe.limits.map((limit, at) => {
    if (!limit.binds) return limit;
    const gains = sides[at].map(({ specification, row, side }) => ({
      binds: side === "lower" ? ("min" as const) : ("max" as const),
      worth: known(marginals.gain({ kind: "row", index: row, side }) * baseOf(specification, amounts, recipe.quantity)),
    }));
    return { ...limit, ...(gains.find(({ worth }) => worth) ?? gains.find(({ binds }) => binds === limit.binds)) };
  });
  return { ...recipe, limits };
}

export function pricesOf(
  ingredient: IngredientPlan,
  { min, max }: { readonly min: number; readonly max: number },
): Pick<IngredientPlan, "priceRange" | "entryPrice"> {
  if (Number.isNaN(min) || Number.isNaN(max)) return {};
  return boughtOf(ingredient) > 0 ? { priceRange: { min: known(min), max: known(max) } } : { entryPrice: known(min) };
}

/**
 * Under a budget that binds, any change in the price of a used ingredient changes the blend, so it has no range. An
 * unused one enters when the money saved on it makes up for the nutrient that it loses.
 */
function entryWithinBudget(own: IngredientPlan, purchase: number, marginals: Marginals, money = 0) {
  return boughtOf(own) > 0 || money === 0
    ? {}
    : { entryPrice: known(own.price - marginals.costRange(purchase).max / money) };
}
