// The dual of optimising c·x with L ≤ Ax ≤ U and l ≤ x ≤ u has a price for every limit, one row Aᵀy + z = c for every
// variable, and the limits as its objective, in the opposite sense. The price of a bound at 0 earns nothing, so it is
// left as the slack of its row: the dual of a textbook problem is the textbook's dual.
import { InputError } from "../model/input-error.js";
import { Model, type Row } from "../model/model.js";
import { hasIntegers, type Problem, rowName, variableName } from "../model/problem.js";
import { validProblem } from "../model/validate.js";
import { transpose } from "../sparse/matrix.js";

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
  const positive = { min: 0, max: Infinity };
  const negative = { min: -Infinity, max: 0 };
  const [ofLower, ofUpper] = minimizes ? [positive, negative] : [negative, positive];
  const either = { min: -Infinity, max: Infinity };

  for (let variable = 0; variable < costs.length; variable++) {
    const [below, above] = minimizes ? [lower, upper] : [upper, lower];
    dual.row(variableName(problem, variable), [], {
      min: below[variable] === 0 ? -Infinity : costs[variable],
      max: above[variable] === 0 ? Infinity : costs[variable],
    });
  }

  const { start, index, value } = transpose(problem.matrix);
  const priceRow = (row: number, suffix: string, cost: number, sign: typeof either) => {
    const price = dual.variable(rowName(problem, row) + suffix, { cost, ...sign });
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      dual.addTerm(index[entry] as Row, value[entry], price);
  };
  const isRange = (row: number) => rowLower[row] < rowUpper[row] && Number.isFinite(rowUpper[row] - rowLower[row]);
  for (let row = 0; row < rowLower.length; row++) {
    if (rowLower[row] === rowUpper[row]) priceRow(row, "", rowLower[row], either);
    else if (rowLower[row] > -Infinity) priceRow(row, isRange(row) ? " (lower)" : "", rowLower[row], ofLower);
    else if (rowUpper[row] < Infinity) priceRow(row, "", rowUpper[row], ofUpper);
    else priceRow(row, "", 0, { min: 0, max: 0 });
  }
  for (let row = 0; row < rowLower.length; row++) if (isRange(row)) priceRow(row, " (upper)", rowUpper[row], ofUpper);

  const priceBound = (variable: number, suffix: string, cost: number, sign: typeof either) => {
    if (cost !== 0 && Number.isFinite(cost))
      dual.addTerm(variable as Row, 1, dual.variable(variableName(problem, variable) + suffix, { cost, ...sign }));
  };
  for (let variable = 0; variable < costs.length; variable++) {
    priceBound(variable, " (lower)", lower[variable], ofLower);
    priceBound(variable, " (upper)", upper[variable], ofUpper);
  }
  return dual.compile();
}
