// A sum of products is seldom convex, so a local optimum proves nothing. The answer is therefore a pair: the best of
// several local optima, and a bound from a relaxation that holds every solution.
import { explained } from "../../analysis/explained.js";
import { effortOf, imprecise, judgeBound } from "../../driver/judge.js";
import { type SolveOptions, settingsOf } from "../../driver/options.js";
import { Monitor } from "../../mip/monitor.js";
import { joined } from "../../model/extension.js";
import { InputError } from "../../model/input-error.js";
import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { type Product, validateProducts } from "../../model/product.js";
import { hasPlan, leastOf, type Solution, type SolvedPlan } from "../../model/solution.js";
import { validProblem } from "../../model/validate.js";
import { withoutIntegers } from "../../model/variations.js";
import { NONLINEAR_RESIDUAL } from "../../tolerances.js";
import type { LocalPlan } from "../local/descend.js";
import { finiteOrZero } from "./box.js";
import { BestLocalOptimum } from "./incumbent.js";
import { Lifting } from "./lifting.js";
import { mccormickOf } from "./mccormick.js";
import { tightenBound } from "./search.js";

export interface BilinearOptions
  extends Pick<SolveOptions, "timeLimitMs" | "solver" | "basis" | "onProgress" | "explain"> {
  readonly shouldStop?: () => boolean;
  /** Tighten the bound until it is this near to the solution, or time ends. Without it, the bound is McCormick's. */
  readonly gap?: number;
  /** The first search begins at the optimum of the objective's tangent here. It need not be feasible. */
  readonly start?: ArrayLike<number>;
}

export interface BilinearPlan extends SolvedPlan {
  /** The first-order residual, as for `solveNonlinear`. The prices are those of this local optimum. */
  readonly residual: number;
  /** The optimum of the tangent at `start`: what a linear model would have answered. */
  readonly linearised: Float64Array;
}

export type BilinearSolution = BilinearPlan | Exclude<Solution, SolvedPlan>;

/** Optimises the problem's linear objective plus a sum of products. Variables may be whole; factors need finite bounds. */
export function solveBilinear(
  input: Problem | Model,
  products: readonly Product[],
  options: BilinearOptions = {},
): BilinearSolution {
  const problem = validProblem(input);
  validateProducts(problem, products);
  const settings = settingsOf(problem, options);
  const {
    solver,
    explain,
    start = problem.lower.map((least, at) => finiteOrZero((least + problem.upper[at]) / 2)),
  } = options;
  const from = Float64Array.from(start);
  if (!from.every(Number.isFinite)) throw new InputError("start must hold finite numbers");
  const monitor = new Monitor(settings, senseSign(problem));
  const incumbent = new BestLocalOptimum(problem, products, monitor, options);

  const first = incumbent.tangentOptimum(from);
  if (first.status === "stopped") return { status: "stopped", ...effortOf(first) };
  if (first.status === "infeasible" && explain !== false) return explained(problem, first, { solver }, monitor);
  if (!hasPlan(first)) return first;

  climbAndBound(problem, products, incumbent, first);
  const isOpen = () => monitor.bound < incumbent.cutoff() && !monitor.passed();
  // With decisions, a tangent at the best solution may change them. Without, the box's far corners give other hills.
  for (const point of hasIntegers(problem) ? [incumbent.best?.values] : [problem.upper, problem.lower]) {
    const vertex = point && isOpen() && incumbent.tangentOptimum(point.map(finiteOrZero));
    if (vertex && hasPlan(vertex)) incumbent.climb(vertex.values);
  }
  if (options.gap !== undefined && incumbent.best && isOpen())
    tightenBound(new Lifting(problem, products), incumbent, incumbent.best.values);
  if (!incumbent.best) return imprecise(first, "no local optimum passed its check");

  const { best } = incumbent;
  const { bound, nodes } = monitor;
  const iterations = monitor.iterations + incumbent.solves.iterations;
  const method = nodes > 0 ? "spatial-branch-and-bound" : best.method;
  const plan = { ...best, method, iterations, nodes, linearised: first.values, prices: pricesOf(problem, best) };
  return judgeBound(problem, plan, senseSign(problem) * bound + 0, settings.gap);
}

/** McCormick's bound, and the optimum of that relaxation as one more start. */
function climbAndBound(
  problem: Problem,
  products: readonly Product[],
  incumbent: BestLocalOptimum,
  first: SolvedPlan,
): void {
  const { monitor } = incumbent;
  // The rough bound is quick, and comes first so that there is one whenever time ends.
  const [onePlane, bothPlanes] = mccormickOf(problem, products, first.values);
  const rough = incumbent.search(withoutIntegers(onePlane), { basis: first.basis });
  monitor.bound = leastOf(problem, rough);
  incumbent.climb(first.values);

  const start = joined(first.values, new Float64Array(products.length));
  const relaxed = incumbent.search(bothPlanes, { start, basis: hasPlan(rough) ? rough.basis : undefined });
  monitor.bound = Math.max(monitor.bound, leastOf(problem, relaxed));
  if (hasPlan(relaxed)) incumbent.climb(relaxed.values.slice(0, first.values.length));
}

function pricesOf(problem: Problem, { residual }: LocalPlan): SolvedPlan["prices"] {
  if (residual > Math.sqrt(NONLINEAR_RESIDUAL)) return "none";
  return hasIntegers(problem) ? "decisions-fixed" : "exact";
}
