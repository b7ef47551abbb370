// What small changes would do to the best blends.

import type { Marginals } from "@kilter/core";
import { known, type Solved } from "@kilter/scenario";
import { baseOf } from "./diet.js";
import type { Side } from "./model/blends.js";
import { amountsAt, type Layout } from "./model/index.js";
import type { DietPlan, IngredientPlan, RecipePlan } from "./types.js";

/** The plan with its marginal figures. Packs and choices are kept as the search made them. */
export function withPrices(plan: DietPlan, { layout: model, solution, marginals }: Solved<Layout>): DietPlan {
  if (!marginals) return plan;
  const { diet } = model;
  const amounts = amountsAt(model, solution.values);
  const { budget } = model;
  const money = budget === undefined ? undefined : known(marginals.gain({ kind: "row", index: budget, side: "upper" }));
  return {
    ...plan,
    prices: solution.prices,
    maximized: plan.maximized && { ...plan.maximized, worth: money },
    recipes: plan.recipes.map((recipe, at) => {
      const sides = diet.recipes[at].specifications.map((own) =>
        model.blends[at].sides.filter(({ specification }) => specification === own),
      );
      return withLimitsPriced(recipe, sides, amounts[at], marginals);
    }),
    ingredients: plan.ingredients.map((ingredient, at) => {
      const purchase = model.purchases[at];
      const worth = known(marginals.gain({ kind: "variable", index: purchase, side: "upper" })) || undefined;
      // With its packs kept, no price moves an ingredient.
      if (diet.ingredients[at].packSize) return { ...ingredient, worth };
      const prices = diet.maximize
        ? entryWithinBudget(ingredient, purchase, marginals, money)
        : pricesOf(ingredient, marginals.costRange(purchase));
      return { ...ingredient, worth, ...prices };
    }),
  };
}

/** A row's unit is the limit's times its base, so the row's gain is multiplied by that. */
function withLimitsPriced(recipe: RecipePlan, sides: Side[][], amounts: number[], marginals: Marginals): RecipePlan {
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
  { used }: IngredientPlan,
  { min, max }: { readonly min: number; readonly max: number },
): Pick<IngredientPlan, "priceRange" | "entryPrice"> {
  if (Number.isNaN(min) || Number.isNaN(max)) return {};
  return used > 0 ? { priceRange: { min: known(min), max: known(max) } } : { entryPrice: known(min) };
}

/**
 * Under a budget that binds, any change in the price of a used ingredient changes the blend, so it has no range. An
 * unused one enters when the money saved on it makes up for the nutrient that it loses.
 */
function entryWithinBudget({ used, price }: IngredientPlan, purchase: number, marginals: Marginals, money = 0) {
  return used > 0 || money === 0 ? {} : { entryPrice: known(price - marginals.costRange(purchase).max / money) };
}
