import { type Problem, senseSign, variableName } from "../model/problem.js";
import { type Imprecise, relativeGap, type Solution, type SolvedPlan } from "../model/solution.js";
import type { Claim, Effort } from "../model/solver.js";
import { checkProof } from "../proof/claim.js";
import { checkFeasible } from "../proof/feasible.js";
import { figuresAt, largestOf } from "../proof/products.js";
import { GAP_ROUNDING, PROOF_CANCELLATION } from "../tolerances.js";
import { DEFAULT_GAP } from "./options.js";

/** Turns a claim into a solution if its proof holds, and into "imprecise" if not. */
export function judge(problem: Problem, claim: Claim): Solution {
  const effort = effortOf(claim);
  if (claim.status === "failed") return imprecise(effort, claim.reason);
  if (claim.status === "incumbent" || claim.status === "stopped") {
    const { values, bound } = claim;
    if (!values || !checkFeasible(problem, values).valid) return { status: "stopped", ...effort, bound };
    return { ...withoutDuals(problem, values, effort), bound: bound ?? -senseSign(problem) * Infinity };
  }

  const verdict = checkProof(problem, claim);
  if (!verdict.valid) return imprecise(effort, verdict.reason);
  if (claim.status === "infeasible") return { status: "infeasible", ...effort, certificate: claim.certificate };
  if (claim.status === "unbounded") {
    const { values, ray } = claim;
    return { status: "unbounded", ...effort, values, ray, growing: growthAlong(problem, ray) };
  }
  const plan = figuresAt(problem, claim.values, claim.duals);
  return { status: "optimal", ...effort, ...plan, bound: plan.objective, prices: "exact", basis: claim.basis };
}

/** A checked solution beside a search's bound. A solution that beats the bound by more than rounding shows it to be wrong. */
export function judgeBound<Plan extends Omit<SolvedPlan, "status" | "bound">>(
  problem: Problem,
  plan: Plan,
  bound: number,
  gap: number,
): (Plan & Pick<SolvedPlan, "status" | "bound">) | Imprecise {
  const { objective } = plan;
  const distance = relativeGap(objective, bound);
  if (senseSign(problem) * (objective - bound) >= 0)
    return { ...plan, status: distance <= gap + GAP_ROUNDING ? "optimal" : "feasible", bound };
  if (distance <= DEFAULT_GAP) return { ...plan, status: "optimal", bound: objective };
  return imprecise(plan, `the plan's objective ${objective} beats the search's bound ${bound}`);
}

export function effortOf({ method, iterations, nodes }: Effort): Effort {
  return nodes === undefined ? { method, iterations } : { method, iterations, nodes };
}

export function imprecise(effort: Effort, reason: string): Imprecise {
  return { status: "imprecise", ...effortOf(effort), reason };
}

/** Feasible values of which nothing more is known. */
export function withoutDuals(problem: Problem, values: Float64Array, effort: Effort): Omit<SolvedPlan, "bound"> {
  const plan = figuresAt(problem, values, new Float64Array(problem.matrix.rows));
  plan.reducedCosts.fill(0);
  return { status: "feasible", ...effortOf(effort), ...plan, prices: "none" };
}

function growthAlong(problem: Problem, ray: Float64Array) {
  const noise = PROOF_CANCELLATION * largestOf(ray);
  const moving = [...ray.keys()].filter((index) => Math.abs(ray[index]) > noise);
  return moving.map((index) => ({ index, label: variableName(problem, index), rate: ray[index] }));
}
