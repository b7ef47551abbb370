import { solveLp } from "../lp/solve-lp.js";
import { solveObserved } from "../lp/solve-observed.js";
import { solveMip } from "../mip/solve-mip.js";
import { hasIntegers } from "../model/problem.js";
import type { Solver } from "../model/solver.js";
import { solveAsNetwork } from "../network/recognition/solve-as-network.js";
import type { SolveOptions } from "./options.js";

export function builtInSolver({ method = "auto", onStep }: SolveOptions): Solver {
  return {
    name: "kilter",
    run(problem, settings) {
      const flow = solveAsNetwork(problem, settings, { method, onStep });
      if (flow) return flow;
      if (hasIntegers(problem)) return solveMip(problem, settings);
      if (onStep) return solveObserved(problem, settings, onStep);
      return solveLp(problem, settings, method === "primal" || method === "dual" ? method : "auto");
    },
  };
}
