// Where HiGHS cannot be trusted, the built-in engines stand in for it.
import { type Claim, hasPlan, type Problem, type SolverSettings, solve } from "@kilter/core";

/** The built-in answer as a claim. Its `method` shows that it is not HiGHS's. */
export function builtInClaim(problem: Problem, settings: SolverSettings): Claim {
  const { deadline, gap, presolve, basis, start, onProgress, nodeMemoryMb } = settings;
  const options = { gap, presolve, basis, start, onProgress, nodeMemoryMb };
  const own = solve(problem, { ...options, ...deadline.limits(), explain: false });
  if (own.status === "imprecise") return { ...own, status: "failed" };
  if (!hasPlan(own)) return own;
  if (problem.integer?.includes(1)) return { ...own, status: "incumbent" };
  return own.status === "optimal" ? { ...own, status: "optimal" } : { ...own, status: "stopped" };
}

/** Keeps of a search's claim only its solution, from which the built-in search goes on. The bound is that search's. */
export function withOwnProof(claim: Claim, problem: Problem, { deadline, gap }: SolverSettings): Claim {
  if (claim.status === "stopped") return { ...claim, bound: undefined };
  const { method, iterations, nodes } = claim;
  const start = claim.status === "incumbent" ? claim.values : undefined;
  const own = builtInClaim(problem, { deadline, gap, start, careful: false, presolve: true });
  if (own.status !== "stopped" && own.status !== "failed") return { ...own, method, iterations, nodes };
  if (claim.status === "incumbent") return { ...claim, bound: problem.sense === "maximize" ? Infinity : -Infinity };
  return claim.status === "infeasible" ? { method, iterations, nodes, status: "stopped" } : claim;
}
