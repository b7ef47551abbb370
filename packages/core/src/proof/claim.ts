import type { Problem } from "../model/problem.js";
import { checkInfeasible } from "./infeasible.js";
import { checkOptimum } from "./optimum.js";
import { checkUnbounded } from "./unbounded.js";
import { invalid, type Verdict } from "./verdict.js";

/** An answer that comes with a short proof. */
type Provable =
  | { readonly status: "optimal"; readonly values: Float64Array; readonly duals: Float64Array }
  | { readonly status: "infeasible"; readonly certificate?: Float64Array }
  | { readonly status: "unbounded"; readonly values: Float64Array; readonly ray: Float64Array };

/** Whether the proof that comes with an answer holds. */
export function checkProof(problem: Problem, claim: Provable): Verdict {
  if (claim.status === "optimal") return checkOptimum(problem, claim);
  if (claim.status === "unbounded") return checkUnbounded(problem, claim);
  return claim.certificate
    ? checkInfeasible(problem, claim.certificate)
    : invalid("the engine called the problem infeasible without a proof");
}
