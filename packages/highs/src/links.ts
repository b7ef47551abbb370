// A large coefficient on a whole number magnifies HiGHS's tolerance for what is whole. It then cuts off true plans and
// calls a worse one optimal, which no check of the plan can see.
import { type Claim, hasPlan, type Problem, type SolverSettings, solve } from "@kilter/core";

/** On random models, HiGHS first goes wrong at ten times each: with its default tolerances, and with its tightest. */
export const NEEDS_CARE = 1e5;
export const NEEDS_OWN_PROOF = 1e8;

/** The most that one step of a whole number moves a continuous variable in the same row. */
export function largestLink({ integer, matrix }: Problem): number {
  if (!integer) return 0;
  const { rows, columns, start, index, value } = matrix;
  const largestWhole = new Float64Array(rows);
  const leastContinuous = new Float64Array(rows).fill(Infinity);
  for (let column = 0; column < columns; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const size = Math.abs(value[entry]);
      if (integer[column]) largestWhole[row] = Math.max(largestWhole[row], size);
      else if (size > 0) leastContinuous[row] = Math.min(leastContinuous[row], size);
    }
  }
  return largestWhole.reduce((largest, size, row) => Math.max(largest, size / leastContinuous[row]), 0);
}

/** Keeps of a search's claim only its plan, from which the built-in search goes on. The bound is that search's. */
export function withOwnProof(claim: Claim, problem: Problem, { deadline, gap }: SolverSettings): Claim {
  if (claim.status !== "incumbent" && claim.status !== "infeasible") return claim;
  const { method, iterations, nodes } = claim;
  const start = claim.status === "incumbent" ? claim.values : undefined;
  const own = solve(problem, { start, gap, timeLimitMs: deadline.remainingMs() });
  if (hasPlan(own)) return { method, iterations, nodes, status: "incumbent", values: own.values, bound: own.bound };
  if (claim.status === "incumbent") return { ...claim, bound: problem.sense === "maximize" ? Infinity : -Infinity };
  return own.status === "infeasible" ? claim : { method, iterations, nodes, status: "stopped" };
}
