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
  readonly linear: readonly LinearEngine[];
  readonly integer: SpecialSearch;
}

/** What no special engine takes goes to the simplex or the interior-point method, or with integers to branch and cut. */
const ENGINES: Engines = {
  linear: [solveAsNetwork, (problem, settings, { onStep }) => onStep && solveObserved(problem, settings, onStep)],
  integer: {
    asWritten: [solveLocation],
    presolved: [solveKnapsack],
  },
};

export function builtInSolver(request: Request): Solver {
  const { method: asked } = request;
  const method = asked === "primal" || asked === "dual" || asked === "interior-point" ? asked : "auto";
  return {
    name: "kilter",
    run(problem, settings) {
      // A network method that is named refuses integers itself, with the reason.
      for (const engine of ENGINES.linear) {
        const answer = engine(problem, settings, request);
        if (answer) return answer;
      }
      if (hasIntegers(problem)) return solveMip(problem, settings, ENGINES.integer);
      return solvePresolved(problem, settings, (reduced, own) => solveLp(reduced, own, method));
    },
  };
}
