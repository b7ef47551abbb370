// A recognised problem as a network. Row i is node i, and the last node is the ground. Variable j is arc j; the
// activity of a row that is no equation is one more arc, between the row's node and the ground.
//
// Each arc measures its quantity from one of its bounds, the origin: quantity = origin + rate·flow. A quantity without
// bounds has the origin 0 and a second arc, which runs the other way.

import { NONE } from "../../model/network.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { activitiesAt } from "../../model/rows.js";
import { type StandardForm, standardForm } from "../standard-form.js";
import type { BoundingRows } from "./bounding-rows.js";
import type { Incidence } from "./incidence.js";

/** A slack of this size would cost the flows beside it a part in 1e11. */
const FAR_LIMIT = 1e5;

export interface Embedding {
  readonly form: StandardForm;
  /** What each arc stands for: a variable, or `columns + row`. */
  readonly quantities: Int32Array;
  readonly rates: Float64Array;
  /** One a variable. */
  readonly origins: Float64Array;
}

export function embed(problem: Problem, { first, second, scales }: Incidence, bounds: BoundingRows): Embedding {
  const { rowLower, rowUpper } = nearRowLimits(problem, bounds);
  const { lower, upper } = bounds;
  const { rows, columns, index, value } = problem.matrix;
  const sign = senseSign(problem);
  const ground = rows;
  const hasSlack = (row: number) => scales[row] !== 0 && rowLower[row] < rowUpper[row];
  const isFree = (column: number) => lower[column] === -Infinity && upper[column] === Infinity;
  let arcs = columns;
  for (let column = 0; column < columns; column++) if (isFree(column)) arcs++;
  for (let row = 0; row < rows; row++) if (hasSlack(row)) arcs++;

  const [from, to, quantities] = [0, 0, 0].map(() => new Int32Array(arcs));
  const [costs, capacities, rates] = [0, 0, 0].map(() => new Float64Array(arcs));
  /** Lays out an arc for a quantity that takes `weight` out of the first node and puts it into the second. */
  const lay = (arc: number, quantity: number, one: number, other: number, weight: number, reach: number) => {
    const forward = weight > 0 === reach >= 0;
    from[arc] = forward ? one : other;
    to[arc] = forward ? other : one;
    quantities[arc] = quantity;
    rates[arc] = (reach >= 0 ? 1 : -1) / Math.abs(weight);
    capacities[arc] = Math.abs(weight * reach);
    if (quantity < columns) costs[arc] = sign * problem.costs[quantity] * rates[arc];
  };

  const origins = new Float64Array(columns);
  let extra = columns;
  for (let column = 0; column < columns; column++) {
    const one = first[column] === NONE ? ground : index[first[column]];
    const other = second[column] === NONE ? ground : index[second[column]];
    const weight = one === ground ? 1 : scales[one] * value[first[column]];
    origins[column] = originOf(lower[column], upper[column]);
    lay(column, column, one, other, weight, reachOf(lower[column], upper[column]));
    if (isFree(column)) lay(extra++, column, one, other, weight, -Infinity);
  }

  const taken = activitiesAt(problem, origins);
  const supplies = new Float64Array(rows + 1);
  let volume = 0;
  for (let row = 0; row < rows; row++) {
    if (scales[row] === 0) continue;
    const origin = originOf(rowLower[row], rowUpper[row]);
    supplies[row] = scales[row] * (origin - taken[row]);
    supplies[ground] -= supplies[row];
    volume += Math.abs(scales[row] * taken[row]);
    if (hasSlack(row)) lay(extra++, columns + row, row, ground, -scales[row], reachOf(rowLower[row], rowUpper[row]));
  }
  return { form: standardForm({ from, to, costs, capacities, supplies }, volume), quantities, rates, origins };
}

/**
 * A row such as "outflow ≤ 1e9" would be measured from its one limit, and a slack of nearly 1e9 would then pass through
 * the tree and round its small flows. So its open side gets a limit a little beyond all that its variables can reach.
 * No flow attains that limit, so it takes no part in a dual, a basis or a certificate.
 */
function nearRowLimits(problem: Problem, { lower, upper }: BoundingRows): Pick<Problem, "rowLower" | "rowUpper"> {
  const { rowLower, rowUpper, matrix } = problem;
  const isFar = (row: number) =>
    rowUpper[row] - rowLower[row] === Infinity && Math.abs(originOf(rowLower[row], rowUpper[row])) >= FAR_LIMIT;
  if (!rowLower.some((_, row) => isFar(row))) return problem;
  const [least, most] = [new Float64Array(matrix.rows), new Float64Array(matrix.rows)];
  for (let column = 0; column < matrix.columns; column++)
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const [row, value] = [matrix.index[entry], matrix.value[entry]];
      if (value === 0) continue;
      least[row] += value * (value > 0 ? lower : upper)[column];
      most[row] += value * (value > 0 ? upper : lower)[column];
    }
  const closed = (limit: number, other: number, reach: number, side: number) => {
    const beyond = reach + side * (1 + Math.abs(reach));
    return Math.abs(limit) === Infinity && Math.abs(beyond) < Math.abs(other) && side * other < 0 ? beyond : limit;
  };
  return {
    rowLower: rowLower.map((limit, row) => (isFar(row) ? closed(limit, rowUpper[row], least[row], -1) : limit)),
    rowUpper: rowUpper.map((limit, row) => (isFar(row) ? closed(limit, rowLower[row], most[row], 1) : limit)),
  };
}

/** The bound nearer to 0, so that a far one such as −1e20 costs no digits. */
function originOf(lower: number, upper: number): number {
  return Math.abs(upper) < Math.abs(lower) ? upper : lower > -Infinity ? lower : 0;
}

/** The way from the origin to the other bound. */
function reachOf(lower: number, upper: number): number {
  return Math.abs(upper) < Math.abs(lower) ? lower - upper : upper - lower;
}
