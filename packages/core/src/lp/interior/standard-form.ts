import { indicesWhere, picked } from "../../linalg/lists.js";
import { Entries, type SparseMatrix } from "../../linalg/matrix.js";
import type { ComputationalForm } from "../simplex/form.js";

/**
 * A problem as the interior-point method sees it: minimise offset + cost·x + ½·xᵀQx with A·x = right and
 * lower ≤ x ≤ upper. It is the simplex's scaled form without the fixed columns, which have no interior.
 */
export interface StandardForm {
  /** By variable: its column in the simplex's form. */
  readonly source: Int32Array;
  readonly matrix: SparseMatrix;
  readonly right: Float64Array;
  readonly offset: number;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Q's diagonal, and the rest of it. */
  readonly squares: Float64Array;
  readonly crossTerms: SparseMatrix;
}

/** `quadratic` is in the problem's own units, and `sign` is -1 if the problem maximises. */
export function standardFormOf(form: ComputationalForm, quadratic?: SparseMatrix, sign = 1): StandardForm {
  const { rows, columns, start, index, value } = form.matrix;
  const source = indicesWhere(columns, (column) => form.lower[column] < form.upper[column]);
  const variableOf = new Int32Array(columns).fill(-1);
  const matrix = {
    rows,
    columns: source.length,
    start: new Int32Array(source.length + 1),
    index: new Int32Array(start[columns]),
    value: new Float64Array(start[columns]),
  };
  const right = new Float64Array(rows);
  let offset = 0;
  for (let column = 0, variable = 0, kept = 0; column < columns; column++) {
    if (source[variable] !== column) {
      offset += form.cost[column] * form.lower[column];
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        right[index[entry]] -= value[entry] * form.lower[column];
      continue;
    }
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      matrix.index[kept] = index[entry];
      matrix.value[kept++] = value[entry];
    }
    variableOf[column] = variable++;
    matrix.start[variable] = kept;
  }

  const cost = picked(form.cost, source);
  const squares = new Float64Array(source.length);
  const cross = new Entries();
  for (let column = 0; quadratic && column < quadratic.columns; column++) {
    for (let entry = quadratic.start[column]; entry < quadratic.start[column + 1]; entry++) {
      const row = quadratic.index[entry];
      const term = (sign * quadratic.value[entry] * form.unit[row] * form.unit[column]) / form.costUnit;
      const [one, other] = [variableOf[row], variableOf[column]];
      if (one < 0 && other < 0) offset += (term * form.lower[row] * form.lower[column]) / 2;
      else if (other < 0) cost[one] += term * form.lower[column];
      else if (one === other) squares[one] = term;
      else if (one >= 0) cross.add(one, other, term);
    }
  }
  const [lower, upper] = [picked(form.lower, source), picked(form.upper, source)];
  const crossTerms = cross.matrix(source.length, source.length);
  return { source, matrix, right, offset, cost, lower, upper, squares, crossTerms };
}
