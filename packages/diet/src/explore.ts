// Price ranges that allow for other packs and other choices of ingredients. Each plan's cost is a line in one price.
// Start at a far price and solve; if another plan is cheaper there, move to where its line crosses this plan's, and
// repeat until none is (Newton's method on the lower envelope of the lines).

import { solveWithMargins } from "@kilter/core/nonlinear";
import type { Run } from "@kilter/scenario";
import { largest, shareOfNext, sideLimits } from "@kilter/scenario";
import { ceilingsOf } from "./ceilings.js";
import type { Formulation } from "./formulation.js";
import { buildModel } from "./model/index.js";
import { pricesOf } from "./pricing.js";
import type { DietPlan, IngredientPlan } from "./types.js";

/** A range is open if it reaches this many times the dearest price, or that share of the ingredient's own. */
const FAR = 1000;
/** Another plan must be cheaper by this share of the cost to count. */
const CHEAPER = 1e-7;
/** The searches for one ingredient, among which its time is shared. */
const USUAL_SEARCHES = 4;

export function withExploredPrices(diet: Formulation, plan: DietPlan, run: Run): DietPlan {
  const dearest = largest(diet.ingredients.map(({ price }) => price));
  const ingredients = plan.ingredients.map(({ priceRange: _, entryPrice: __, ...bare }, ingredient) => {
    const share = shareOfNext(plan.ingredients.length - ingredient) / USUAL_SEARCHES;
    const bestAt = (price: number) => cheapestAt(diet, ingredient, price, run, share);
    const min = bare.price > 0 ? endOfRange(plan, bare, bare.price / FAR, bestAt) : NaN;
    const max = bare.used > 0 ? endOfRange(plan, bare, FAR * dearest, bestAt) : Infinity;
    return { ...bare, ...pricesOf(bare, { min, max }) };
  });
  return { ...plan, ingredients, explored: true };
}

type Line = { readonly cost: number; readonly used: number };

/** Infinite when the plan is still the cheapest at `far`; NaN when a search proves nothing. */
function endOfRange(plan: DietPlan, own: IngredientPlan, far: number, bestAt: (price: number) => Line | undefined) {
  const outward = Math.sign(far - own.price);
  for (let price = far; ; ) {
    const [best, kept] = [bestAt(price), plan.cost + (price - own.price) * own.used];
    if (!best) return NaN;
    if (kept - best.cost <= CHEAPER * Math.abs(kept)) return price === far ? outward * Infinity : price;
    price += (best.cost - kept) / (own.used - best.used);
    // Within the gap, another plan may be the cheaper one at today's price already.
    if (!(outward * (price - own.price) > 0 && outward * (far - price) > 0)) return own.price;
  }
}

/** The model is built anew, since a ceiling may rest on the price. */
function cheapestAt(diet: Formulation, ingredient: number, price: number, run: Run, share: number): Line | undefined {
  const repriced = {
    ...diet,
    ingredients: diet.ingredients.with(ingredient, { ...diet.ingredients[ingredient], price }),
  };
  const limits = () => ({ ...sideLimits(run, share), gap: CHEAPER });
  const ceilings = limits().timeLimitMs === 0 ? undefined : ceilingsOf(repriced, limits);
  if (!ceilings) return undefined;
  const { problem, margins, purchases } = buildModel(repriced, ceilings);
  const best = solveWithMargins(problem, margins, limits());
  return best.status === "optimal" ? { cost: best.objective, used: best.values[purchases[ingredient]] } : undefined;
}
