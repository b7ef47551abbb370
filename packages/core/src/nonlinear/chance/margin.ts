import { Extension } from "../../model/extension.js";
import { refuse } from "../../model/input-error.js";
import { isPlaceIn, type Problem } from "../../model/problem.js";

/**
 * A chance constraint: a row that must stay √Σ(weight·x)² clear of its one limit. If its coefficients are independent
 * and normal, and each weight is `normalQuantile(p)` times a standard deviation, it holds with probability p.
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
  const tangent = new Extension(problem);
  for (const margin of margins) {
    const width = widthAt(margin, values);
    for (const [weight, variable] of margin.terms) {
      // At the cone's tip, the slope that counts is that of one variable rising alone.
      const slope = width > 0 ? (weight * weight * values[variable]) / width : Math.abs(weight);
      tangent.entries.add(margin.row, variable, pushOf(problem, margin) * slope);
    }
  }
  return tangent.problem();
}

export function checkMargins({ costs, rowLower, rowUpper }: Problem, margins: readonly Margin[]): void {
  const taken = new Set<number>();
  const faults: string[] = [];
  for (const [place, { row, terms }] of margins.entries()) {
    const blame = (what: string) => faults.push(`Margin ${place + 1} ${what}`);
    if (!isPlaceIn(rowLower, row)) blame(`is on row ${row}, which the problem does not have`);
    else if (Number.isFinite(rowLower[row]) === Number.isFinite(rowUpper[row]))
      blame("needs a row with exactly one limit; write one row for each side");
    else if (taken.has(row)) blame("is on a row that already has one");
    taken.add(row);
    for (const [weight, variable] of terms) {
      if (!isPlaceIn(costs, variable)) blame(`uses variable ${variable}, which the problem does not have`);
      if (!Number.isFinite(weight)) blame(`has the weight ${weight}`);
    }
  }
  refuse(faults);
}
