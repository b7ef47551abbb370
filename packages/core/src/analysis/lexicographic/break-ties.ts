import type { SolveOptions } from "../../driver/options.js";
import { SideSolves } from "../../driver/side-solves.js";
import type { Basis } from "../../model/basis.js";
import { Deadline } from "../../model/deadline.js";
import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { type Product, withFirstFactors } from "../../model/product.js";
import type { SolvedPlan } from "../../model/solution.js";
import { withDecisions } from "../../model/variations.js";
import { bestOnFace, lexicographicOptimum, settle } from "./optimum.js";

export interface TieOptions extends Pick<SolveOptions, "timeLimitMs" | "solver"> {
  readonly shouldStop?: () => boolean;
  /** How long to search for other whole-number decisions that are just as good. Default 0: they stay. */
  readonly searchMs?: number;
  /** A guess at the answer's basis, from which the first preference's solve begins. */
  readonly basis?: Basis;
  /** The products of a solution from `solveBilinear`. Their first factors stay, which leaves a linear problem. */
  readonly products?: readonly Product[];
}

/**
 * Among the solutions that are as good as `plan`, the one that costs least by the first preference, then by the second,
 * and so on. A preference has one cost a variable. Whatever goes wrong, the answer is a checked solution that is no worse.
 */
export function breakTies(
  problem: Problem,
  plan: SolvedPlan,
  preferences: readonly Float64Array[],
  { timeLimitMs, shouldStop, solver, basis, searchMs = 0, products = [] }: TieOptions = {},
): SolvedPlan {
  if ([plan.values, ...preferences].some(({ length }) => length !== problem.costs.length))
    throw new InputError(
      `The plan and each preference need one number for each of the ${problem.costs.length} variables`,
    );
  if (plan.prices === "none") return plan;
  const solves = new SideSolves({ solver }, new Deadline(timeLimitMs, shouldStop));
  if (products.length === 0) return lexicographicOptimum(problem, plan, preferences, solves, searchMs, basis);

  const linear = withFirstFactors(withDecisions(problem, plan.values), products, plan.values);
  const best = solves.run(linear);
  return best.status === "optimal" ? settle(linear, plan, bestOnFace(linear, best, preferences, solves, basis)) : plan;
}
