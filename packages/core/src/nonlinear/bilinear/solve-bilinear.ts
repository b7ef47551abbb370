// A sum of products is seldom convex, so a local optimum proves nothing. The answer is therefore a pair: the best of
// several local optima, and a bound from a relaxation that holds every plan.
import { Monitor } from "../../mip/monitor.js";
import { joined } from "../../model/extension.js";
import { refuse } from "../../model/input-error.js";
import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import type { Product } from "../../model/product.js";
import { hasPlan, leastOf, type Solution, type SolvedPlan } from "../../model/solution.js";
import { validProblem } from "../../model/validate.js";
import { withoutIntegers } from "../../model/variations.js";
import { effortOf, imprecise, judgeBound } from "../../solve/judge.js";
import { type SolveOptions, settingsOf } from "../../solve/options.js";
import { solve } from "../../solve/solve.js";
import { NONLINEAR_RESIDUAL } from "../../tolerances.js";
import { Lifting } from "../global/lifting.js";
import { Search } from "../global/search.js";
import type { LocalPlan } from "../local/descend.js";
import { Incumbent } from "./incumbent.js";
import { mccormickOf } from "./mccormick.js";
import { validateProducts } from "./products.js";

export interface BilinearOptions
  extends Pick<SolveOptions, "timeLimitMs" | "solver" | "basis" | "onProgress" | "explain"> {
  /** Tighten the bound until it is this near to the plan, or time ends. Without it, the bound is McCormick's. */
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
  const { solver, basis, explain, start = middleOf(problem) } = options;
  if (!Float64Array.from(start).every(Number.isFinite)) refuse(["start must hold finite numbers"]);
  const monitor = new Monitor(settings, senseSign(problem));
  const incumbent = new Incumbent(problem, products, monitor, { solver, basis, gap: settings.gap });

  const first = incumbent.tangentOptimum(Float64Array.from(start));
  if (first.status === "stopped") return { status: "stopped", ...effortOf(first) };
  if (first.status === "infeasible" && explain !== false) {
    const explained = solve(problem, { solver, timeLimitMs: monitor.remainingMs() });
    if (explained.status === "infeasible") return explained;
  }
  if (!hasPlan(first)) return first;

  climbAndBound(problem, products, incumbent, monitor, first);
  const isOpen = () => monitor.bound < incumbent.cutoff() && !monitor.passed();
  for (const point of otherStarts(problem, incumbent)) {
    const vertex = isOpen() ? incumbent.tangentOptimum(point) : undefined;
    if (vertex && hasPlan(vertex)) incumbent.climb(vertex.values);
  }
  if (options.gap !== undefined && incumbent.best && isOpen())
    new Search(new Lifting(problem, products), incumbent, monitor).run(incumbent.best.values);
  if (!incumbent.best) return imprecise(first, "no local optimum passed its check");

  const { best } = incumbent;
  const { bound, iterations, nodes } = monitor;
  const method = nodes > 0 ? "spatial-branch-and-bound" : best.method;
  const plan = { ...best, method, iterations, nodes, linearised: first.values, prices: pricesOf(problem, best) };
  return judgeBound(problem, plan, senseSign(problem) * bound + 0, settings.gap);
}

function middleOf({ lower, upper }: Problem): Float64Array {
  return lower.map((least, variable) => (Number.isFinite(least + upper[variable]) ? (least + upper[variable]) / 2 : 0));
}

/** With decisions, a tangent at the best plan may change them. Without, the box's far corners give other hills. */
function* otherStarts(problem: Problem, incumbent: Incumbent): Iterable<Float64Array> {
  if (hasIntegers(problem)) {
    if (incumbent.best) yield incumbent.best.values;
  } else
    for (const corner of [problem.upper, problem.lower])
      yield corner.map((bound) => (Number.isFinite(bound) ? bound : 0));
}

/** McCormick's bound, and the optimum of that relaxation as one more start. */
function climbAndBound(
  problem: Problem,
  products: readonly Product[],
  incumbent: Incumbent,
  monitor: Monitor,
  first: SolvedPlan,
): void {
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
