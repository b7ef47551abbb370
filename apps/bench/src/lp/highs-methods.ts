// The npm package highs, called directly, since `@kilter/highs` offers neither its choice of method nor its Hessian.
import type { Problem, SparseMatrix } from "@kilter/core";
import type { Highs } from "highs";
import { bestOf } from "../timing.js";

/** A peer's run. It has no objective if it ended without an optimum. */
export interface PeerRun {
  readonly ms: number;
  readonly objective?: number;
}

export type HighsMethod = "choose" | "simplex" | "ipm";

export async function loadHighsMethods(): Promise<(problem: Problem, method: HighsMethod, limitMs: number) => PeerRun> {
  // The package's typings describe its CommonJS build; the ES module's default export is the loader itself.
  const exported: (() => Promise<Highs>) | { default: () => Promise<Highs> } = (await import("highs")).default;
  const highs = await ("default" in exported ? exported.default : exported)();
  return (problem, method, limitMs) => {
    const { ms, result } = bestOf(1, () => optimumBy(highs, problem, method, limitMs));
    return { ms, objective: result };
  };
}

function optimumBy(highs: Highs, problem: Problem, solver: HighsMethod, limitMs: number): number | undefined {
  const { rows: numRows, columns: numCols } = problem.matrix;
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, solver, time_limit: limitMs / 1000 });
    model.passModel({
      numCols,
      numRows,
      sense: highs.constants.objectiveSense[problem.sense],
      offset: problem.offset,
      colCost: problem.costs,
      colLower: problem.lower,
      colUpper: problem.upper,
      rowLower: problem.rowLower,
      rowUpper: problem.rowUpper,
      matrix: { format: "csc", numRows, numCols, ...columnsOf(problem.matrix) },
      hessian: problem.quadratic && { format: "square", dimension: numCols, ...columnsOf(problem.quadratic) },
    });
    model.run();
    const isOptimal = model.getModelStatus() === highs.constants.modelStatus.optimal;
    return isOptimal ? Number(model.info.get("objective_function_value")) : undefined;
  } catch (error) {
    if (error instanceof highs.errors.HighsError) return undefined;
    throw error;
  } finally {
    model.dispose();
  }
}

function columnsOf({ columns, start, index, value }: SparseMatrix) {
  return { starts: start, indices: index.subarray(0, start[columns]), values: value.subarray(0, start[columns]) };
}
