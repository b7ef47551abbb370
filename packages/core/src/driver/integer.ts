// A search's solution is never taken as it comes: its integers are rounded, the rest is solved again with them fixed,
// and the result is checked against the untouched problem. That also yields the prices.
import { basisAt } from "../lp/basis-at.js";
import { Deadline } from "../model/deadline.js";
import { type Problem, senseSign } from "../model/problem.js";
import { certificateOf, hasPlan, relativeGap, type Solution } from "../model/solution.js";
import type { Claim, Solver, SolverSettings } from "../model/solver.js";
import { withDecisions, withoutCosts, withoutIntegers } from "../model/variations.js";
import { checkFeasible, roundIntegers } from "../proof/feasible.js";
import { objectiveOf } from "../proof/products.js";
import { effortOf, imprecise, judge, judgeBound, withoutDuals } from "./judge.js";
import { solveLinear } from "./linear.js";

type IncumbentClaim = Extract<Claim, { status: "incumbent" }>;

/** The last linear solve may outlast the time limit by this share of the search's time, so that a solution has prices. */
const GRACE_SHARE = 0.1;
const LEAST_GRACE_MS = 50;

export function solveInteger(problem: Problem, solver: Solver, settings: SolverSettings): Solution {
  const claim = solver.run(problem, settings);
  const first = settle(problem, claim, solver, settings);
  const claimedGap = claim.status === "incumbent" ? relativeGap(objectiveOf(problem, claim.values), claim.bound) : NaN;
  const lostItsProof = first.status === "feasible" && claimedGap <= settings.gap;
  if (first.status !== "imprecise" && !lostItsProof) return first;

  const careful = {
    ...settings,
    careful: true,
    presolve: false,
    start: hasPlan(first) ? first.values : settings.start,
  };
  const second = settle(problem, solver.run(problem, careful), solver, careful);
  if (!hasPlan(first) || second.status === "optimal") return second;
  return hasPlan(second) && senseSign(problem) * (second.objective - first.objective) <= 0 ? second : first;
}

function settle(problem: Problem, claim: Claim, solver: Solver, settings: SolverSettings): Solution {
  if (claim.status === "incumbent") return settleIncumbent(problem, claim, solver, settings);
  if (claim.status === "optimal") {
    // An engine may answer with the relaxation's optimum when that is whole. Its duals then prove the bound.
    const whole = judge(problem, claim);
    return hasPlan(whole) ? settleIncumbent(problem, { ...whole, status: "incumbent" }, solver, settings) : whole;
  }
  if (claim.status !== "infeasible") return judge(problem, claim);

  // A search that found nothing leaves no short proof, unless the relaxation is infeasible too.
  const relaxed = solveLinear(withoutIntegers(withoutCosts(problem)), solver, linearSettings(settings));
  if (hasPlan(relaxed) && checkFeasible(problem, relaxed.values).valid)
    return imprecise(claim, "the search found no plan, but there is one");
  return { status: "infeasible", ...effortOf(claim), certificate: certificateOf(relaxed) };
}

function settleIncumbent(problem: Problem, claim: IncumbentClaim, solver: Solver, settings: SolverSettings): Solution {
  const rounded = roundIntegers(problem, claim.values);
  const fixed = solveTheRest(problem, rounded, solver, settings);
  // Whatever the search believes, a ray from one of its solutions is a ray of the problem.
  if (fixed.status === "unbounded") return { ...fixed, ...effortOf(claim) };
  const plan =
    fixed.status === "optimal"
      ? { ...fixed, values: roundIntegers(problem, fixed.values), prices: "decisions-fixed" as const }
      : withoutDuals(problem, rounded, claim);
  const verdict = checkFeasible(problem, plan.values);
  if (!verdict.valid) return imprecise(claim, verdict.reason);
  return judgeBound(problem, { ...plan, ...effortOf(claim) }, claim.bound, settings.gap);
}

function solveTheRest(problem: Problem, rounded: Float64Array, solver: Solver, settings: SolverSettings): Solution {
  const { deadline } = settings;
  const graceMs = Math.max(deadline.remainingMs(), GRACE_SHARE * deadline.elapsedMs(), LEAST_GRACE_MS);
  // Someone waits on a stop, so after one only the least grace is given.
  const grace = deadline.shouldStop?.() ? new Deadline(LEAST_GRACE_MS) : new Deadline(graceMs, deadline.shouldStop);
  const fixed = withDecisions(problem, rounded);
  return solveLinear(fixed, solver, {
    ...linearSettings(settings),
    deadline: grace,
    basis: basisAt(fixed, rounded),
  });
}

function linearSettings({ deadline, gap }: SolverSettings): SolverSettings {
  return { deadline, gap, careful: false, presolve: true };
}
