import type { Basis } from "../model/basis.js";
import { Deadline } from "../model/deadline.js";
import { InputError } from "../model/input-error.js";
import type { Problem } from "../model/problem.js";
import { type Product, withFirstFactors } from "../model/product.js";
import type { SolvedPlan } from "../model/solution.js";
import { withDecisions } from "../model/variations.js";
import type { SolveOptions } from "../solve/options.js";
import { Solves } from "../solve/solves.js";
import { bestOnFace, preferredPlan, settle } from "./preferred.js";

export interface TieOptions extends Pick<SolveOptions, "timeLimitMs" | "solver"> {
  /** How long to search for other whole-number decisions that are just as good. Default 0: they stay. */
  readonly searchMs?: number;
  /** A guess at the answer's basis, from which the first preference's solve begins. */
  readonly basis?: Basis;
  /** The products of a plan from `solveBilinear`. Their first factors stay, which leaves a linear problem. */
  readonly products?: readonly Product[];
}

/**
 * Among the plans that are as good as `plan`, the one that costs least by the first preference, then by the second,
 * and so on. A preference has one cost a variable. Whatever goes wrong, the answer is a checked plan that is no worse.
 */
export function breakTies(
  problem: Problem,
  plan: SolvedPlan,
  preferences: readonly Float64Array[],
  { timeLimitMs, solver, basis, searchMs = 0, products = [] }: TieOptions = {},
): SolvedPlan {
  if ([plan.values, ...preferences].some(({ length }) => length !== problem.costs.length))
    throw new InputError(
      `The plan and each preference need one number for each of the ${problem.costs.length} variables`,
    );
  if (plan.prices === "none") return plan;
  const solves = new Solves({ solver }, new Deadline(timeLimitMs));
  if (products.length === 0) return preferredPlan(problem, plan, preferences, solves, searchMs, basis);

  const linear = withFirstFactors(withDecisions(problem, plan.values), products, plan.values);
  const best = solves.run(linear);
  return best.status === "optimal" ? settle(linear, plan, bestOnFace(linear, best, preferences, solves, basis)) : plan;
}
