// Farkas' lemma. Adding up the rows with multipliers y gives (Aᵀy)·x ≥ Σ y·limit for every feasible x.
// If no x within its bounds gets the left side that high, there is no feasible x.
import { withoutConditions } from "../model/conditions.js";
import { type Problem, variableName } from "../model/problem.js";
import { PROOF_CANCELLATION, PROOF_MARGIN, PROOF_ROUNDING } from "../tolerances.js";
import { columnProduct, largestOf } from "./products.js";
import { checkNumbers, invalid, VALID, type Verdict } from "./verdict.js";

/** Whether the multipliers prove the problem infeasible. A positive one takes its row's lower limit, a negative its upper. */
export function checkInfeasible(problem: Problem, certificate: ArrayLike<number>): Verdict {
  if (problem.conditions?.length) return checkInfeasible(withoutConditions(problem), certificate);
  const { lower, upper, rowLower, rowUpper } = problem;
  const numbers = checkNumbers("multipliers", certificate, rowLower.length);
  if (!numbers.valid) return numbers;

  const multipliers = new Float64Array(rowLower.length);
  let margin = 0;
  let size = 0;
  for (let row = 0; row < rowLower.length; row++) {
    const limit = certificate[row] > 0 ? rowLower[row] : rowUpper[row];
    // A multiplier on a side without a limit is left out; the rest must carry the proof.
    if (!Number.isFinite(limit)) continue;
    multipliers[row] = certificate[row];
    margin += certificate[row] * limit;
    size += Math.abs(certificate[row] * limit);
  }

  const columns = columnProduct(problem, multipliers);
  const noise = PROOF_ROUNDING * largestOf(multipliers);
  for (let variable = 0; variable < lower.length; variable++) {
    const coefficient = columns.sum[variable];
    if (coefficient === 0) continue;
    const reach = coefficient * (coefficient > 0 ? upper[variable] : lower[variable]);
    if (Number.isFinite(reach)) {
      margin -= reach;
      size += Math.abs(reach);
    } else if (
      Math.abs(coefficient) <=
      PROOF_CANCELLATION * columns.size[variable] + noise * columns.largest[variable]
    ) {
      margin -= Math.abs(coefficient);
    } else {
      return invalid(`"${variableName(problem, variable)}" can grow until the combined row holds`);
    }
  }
  return margin > PROOF_MARGIN * size ? VALID : invalid(`the combined row can hold, with ${-margin} to spare`);
}
