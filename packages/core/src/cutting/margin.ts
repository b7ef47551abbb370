import type { Problem } from "../model/problem.js";
import { refuse } from "../model/validate.js";
import { fromTriplets, type SparseMatrix } from "../sparse/matrix.js";

/**
 * A row that must stay √Σ(weight·x)² clear of its one limit. If its coefficients are independent and normal, and
 * each weight is `normalQuantile(p)` times a standard deviation, the row then holds with probability p.
 */
export interface Margin {
  readonly row: number;
  readonly terms: readonly (readonly [weight: number, variable: number])[];
}

export function widthAt({ terms }: Margin, values: ArrayLike<number>): number {
  let squares = 0;
  for (const [weight, variable] of terms) squares += (weight * values[variable]) ** 2;
  return Math.sqrt(squares);
}

/** The way in which a margin pushes its row's activity: towards the limit. */
export function pushOf(problem: Problem, { row }: Margin): 1 | -1 {
  return problem.rowLower[row] > -Infinity ? -1 : 1;
}

/**
 * The problem with each margin's tangent at these values added into its row. A width equals its tangent there, so
 * the values meet the real limits exactly when they meet this problem.
 */
export function tangentAt(problem: Problem, margins: readonly Margin[], values: ArrayLike<number>): Problem {
  const entries = tripletsOf(problem.matrix);
  for (const margin of margins) {
    const width = widthAt(margin, values);
    for (const [weight, variable] of margin.terms) {
      // At the cone's tip, the slope that counts is that of one variable rising alone.
      const slope = width > 0 ? (weight * weight * values[variable]) / width : Math.abs(weight);
      addEntry(entries, margin.row, variable, pushOf(problem, margin) * slope);
    }
  }
  return { ...problem, matrix: fromTriplets(problem.matrix.rows, problem.matrix.columns, entries) };
}

export function checkMargins({ matrix, rowLower, rowUpper }: Problem, margins: readonly Margin[]): void {
  const isBelow = (index: number, count: number) => Number.isInteger(index) && index >= 0 && index < count;
  const taken = new Set<number>();
  const faults: string[] = [];
  for (const [place, { row, terms }] of margins.entries()) {
    const blame = (what: string) => faults.push(`Margin ${place + 1} ${what}`);
    if (!isBelow(row, matrix.rows)) blame(`is on row ${row}, which the problem does not have`);
    else if (Number.isFinite(rowLower[row]) === Number.isFinite(rowUpper[row]))
      blame("needs a row with exactly one limit; write one row for each side");
    else if (taken.has(row)) blame("is on a row that already has one");
    taken.add(row);
    for (const [weight, variable] of terms) {
      if (!isBelow(variable, matrix.columns)) blame(`uses variable ${variable}, which the problem does not have`);
      if (!Number.isFinite(weight)) blame(`has the weight ${weight}`);
    }
  }
  refuse(faults);
}

export type Entries = Record<"row" | "column" | "value", number[]>;

export function tripletsOf({ columns, start, index, value }: SparseMatrix): Entries {
  const entries: Entries = { row: [], column: [], value: [] };
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      addEntry(entries, index[entry], column, value[entry]);
  return entries;
}

export function addEntry(entries: Entries, row: number, column: number, value: number): void {
  entries.row.push(row);
  entries.column.push(column);
  entries.value.push(value);
}
