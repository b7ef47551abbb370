// The dual of optimising c·x with L ≤ Ax ≤ U and l ≤ x ≤ u has a price for every limit, one row Aᵀy + z = c for every
// variable, and the limits as its objective, in the opposite sense. The price of a bound at 0 earns nothing, so it is
// left as the slack of its row: the dual of a textbook problem is the textbook's dual.

import { transpose } from "../linalg/matrix.js";
import { InputError } from "../model/input-error.js";
import { Model, type Row } from "../model/model.js";
import { hasIntegers, type Problem, rowName, variableName } from "../model/problem.js";
import { validProblem } from "../model/validate.js";
import { requirementAt, requirementsOf } from "./requirements.js";

/**
 * The dual linear program, whose optimum is the same. Row j belongs to variable j. Variable i is the dual of row i;
 * after those come the prices of the upper sides of ranges, and of bounds other than 0.
 */
export function dualOf(input: Problem | Model): Problem {
  const problem = validProblem(input);
  if (hasIntegers(problem))
    throw new InputError(
      "A problem with whole-number variables has no dual; for its relaxation's, leave `integer` out",
    );
  const { costs, lower, upper, rowLower, rowUpper } = problem;
  const minimizes = problem.sense === "minimize";
  const dual = new Model(minimizes ? "maximize" : "minimize");
  dual.addOffset(problem.offset);
  const [below, above] = minimizes ? [lower, upper] : [upper, lower];
  for (const [variable, cost] of costs.entries()) {
    const limit = { min: below[variable] === 0 ? -Infinity : cost, max: above[variable] === 0 ? Infinity : cost };
    dual.row(variableName(problem, variable), [], limit);
  }

  /** The price of a limit. It may have the sign that goes with each of the sides that it stands for. */
  const price = (name: string, cost: number, isLower: boolean, isUpper: boolean) => {
    const [mayFall, mayRise] = minimizes ? [isUpper, isLower] : [isLower, isUpper];
    return dual.variable(name, { cost, min: mayFall ? -Infinity : 0, max: mayRise ? Infinity : 0 });
  };
  const { start, index, value } = transpose(problem.matrix);
  const priceRow = (row: number, suffix: string, limit: number) => {
    const name = rowName(problem, row) + suffix;
    const variable = price(name, limit, limit === rowLower[row], limit === rowUpper[row]);
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      dual.addTerm(index[entry] as Row, value[entry], variable);
  };
  const isRange = (row: number) => rowLower[row] < rowUpper[row] && Number.isFinite(rowUpper[row] - rowLower[row]);
  for (const [row, least] of rowLower.entries())
    priceRow(row, isRange(row) ? " (lower)" : "", [least, rowUpper[row]].find(Number.isFinite) ?? 0);
  for (const [row, most] of rowUpper.entries()) if (isRange(row)) priceRow(row, " (upper)", most);

  for (const id of requirementsOf(problem)) {
    const { kind, index: variable, side, label, limit } = requirementAt(problem, id);
    if (kind === "variable" && limit !== 0)
      dual.addTerm(variable as Row, 1, price(`${label} (${side})`, limit, side === "lower", side === "upper"));
  }
  return dual.compile();
}
