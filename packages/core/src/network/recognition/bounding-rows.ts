import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../../model/basis.js";
import type { Problem } from "../../model/problem.js";
import { NETWORK_IMBALANCE } from "../../tolerances.js";
import type { Incidence } from "./incidence.js";

/** The entry through which a row sets one bound of a variable. */
interface Source {
  readonly column: number;
  readonly row: number;
  readonly coefficient: number;
  readonly side: typeof AT_LOWER | typeof AT_UPPER;
}

/** Rows with one free variable, such as `output ≤ capacity·open` once `open` is fixed, taken as that variable's bounds. */
export class BoundingRows {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Multipliers that prove the problem infeasible, when two bounds cross. */
  certificate: Float64Array | undefined;
  /** The tightest row for each side of a column, by `2·column + side`. */
  private readonly sources = new Map<number, Source>();

  constructor(
    private readonly problem: Problem,
    { bounding }: Incidence,
  ) {
    this.lower = bounding.length > 0 ? problem.lower.slice() : problem.lower;
    this.upper = bounding.length > 0 ? problem.upper.slice() : problem.upper;
    if (bounding.length === 0) return;
    const { index, value } = problem.matrix;
    const fixedValues = problem.lower.map((bound, column) => (bound === problem.upper[column] ? bound : 0));
    const taken = activitiesAt(problem, fixedValues);
    for (const [entry, column] of bounding) {
      const [row, coefficient] = [index[entry], value[entry]];
      const limits = [problem.rowLower[row], problem.rowUpper[row]].map((limit) => (limit - taken[row]) / coefficient);
      const [least, most] = coefficient > 0 ? limits : limits.reverse();
      if (least > this.lower[column]) this.tighten({ column, row, coefficient, side: AT_LOWER }, least);
      if (most < this.upper[column]) this.tighten({ column, row, coefficient, side: AT_UPPER }, most);
    }
    for (const [, column] of bounding) if (this.lower[column] > this.upper[column]) this.uncross(column);
  }

  /** Hands the price of each bound that a row sets to that row. `sign` multiplies the costs: 0 leaves them out. */
  price(multipliers: Float64Array, sign: number): void {
    const { start, index, value } = this.problem.matrix;
    const prices = [...this.sources.values()].map((source) => {
      let price = sign * this.problem.costs[source.column];
      for (let entry = start[source.column]; entry < start[source.column + 1]; entry++)
        price -= value[entry] * multipliers[index[entry]];
      return { ...source, price };
    });
    for (const { row, coefficient, side, price } of prices)
      if (side === AT_LOWER ? price > 0 : price < 0) multipliers[row] = price / coefficient;
  }

  /** A variable that rests on a row's bound is basic, and the row is not. */
  release({ variables, rows }: Basis): void {
    for (const source of this.sources.values()) {
      if (variables[source.column] !== source.side) continue;
      variables[source.column] = BASIC;
      rows[source.row] = rowSide(source);
    }
  }

  /** The reverse of `release`: the variables' places with the rows taken as bounds. */
  absorb(basis: Basis): Uint8Array {
    const variables = basis.variables.slice();
    for (const source of this.sources.values())
      if (basis.rows[source.row] === rowSide(source)) variables[source.column] = source.side;
    return variables;
  }

  private tighten(source: Source, bound: number): void {
    (source.side === AT_LOWER ? this.lower : this.upper)[source.column] = bound;
    this.sources.set(2 * source.column + source.side, source);
  }

  private uncross(column: number): void {
    const { lower, upper } = this;
    if (lower[column] - upper[column] <= NETWORK_IMBALANCE * Math.max(1, Math.abs(lower[column]))) {
      lower[column] = upper[column] = Math.max(upper[column], this.problem.lower[column]);
      return;
    }
    this.certificate = new Float64Array(this.problem.matrix.rows);
    for (const side of [AT_LOWER, AT_UPPER]) {
      const source = this.sources.get(2 * column + side);
      if (source) this.certificate[source.row] = (side === AT_LOWER ? 1 : -1) / source.coefficient;
    }
  }
}

function rowSide({ side, coefficient }: Source): number {
  return (side === AT_LOWER) === coefficient > 0 ? AT_LOWER : AT_UPPER;
}

export function activitiesAt({ matrix: { rows, columns, start, index, value } }: Problem, values: Float64Array) {
  const activities = new Float64Array(rows);
  for (let column = 0; column < columns; column++) {
    if (values[column] === 0) continue;
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      activities[index[entry]] += value[entry] * values[column];
  }
  return activities;
}
