// A search's solution is never taken as it comes: its integers are rounded, the rest is solved again with them fixed,
// and the result is checked against the untouched problem. That also yields the prices.
import { basisAt } from "../lp/basis-at.js";
import { remainingLp } from "../mip/remaining-lp.js";
import { Deadline } from "../model/deadline.js";
import { type Problem, senseSign } from "../model/problem.js";
import { certificateOf, hasPlan, relativeGap, type Solution } from "../model/solution.js";
import type { Claim, ProgressListener, Solver, SolverSettings } from "../model/solver.js";
import { withoutCosts, withoutIntegers } from "../model/variations.js";
import { checkFeasible, roundIntegers } from "../proof/feasible.js";
import { checkOptimum } from "../proof/optimum.js";
import { figuresAt, largestOf, objectiveOf } from "../proof/products.js";
import { WHOLE_UNITS_DELICATE } from "../tolerances.js";
import { effortOf, imprecise, judge, judgeBound, withoutDuals } from "./judge.js";
import { solveLinear } from "./linear.js";
import { inWholeUnits } from "./whole-units.js";

type IncumbentClaim = Extract<Claim, { status: "incumbent" }>;

/** The last linear solve may outlast the time limit by this share of the search's time, so that a solution has prices. */
const GRACE_SHARE = 0.1;
const LEAST_GRACE_MS = 50;
/** With less time left than this, it was the clock that ended a search. */
const LEAST_RETRY_MS = 50;
/** A second opinion gets as long as the first took, and this much more: some contradictions only presolve can see. */
const SECOND_OPINION_MS = 1000;

export function solveInteger(problem: Problem, solver: Solver, settings: SolverSettings): Solution {
  const hadTime = settings.deadline.remainingMs() > 0;
  const solution = searchAndRetry(problem, solver, settings);
  if (solution.status !== "stopped" || !hadTime) return solution;
  // Doing as little as the bounds allow is often a solution, and better than none when time has ended.
  const idle = roundIntegers(
    problem,
    problem.lower.map((lower, at) => Math.min(Math.max(0, lower), problem.upper[at])),
  );
  return judge(problem, { ...solution, values: idle });
}

function searchAndRetry(problem: Problem, solver: Solver, settings: SolverSettings): Solution {
  const whole = inWholeUnits(problem).problem;
  let isStopped = false;
  const listener = settings.onProgress;
  const onProgress: ProgressListener | undefined =
    listener &&
    ((progress) => {
      isStopped ||= listener(progress) === "stop";
      return isStopped ? "stop" : undefined;
    });
  const claim = confirmed(search(whole, solver, { ...settings, onProgress }), whole, solver, settings);
  const first = settle(problem, claim, solver, settings);
  const claimedGap = claim.status === "incumbent" ? relativeGap(objectiveOf(problem, claim.values), claim.bound) : NaN;
  const lostItsProof = first.status === "feasible" && claimedGap <= settings.gap;
  // A search that ends early of itself has met nodes that rounding kept it from settling.
  const isOpen = first.status === "feasible" || first.status === "stopped";
  const gaveUp = isOpen && !isStopped && settings.deadline.remainingMs() > LEAST_RETRY_MS && isDelicate(whole);
  if (first.status !== "imprecise" && !lostItsProof && !gaveUp) return first;

  const careful = {
    ...settings,
    careful: true,
    presolve: false,
    start: hasPlan(first) ? first.values : settings.start,
  };
  const second = settle(problem, search(whole, solver, careful), solver, careful);
  if (!hasPlan(first) || second.status === "optimal") return second;
  return hasPlan(second) && senseSign(problem) * (second.objective - first.objective) <= 0 ? second : first;
}

/** An engine may answer with the relaxation's optimum when that is whole. Its duals then prove the bound. */
function search(problem: Problem, solver: Solver, settings: SolverSettings): Claim {
  const claim = solver.run(problem, settings);
  if (claim.status !== "optimal") return claim;
  const verdict = checkOptimum(problem, claim);
  if (!verdict.valid) return { ...effortOf(claim), status: "failed", reason: verdict.reason };
  return { ...effortOf(claim), status: "incumbent", values: claim.values, bound: objectiveOf(problem, claim.values) };
}

/** Presolve's "infeasible" has no proof to check. Where large numbers may have misled it, the search looks without it. */
function confirmed(claim: Claim, problem: Problem, solver: Solver, settings: SolverSettings): Claim {
  const { deadline, presolve } = settings;
  const isByPresolve = claim.status === "infeasible" && presolve && claim.nodes !== undefined && claim.nodes <= 1;
  if (!isByPresolve || !isDelicate(problem)) return claim;
  const brief = deadline.within(SECOND_OPINION_MS + deadline.elapsedMs());
  const any = search(withoutCosts(problem), solver, { ...linearSettings(settings), presolve: false, deadline: brief });
  if (any.status !== "incumbent" || !checkFeasible(problem, any.values).valid) return claim;
  return search(problem, solver, { ...settings, presolve: false, start: any.values });
}

function isDelicate({ matrix }: Problem): boolean {
  return largestOf(matrix.value) >= WHOLE_UNITS_DELICATE;
}

function settle(problem: Problem, claim: Claim, solver: Solver, settings: SolverSettings): Solution {
  if (claim.status === "incumbent") return settleIncumbent(problem, claim, solver, settings);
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
      ? {
          ...fixed,
          ...figuresAt(problem, roundIntegers(problem, fixed.values), fixed.duals),
          prices: "decisions-fixed" as const,
        }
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
  const solveWith = (slack: number) => {
    const fixed = remainingLp(problem, rounded, slack);
    return solveLinear(fixed, solver, { ...linearSettings(settings), deadline: grace, basis: basisAt(fixed, rounded) });
  };
  const solution = solveWith(0);
  return solution.status === "infeasible" || solution.status === "imprecise" ? solveWith(1 / 2) : solution;
}

function linearSettings({ deadline, gap }: SolverSettings): SolverSettings {
  return { deadline, gap, careful: false, presolve: true };
}
