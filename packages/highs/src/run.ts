import { type Claim, type Effort, InputError, type Problem, type SolverSettings } from "@kilter/core";
import type { Highs, Model } from "highs";
import { builtInClaim, withOwnProof } from "./built-in.js";
import { isOutOfRange, largestLink, NEEDS_CARE, NEEDS_OWN_PROOF } from "./limits.js";
import { basisFromHighs } from "./model-data.js";
import { findCertificate, findRay } from "./proofs.js";
import { withSolvedModel } from "./session.js";

const NO_EFFORT: Effort = { method: "highs", iterations: 0 };

const SECOND_OPINION_MS = 1000;

/** After a trap or an overflow of the stack, a runtime's memory cannot be trusted. */
const crashed = new WeakSet<Highs>();

export function runHighs(highs: Highs, problem: Problem, given: SolverSettings): Claim {
  if (problem.quadratic || problem.conditions?.length)
    throw new InputError("The HiGHS solver takes linear rows and costs only; leave out `solver` for this problem");
  if (crashed.has(highs) || isOutOfRange(problem)) return builtInClaim(problem, given);
  const link = largestLink(problem);
  const settings = { ...given, careful: given.careful || link >= NEEDS_CARE };
  try {
    let claim = withSolvedModel(highs, problem, settings, (model) => readClaim(highs, model, problem));
    // An integer search's "infeasible" has no proof to check, and HiGHS's presolve can be wrong about it.
    const isDoubted = claim?.status === "infeasible" && settings.presolve;
    if (claim && isDoubted) claim = secondOpinion(claim, problem, highs, settings);
    claim ??= claimWithoutOptimum(highs, problem, settings);
    // Without its presolve, HiGHS's search can call a worse solution optimal even on small, plain numbers.
    const isUnpresolved = claim.status === "incumbent" && (isDoubted || !settings.presolve);
    return link >= NEEDS_OWN_PROOF || isUnpresolved ? withOwnProof(claim, problem, briefly(settings)) : claim;
  } catch (error) {
    if (isCrash(error)) {
      crashed.add(highs);
      return builtInClaim(problem, given);
    }
    if (error instanceof highs.errors.HighsError) return { ...NO_EFFORT, status: "failed", reason: error.message };
    throw error;
  }
}

/** A trap, or an overflow of the stack, which Firefox calls "too much recursion". */
function isCrash(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    error.name === "RuntimeError" || /call stack size|too much recursion/i.test(error.message) || isCrash(error.cause)
  );
}

/** Looks again without presolve, but not for long: some contradictions only presolve can see. */
function secondOpinion(claim: Claim, problem: Problem, highs: Highs, settings: SolverSettings): Claim | undefined {
  const second = { ...briefly(settings), presolve: false };
  const opinion = withSolvedModel(highs, problem, second, (model) => readClaim(highs, model, problem));
  return opinion?.status === "stopped" ? claim : opinion;
}

/** A second look takes about as long as the first, at most. */
function briefly(settings: SolverSettings): SolverSettings {
  const { deadline } = settings;
  return { ...settings, deadline: deadline.within(SECOND_OPINION_MS + deadline.elapsedMs()) };
}

/** Undefined when HiGHS finds no optimum but has yet to prove why. */
function readClaim(highs: Highs, model: Model, problem: Problem): Claim | undefined {
  const { modelStatus, solutionStatus } = highs.constants;
  const status = model.getModelStatus();
  const isInteger = problem.integer?.includes(1) ?? false;
  const count = (name: string) => Math.max(0, Number(model.info.get(name)));

  if (status === modelStatus.empty) return undefined;
  if (status === modelStatus.unbounded || status === modelStatus.unboundedOrInfeasible) return undefined;
  if (status === modelStatus.infeasible) return isInteger ? { ...NO_EFFORT, status: "infeasible" } : undefined;
  if (status !== modelStatus.optimal && status !== modelStatus.timeLimit && status !== modelStatus.interrupted)
    return { ...NO_EFFORT, status: "failed", reason: `HiGHS ended with status ${status}` };

  const effort = { ...NO_EFFORT, iterations: count("simplex_iteration_count") };
  const { colValue: values, rowDual: duals } = model.getSolution();
  const hasValues = model.info.get("primal_solution_status") === solutionStatus.feasible;
  if (isInteger) {
    const search = { ...effort, nodes: count("mip_node_count"), bound: Number(model.info.get("mip_dual_bound")) };
    return hasValues ? { ...search, status: "incumbent", values } : { ...search, status: "stopped" };
  }
  if (status !== modelStatus.optimal) return { ...effort, status: "stopped", values: hasValues ? values : undefined };
  return { ...effort, status: "optimal", values, duals, basis: basisFromHighs(model.getBasis()) };
}

/** Tells infeasible from unbounded by looking for a feasible point, then finds the proof of whichever it is. */
function claimWithoutOptimum(highs: Highs, problem: Problem, { deadline, gap, careful }: SolverSettings): Claim {
  const { rows, columns } = problem.matrix;
  if (columns === 0) return claimWithoutVariables(problem);
  const settings = { deadline, gap, careful, presolve: true };
  const optimise = (derived: Problem) =>
    withSolvedModel(highs, derived, settings, (model) => readClaim(highs, model, derived));

  const point = optimise({ ...problem, costs: new Float64Array(columns) });
  if (point?.status === "optimal" || point?.status === "incumbent") {
    const ray = findRay(problem, optimise);
    if (ray) return { ...NO_EFFORT, status: "unbounded", values: point.values, ray };
  } else if (point?.status === "infeasible") {
    return point;
  } else if (point === undefined && rows > 0) {
    const certificate = findCertificate(highs, problem, settings);
    if (certificate) return { ...NO_EFFORT, status: "infeasible", certificate };
  }
  if (deadline.passed()) return { ...NO_EFFORT, status: "stopped" };
  return { ...NO_EFFORT, status: "failed", reason: "HiGHS found no optimum, and no proof that there is none" };
}

/** HiGHS does not look at the rows of a model without variables. */
function claimWithoutVariables({ rowLower, rowUpper }: Problem): Claim {
  const certificate = rowLower.map((lower, row) => (lower > 0 ? 1 : rowUpper[row] < 0 ? -1 : 0));
  if (certificate.some(Boolean)) return { ...NO_EFFORT, status: "infeasible", certificate };
  return { ...NO_EFFORT, status: "optimal", values: new Float64Array(), duals: certificate };
}
