import { dotColumn } from "../../linalg/kernels.js";
import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../../model/basis.js";
import type { Problem } from "../../model/problem.js";
import { activitiesAt } from "../../model/rows.js";
import { NETWORK_IMBALANCE } from "../../tolerances.js";
import type { Incidence } from "./incidence.js";

/** The entry through which a row sets one bound of a variable. */
interface Source {
  readonly column: number;
  readonly row: number;
  readonly coefficient: number;
  readonly side: typeof AT_LOWER | typeof AT_UPPER;
}

export type BoundingRows = ReturnType<typeof boundingRows>;

/** Rows with one free variable, such as `output ≤ capacity·open` once `open` is fixed, taken as that variable's bounds. */
export function boundingRows(problem: Problem, { bounding }: Incidence) {
  const { costs, rowLower, rowUpper } = problem;
  const { rows, index, value } = problem.matrix;
  const [lower, upper] = [problem.lower, problem.upper].map((bounds) =>
    bounding.length > 0 ? bounds.slice() : bounds,
  );
  /** The tightest row for each side of a column, by `2·column + side`. */
  const sources = new Map<number, Source>();
  /** Multipliers that prove the problem infeasible, when two bounds cross. */
  let certificate: Float64Array | undefined;
  let taken: Float64Array | undefined;

  for (const [entry, column] of bounding) {
    const row = index[entry];
    const coefficient = value[entry];
    const tighten = (bounds: Float64Array, side: Source["side"], bound: number) => {
      bounds[column] = bound;
      sources.set(2 * column + side, { column, row, coefficient, side });
    };
    taken ??= activitiesAt(
      problem,
      lower.map((bound, column) => (bound === upper[column] ? bound : 0)),
    );
    const limits = [(rowLower[row] - taken[row]) / coefficient, (rowUpper[row] - taken[row]) / coefficient];
    const [least, most] = coefficient > 0 ? limits : limits.reverse();
    if (least > lower[column]) tighten(lower, AT_LOWER, least);
    if (most < upper[column]) tighten(upper, AT_UPPER, most);
  }
  for (const [, column] of bounding) if (lower[column] > upper[column]) uncross(column);
  return { lower, upper, certificate, price, release, absorb };

  function uncross(column: number): void {
    if (lower[column] - upper[column] <= NETWORK_IMBALANCE * Math.max(1, Math.abs(lower[column]))) {
      lower[column] = upper[column] = Math.max(upper[column], problem.lower[column]);
      return;
    }
    certificate = new Float64Array(rows);
    for (const side of [AT_LOWER, AT_UPPER]) {
      const source = sources.get(2 * column + side);
      if (source) certificate[source.row] = (side === AT_LOWER ? 1 : -1) / source.coefficient;
    }
  }

  /** The multipliers, with the price of each bound that a row sets handed to that row. `sign` multiplies the costs. */
  function price(multipliers: Float64Array, sign: number): Float64Array {
    const priced = multipliers.slice();
    for (const { column, row, coefficient, side } of sources.values()) {
      const reduced = sign * costs[column] - dotColumn(problem.matrix, column, multipliers);
      if (side === AT_LOWER ? reduced > 0 : reduced < 0) priced[row] = reduced / coefficient;
    }
    return priced;
  }

  /** A variable that rests on a row's bound is basic, and the row is not. */
  function release({ variables, rows }: Basis): void {
    for (const source of sources.values()) {
      if (variables[source.column] !== source.side) continue;
      variables[source.column] = BASIC;
      rows[source.row] = rowSide(source);
    }
  }

  /** The reverse of `release`: the variables' places with the rows taken as bounds. */
  function absorb(basis: Basis): Uint8Array {
    const variables = basis.variables.slice();
    for (const source of sources.values())
      if (basis.rows[source.row] === rowSide(source)) variables[source.column] = source.side;
    return variables;
  }
}

function rowSide({ side, coefficient }: Source): number {
  return (side === AT_LOWER) === coefficient > 0 ? AT_LOWER : AT_UPPER;
}
