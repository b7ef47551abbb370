// Price ranges that allow for other packs and other choices of ingredients.
import { BREAKPOINT_GAP, costBreakpoint } from "@kilter/core";
import {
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
import type { DietPlan } from "./types.js";

/** A range is open if it reaches this many times the dearest price, or that share of the ingredient's own. */
const FAR = 1000;
/** The searches for one ingredient, among which its time is shared. */
const USUAL_SEARCHES = 4;

type Replan = (scenario: unknown, options: PlanOptions) => PlanResult<DietPlan>;

export function withExploredPrices(plan: DietPlan, solved: Solved<Layout>, replan: Replan): DietPlan {
  const { layout, problem, solution, run } = solved;
  if (!run.explore || !problem.integer || plan.maximized || solution.status !== "optimal") return plan;
  const dearest = largest(plan.ingredients.map(({ price }) => price));
  const ingredients = plan.ingredients.map(({ priceRange: _, entryPrice: __, ...bare }, place) => {
    const share = shareOfNext(plan.ingredients.length - place) / USUAL_SEARCHES;
    const minimumAt = (price: number) => {
      const repriced = withValueAt(layout.scenario, ["ingredients", place, "price"], price);
      const best = replan(repriced, { ...sideLimits(run, share), gap: BREAKPOINT_GAP });
      return best.status === "optimal"
        ? { objective: best.objective, value: best.plan.ingredients[place].used }
        : undefined;
    };
    const endAt = (far: number) =>
      costBreakpoint({ objective: solution.objective, value: bare.used }, bare.price, far, minimumAt);
    const [min, max] = [
      bare.price > 0 ? endAt(bare.price / FAR) : NaN,
      bare.used > 0 ? endAt(FAR * dearest) : Infinity,
    ];
    return { ...bare, ...pricesOf(bare, { min, max }) };
  });
  return { ...plan, ingredients, explored: true };
}
