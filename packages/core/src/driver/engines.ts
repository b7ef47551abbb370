// The one table of the built-in engines. A problem goes to the first that takes it: first those that read it as it
// was written, and then those that want it presolved.

import { solveObserved } from "../lp/simplex/trace/solve-observed.js";
import { type LpAnswer, solveLp } from "../lp/solve-lp.js";
import type { SpecialSearch } from "../mip/search.js";
import { solveMip } from "../mip/solve-mip.js";
import { solveKnapsack } from "../mip/special/knapsack/solve-knapsack.js";
import { solveLocation } from "../mip/special/location/solve-location.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import type { Solver, SolverSettings } from "../model/solver.js";
import { solveAsNetwork } from "../network/recognition/solve-as-network.js";
import type { SolveOptions } from "./options.js";
import { solvePresolved } from "./presolved.js";

type Request = Pick<SolveOptions, "method" | "onStep">;

/** It returns nothing for a problem or a request that is not its own. */
type LinearEngine = (problem: Problem, settings: SolverSettings, request: Request) => LpAnswer | undefined;

interface Engines {
  readonly linear: { readonly asWritten: readonly LinearEngine[]; readonly presolved: readonly LinearEngine[] };
  readonly integer: SpecialSearch;
}

/** What no special engine takes goes to the simplex method, or with integers to branch and cut. */
export const ENGINES: Engines = {
  linear: {
    asWritten: [solveAsNetwork, (problem, settings, { onStep }) => onStep && solveObserved(problem, settings, onStep)],
    presolved: [],
  },
  integer: {
    asWritten: [solveLocation],
    presolved: [solveKnapsack],
  },
};

export function builtInSolver(request: Request): Solver {
  const simplexMethod = request.method === "primal" || request.method === "dual" ? request.method : "auto";
  const firstOf = (engines: readonly LinearEngine[], problem: Problem, settings: SolverSettings) => {
    for (const engine of engines) {
      const answer = engine(problem, settings, request);
      if (answer) return answer;
    }
    return undefined;
  };
  const solveReduced = (problem: Problem, settings: SolverSettings) =>
    firstOf(ENGINES.linear.presolved, problem, settings) ?? solveLp(problem, settings, simplexMethod);
  return {
    name: "kilter",
    // A network method that is named refuses integers itself, with the reason.
    run: (problem, settings) =>
      firstOf(ENGINES.linear.asWritten, problem, settings) ??
      (hasIntegers(problem)
        ? solveMip(problem, settings, ENGINES.integer)
        : solvePresolved(problem, settings, solveReduced)),
  };
}
