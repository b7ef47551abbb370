import { imprecise } from "../driver/judge.js";
import { type SolveOptions, settingsOf } from "../driver/options.js";
import { picked } from "../linalg/lists.js";
import { InputError, refuse } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem, variableName } from "../model/problem.js";
import { hasPlan, type Imprecise, type Infeasible, type Stopped } from "../model/solution.js";
import { validProblem } from "../model/validate.js";
import { withoutCosts } from "../model/variations.js";
import { checkFeasible } from "../proof/feasible.js";
import { solve } from "../solve.js";
import { NONLINEAR_RESIDUAL } from "../tolerances.js";
import { type Element, elementName, outputsOf, validateElements } from "./element.js";
import { ElementSum } from "./element-sum.js";
import { descend, type LocalPlan } from "./local/descend.js";

export interface NonlinearOptions extends Pick<SolveOptions, "timeLimitMs" | "solver" | "explain"> {
  readonly shouldStop?: () => boolean;
  /** Where to begin. If it is absent or not feasible, a feasible vertex is found. */
  readonly start?: ArrayLike<number>;
  /** The residual at which a point counts as stationary. Default 1e-8. */
  readonly tolerance?: number;
  /** Default: 10,000, and 100 more for each variable and row. */
  readonly iterationLimit?: number;
}

export interface NonlinearPlan extends LocalPlan {
  /**
   * "stationary" when `residual` is within the tolerance: a local optimum as a rule, and the optimum if the problem
   * is convex. "feasible" when a limit came first. "diverged" when the objective still improved at values of 1e15.
   */
  readonly status: "stationary" | "feasible" | "diverged";
}

export type NonlinearSolution = NonlinearPlan | Infeasible | Stopped | Imprecise;

/** Optimises the problem's linear objective plus a sum of smooth elements, in the problem's sense. */
export function solveNonlinear(
  input: Problem | Model,
  elements: readonly Element[],
  options: NonlinearOptions = {},
): NonlinearSolution {
  const problem = validProblem(input);
  const { rows, columns } = problem.matrix;
  const { solver, explain, start, tolerance = NONLINEAR_RESIDUAL } = options;
  const { iterationLimit = 10_000 + 100 * (rows + columns) } = options;
  validateElements(problem.costs, elements);
  refuse([
    hasIntegers(problem) && "solveNonlinear takes no whole-number variables; solveBilinear does",
    !(tolerance > 0) && `tolerance must be above 0, not ${tolerance}`,
    !(iterationLimit >= 0) && `iterationLimit must be 0 or more, not ${iterationLimit}`,
  ]);
  const { deadline } = settingsOf(problem, options);

  const vertex = solve(withoutCosts(problem), { ...deadline.limits(), solver, explain });
  if (vertex.status === "unbounded") return imprecise(vertex, "a problem without costs was called unbounded");
  if (!hasPlan(vertex)) return vertex.status === "stopped" ? { ...vertex, bound: undefined } : vertex;

  const chosen = start && checkFeasible(problem, start).valid ? Float64Array.from(start) : vertex.values;
  const first = chosen.map((value, at) => Math.min(Math.max(value, problem.lower[at]), problem.upper[at]));
  for (const [place, element] of elements.entries()) requireFinite(problem, element, place, first);
  const objective = new ElementSum(problem, elements);

  const { basis } = vertex;
  const { plan, ending, fault } = descend(problem, objective, first, { deadline, basis, tolerance, iterationLimit });
  if (fault) return imprecise(plan, fault);
  if (ending === "diverged") return { status: "diverged", ...plan };
  if (plan.residual <= tolerance) return { status: "stationary", ...plan };
  if (ending !== "stalled" || plan.residual <= Math.sqrt(tolerance)) return { status: "feasible", ...plan };
  return imprecise(plan, `no step improves the objective at a residual of ${plan.residual}; try checkDerivatives`);
}

function requireFinite(problem: Problem, element: Element, place: number, point: Float64Array): void {
  if (outputsOf(element, picked(point, element.variables)).every(Number.isFinite)) return;
  const where = element.variables.map((variable) => `${variableName(problem, variable)} = ${point[variable]}`);
  const cause = `${elementName(element, place)} has no finite value or gradient at ${where.join(", ")}`;
  throw new InputError(`${cause}; give a feasible start, or bounds within which it has`);
}
