import { solveLp } from "../lp/solve-lp.js";
import { solveObserved } from "../lp/solve-observed.js";
import { solveMip } from "../mip/solve-mip.js";
import { InputError } from "../model/input-error.js";
import { hasIntegers } from "../model/problem.js";
import type { Solver } from "../model/solver.js";
import type { SolveOptions } from "./options.js";

export function builtInSolver({ method = "auto", onStep }: SolveOptions): Solver {
  return {
    name: "kilter",
    run(problem, settings) {
      if (hasIntegers(problem)) return solveMip(problem, settings);
      if (method === "network-simplex" || method === "out-of-kilter")
        throw new InputError(`The engine for method "${method}" is not built yet; pass a solver`);
      if (onStep) return solveObserved(problem, settings, onStep);
      return solveLp(problem, settings, method);
    },
  };
}
