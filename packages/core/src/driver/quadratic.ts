// A convex quadratic objective: what is refused, the check of an optimum, and the proof where there is none. The
// interior-point method only fails to converge on such a problem; two linear programs then say why.

import { Entries } from "../linalg/matrix.js";
import { convexityOf } from "../lp/interior/convexity.js";
import { solveQp } from "../lp/interior/solve-qp.js";
import type { Deadline } from "../model/deadline.js";
import { joined } from "../model/extension.js";
import { InputError, refuse } from "../model/input-error.js";
import { hasIntegers, type Problem, senseSign } from "../model/problem.js";
import { hasPlan, type Solution } from "../model/solution.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { withoutCosts } from "../model/variations.js";
import { largestOf } from "../proof/products.js";
import { checkFlat, objectiveAt, tangentAt } from "../proof/quadratic.js";
import { NO_LIMIT, PROOF_ROUNDING } from "../tolerances.js";
import { withoutFarLimits } from "./far-limits.js";
import { effortOf, imprecise, judge } from "./judge.js";
import type { SolveOptions } from "./options.js";

type SolveLinear = (linear: Problem) => Solution;

const THE_WAY = 'Write its products for solveBilinear, of "@kilter/core/nonlinear", which finds a global optimum';

export function solveQuadratic(
  problem: Problem,
  { method = "auto", onStep, solver }: SolveOptions,
  settings: SolverSettings,
  solveLinear: SolveLinear,
): Solution {
  refuse([
    hasIntegers(problem) && `A quadratic objective cannot go with whole-number variables. ${THE_WAY}`,
    !["auto", "interior-point"].includes(method) &&
      `method "${method}" takes a linear objective only; a quadratic one needs "interior-point" or "auto"`,
    onStep && "steps are reported for linear problems, and this one has quadratic terms",
  ]);
  const convexity = convexityOf(problem, settings.deadline);
  if (settings.deadline.passed()) return { status: "stopped", method: "interior-point", iterations: 0 };
  if (convexity === "none") throw notConvex(problem);

  const solution = solver
    ? judged(problem, solver.run(problem, settings))
    : solveConvex(problem, settings.deadline, solveLinear);
  if (solution.status !== "optimal" || convexity === "convex") return solution;

  // A move Δ away from a bound costs |d·Δ| ≥ |d|·Δ²/range for a reduced cost d. If that outweighs the slight curvature of
  // the wrong sign, the optimum is global all the same.
  const { lower, upper } = problem;
  const held = solution.reducedCosts.map(
    (cost, variable) => (2 * Math.abs(cost)) / (upper[variable] - lower[variable]),
  );
  if (convexityOf(problem, settings.deadline, held) === "convex") return solution;
  if (settings.deadline.passed()) return { status: "stopped", ...effortOf(solution) };
  throw notConvex(problem, "It is so but for a rounding of its coefficients, which more digits may mend. ");
}

/**
 * Limits that are meant as none are left out at first. A last try goes without scaling, which looks at the rows alone
 * and can put the quadratic terms out of all proportion.
 */
function solveConvex(problem: Problem, deadline: Deadline, solveLinear: SolveLinear): Solution {
  const relaxed = withoutFarLimits(problem, NO_LIMIT, undefined);
  let iterations = 0;
  const attempt = (given: Problem, scale: boolean) => {
    const answer = solveQp(given, deadline, scale);
    iterations += answer.iterations;
    return judged(problem, answer.nearest ? withVertexDuals(problem, answer.nearest, answer, solveLinear) : answer);
  };
  let solution = attempt(relaxed, true);
  if (solution.status === "imprecise") solution = withoutOptimum(problem, solution, solveLinear);
  if (solution.status === "imprecise" && relaxed !== problem) solution = attempt(problem, true);
  if (solution.status === "imprecise") solution = attempt(relaxed, false);
  return { ...solution, iterations };
}

/** Where the duals are not unique, the method's own can grow until rounding spoils them. The tangent's simplex has others. */
function withVertexDuals(problem: Problem, values: Float64Array, failure: Claim, solveLinear: SolveLinear): Claim {
  const vertex = solveLinear(tangentAt(problem, values, new Float64Array(problem.matrix.rows)));
  return vertex.status === "optimal"
    ? { status: "optimal", ...effortOf(failure), values, duals: vertex.duals }
    : failure;
}

function notConvex({ sense }: Problem, hint = ""): InputError {
  const shape = sense === "minimize" ? "convex, as one that is minimised" : "concave, as one that is maximised";
  return new InputError(`The quadratic objective is not ${shape} must be. ${hint}${THE_WAY}`);
}

/** `judge`, with the quadratic terms in the check and in the figures. */
function judged(problem: Problem, claim: Claim): Solution {
  const isOptimal = claim.status === "optimal";
  const linear = isOptimal ? tangentAt(problem, claim.values, claim.duals) : { ...problem, quadratic: undefined };
  const solution = judge(linear, claim);
  if (solution.status === "unbounded") {
    const flat = checkFlat(problem, solution.ray);
    return flat.valid ? solution : imprecise(solution, flat.reason);
  }
  if (!hasPlan(solution)) return solution;
  const { objective } = objectiveAt(problem, solution.values);
  return { ...solution, objective, bound: isOptimal ? objective : -senseSign(problem) * Infinity, basis: undefined };
}

/** Looks for a proof that the problem is infeasible or unbounded. Without one, the failure stands. */
function withoutOptimum(problem: Problem, failure: Solution, solveLinear: SolveLinear): Solution {
  const linear = { ...problem, quadratic: undefined };
  const point = solveLinear(withoutCosts(linear));
  const effort = effortOf(failure);
  if (!hasPlan(point)) return { ...point, ...effort };
  const direction = solveLinear(flatDirections(problem));
  if (direction.status === "stopped") return judged(problem, { status: "stopped", ...effort, values: point.values });
  if (direction.status !== "unbounded") return failure;
  const noise = PROOF_ROUNDING * largestOf(direction.ray);
  const ray = direction.ray.map((rate) => (Math.abs(rate) > noise ? rate : 0));
  return judged(problem, { status: "unbounded", ...effort, values: point.values, ray });
}

/** The directions d that no limit stops and that have Q·d = 0, under the linear costs. */
function flatDirections({ sense, costs, lower, upper, matrix, rowLower, rowUpper, quadratic }: Problem): Problem {
  const entries = new Entries();
  for (let column = 0; column < costs.length; column++) {
    entries.addColumn(matrix, column);
    for (let entry = quadratic?.start[column] ?? 0; quadratic && entry < quadratic.start[column + 1]; entry++)
      entries.add(matrix.rows + quadratic.index[entry], column, quadratic.value[entry]);
  }
  const atZero = (limits: Float64Array) => limits.map((limit) => (Number.isFinite(limit) ? 0 : limit));
  const zeros = new Float64Array(costs.length);
  return {
    sense,
    offset: 0,
    costs,
    lower: atZero(lower),
    upper: atZero(upper),
    matrix: entries.matrix(matrix.rows + costs.length, costs.length),
    rowLower: joined(atZero(rowLower), zeros),
    rowUpper: joined(atZero(rowUpper), zeros),
  };
}
