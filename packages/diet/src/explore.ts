// Price ranges that allow for other packs and other choices of ingredients.
import { BREAKPOINT_GAP, costBreakpoint } from "@kilter/core";
import {
  at,
  largest,
  type PlanOptions,
  type PlanResult,
  type Solved,
  shareOfNext,
  sideLimits,
  withValueAt,
} from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import { pricesOf } from "./pricing.js";
import { boughtOf } from "./reading.js";
import type { DietPlan } from "./types.js";

/** A range is open if it reaches this many times the dearest price, or that share of the ingredient's own. */
const FAR = 1000;
/** The searches for one ingredient, among which its time is shared. */
const USUAL_SEARCHES = 4;

type Replan = (scenario: unknown, options: PlanOptions) => PlanResult<DietPlan>;

export function withExploredPrices(plan: DietPlan, solved: Solved<Layout>, replan: Replan): DietPlan {
  const { layout, problem, solution, run } = solved;
  if (!run.explore || !problem.integer || plan.maximized || solution.status !== "optimal") return plan;
  const { scenario, diet } = layout;
  const [dearest, sign] = [largest(plan.ingredients.map(({ price }) => price)), diet.isProfit ? -1 : 1];
  const ingredients = plan.ingredients.map(({ priceRange: _, entryPrice: __, ...bare }, entry) => {
    const [place, period] = [entry % diet.ingredients.length, Math.floor(entry / diet.ingredients.length)];
    if (diet.ingredients[place].priceBreaks) return bare;
    const share = shareOfNext(plan.ingredients.length - entry) / USUAL_SEARCHES;
    const minimumAt = (price: number) => {
      const prices = layout.purchases.map((_, each) =>
        each === period ? price : at(diet.ingredients[place].price, each),
      );
      const options = { ...sideLimits(run, share), gap: BREAKPOINT_GAP, extend: run.extend };
      const best = replan(withValueAt(scenario, ["ingredients", place, "price"], prices), options);
      if (best.status === "optimal")
        return { objective: sign * best.objective, value: boughtOf(best.plan.ingredients[entry]) };
    };
    const present = { objective: sign * solution.objective, value: boughtOf(bare) };
    const min = bare.price > 0 ? costBreakpoint(present, bare.price, bare.price / FAR, minimumAt) : NaN;
    const max = present.value > 0 ? costBreakpoint(present, bare.price, FAR * dearest, minimumAt) : Infinity;
    return { ...bare, ...pricesOf(bare, { min, max }) };
  });
  return { ...plan, ingredients, explored: true };
}
