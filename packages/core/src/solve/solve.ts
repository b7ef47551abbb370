import type { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import { validProblem } from "../model/validate.js";
import { solveChecked } from "./checked.js";
import type { SolveOptions } from "./options.js";

/** Solves a linear or integer problem, and checks the answer against it. Only bad input throws. */
export function solve(input: Problem | Model, options: SolveOptions = {}): Solution {
  return solveChecked(validProblem(input), options);
}
