import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, relativeGap, type Solution, type SolvedPlan } from "../../model/solution.js";
import { refuse, validProblem } from "../../model/validate.js";
import { solveChecked } from "../../solve/checked.js";
import { type SolveOptions, settingsOf } from "../../solve/options.js";
import { GAP_ROUNDING } from "../../tolerances.js";
import { Incumbent } from "./incumbent.js";
import { mccormickOf } from "./mccormick.js";
import { type Product, validateProducts } from "./products.js";

export interface BilinearOptions extends Pick<SolveOptions, "timeLimitMs" | "gap" | "solver" | "onProgress"> {
  readonly starts?: readonly ArrayLike<number>[];
}

export type BilinearSolution = (SolvedPlan & { readonly residual: number }) | Exclude<Solution, SolvedPlan>;

export function solveBilinear(
  input: Problem | Model,
  products: readonly Product[],
  options: BilinearOptions = {},
): BilinearSolution {
  const problem = validProblem(input);
  validateProducts(problem, products);
  const { deadline, gap } = settingsOf(problem, options);
  const { solver, starts = [] } = options;
  const { columns } = problem.matrix;
  if (starts.some(({ length }) => length !== columns)) refuse([`Each start needs ${columns} values`]);
  const incumbent = new Incumbent(problem, products, deadline, options);
  for (const start of starts) incumbent.climb(Float64Array.from(start));
  const relaxed = solveChecked(mccormickOf(problem, products), {
    timeLimitMs: deadline.remainingMs(),
    solver,
    gap: 1e-4,
  });
  if (hasPlan(relaxed)) incumbent.climb(relaxed.values.slice(0, columns));
  const { best } = incumbent;
  if (!best) return hasPlan(relaxed) ? { status: "stopped", method: relaxed.method, iterations: 0 } : relaxed;
  const bound = hasPlan(relaxed) ? relaxed.bound : -senseSign(problem) * Infinity;
  const status = relativeGap(best.objective, bound) <= gap + GAP_ROUNDING ? "optimal" : "feasible";
  return { ...best, status, bound, prices: hasIntegers(problem) ? "decisions-fixed" : "exact" };
}
