// Each solver as a function that puts a problem in that solver's own form, and returns the work that is timed.
import { type Problem, solve } from "@kilter/core";
import loadGlpk from "glpk.js/node";
import type { SolverAPI } from "javascript-lp-solver";
import { solve as solveYalps } from "yalps";
import { optimumOf } from "../objectives.js";
import { nonNegativeModel, OBJECTIVE } from "./non-negative-model.js";

/** The work gives the optimum, or undefined when the solver found none. */
type Peer = (problem: Problem) => Promise<() => number | undefined>;

export const PEERS: Record<string, Peer> = {
  Kilter: async (problem) => () => optimumOf(solve(problem)),

  async YALPS(problem) {
    const { offset, ...model } = nonNegativeModel(problem);
    return () => {
      const solution = solveYalps(
        { ...model, direction: problem.sense, objective: OBJECTIVE },
        { maxPivots: Infinity },
      );
      return solution.status === "optimal" ? solution.result + offset : undefined;
    };
  },

  async "javascript-lp-solver"(problem) {
    const { offset, ...model } = nonNegativeModel(problem);
    // The package's typings describe its CommonJS build; the ES module's default export is the solver itself.
    const lpSolver = (await import("javascript-lp-solver")).default as unknown as SolverAPI;
    const opType = problem.sense === "minimize" ? "min" : "max";
    return () => {
      const solution = lpSolver.Solve({ ...model, opType, optimize: OBJECTIVE }) as Record<string, unknown>;
      return solution.feasible && solution.bounded ? Number(solution.result) + offset : undefined;
    };
  },

  async "glpk.js"({ sense, offset, costs, lower, upper, rowLower, rowUpper, matrix }) {
    const glpk = await loadGlpk();
    const limits = (lb: number, ub: number) => {
      if (lb === -Infinity) return { type: ub === Infinity ? glpk.GLP_FR : glpk.GLP_UP, lb, ub };
      return { type: ub === Infinity ? glpk.GLP_LO : lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
    };
    const vars = Array.from(costs, (coef, column) => ({ name: `x${column}`, coef }));
    const subjectTo = Array.from(rowLower, (least, row) => ({
      name: `r${row}`,
      vars: vars.slice(0, 0),
      bnds: limits(least, rowUpper[row]),
    }));
    for (const [column, { name }] of vars.entries()) {
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++)
        subjectTo[matrix.index[entry]].vars.push({ name, coef: matrix.value[entry] });
    }
    const bounds = vars.map(({ name }, column) => ({ name, ...limits(lower[column], upper[column]) }));
    const objective = { direction: sense === "minimize" ? glpk.GLP_MIN : glpk.GLP_MAX, name: OBJECTIVE, vars };
    return () => {
      const { result } = glpk.solve({ name: "lp", objective, subjectTo, bounds }, { msglev: glpk.GLP_MSG_OFF });
      return result.status === glpk.GLP_OPT ? result.z + offset : undefined;
    };
  },
};
