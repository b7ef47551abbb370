import { InputError } from "../model/input-error.js";
import type { Solver } from "../model/solver.js";
import type { SolveOptions } from "./options.js";

export function builtInSolver({ method = "auto" }: SolveOptions): Solver {
  throw new InputError(`The engine for method "${method}" is not built yet; pass a solver`);
}
