import { Deadline, type Problem, type Solver } from "@kilter/core";

/**
 * HiGHS without our checks, and with its default settings unless a link is as large as 1e5, which none of the instances
 * has. The objective is that of the best point that it found.
 */
export function runHighs(highs: Solver, problem: Problem, gap: number, limitMs?: number) {
  const claim = highs.run(problem, { deadline: new Deadline(limitMs), gap, careful: false, presolve: true });
  const values = "values" in claim ? claim.values : undefined;
  const objective = values?.reduce((total, value, at) => total + value * problem.costs[at], problem.offset);
  return { objective, iterations: claim.iterations, nodes: claim.nodes };
}
