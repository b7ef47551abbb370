// A state with more or fewer rows, in the same units.

import type { SparseMatrix, SparseRow } from "../../linalg/matrix.js";
import { loadBasis } from "./basis.js";
import type { ComputationalForm } from "./form.js";
import { nearestPowerOfTwo } from "./scaling.js";
import { SimplexState } from "./state.js";

/** Keeps the rows listed in `kept`, in that order, and appends `added`. */
export function editedState(before: SimplexState, kept: readonly number[], added: readonly SparseRow[]): SimplexState {
  const { variables } = before.form;
  const state = new SimplexState(editForm(before.form, kept, added));
  const status = carryOver(before.status, new Uint8Array(state.columns), variables, kept);
  loadBasis(state, { variables: status.subarray(0, variables), rows: status.subarray(variables) });
  const weights = new Float64Array(before.columns);
  for (let position = 0; position < before.rows; position++)
    weights[before.basic[position]] = before.edgeWeight[position];
  const carried = carryOver(weights, new Float64Array(state.columns), variables, kept);
  for (let position = 0; position < state.rows; position++)
    state.edgeWeight[position] = carried[state.basic[position]] || 1;
  state.iterations = before.iterations;
  return state;
}

function editForm(form: ComputationalForm, kept: readonly number[], added: readonly SparseRow[]): ComputationalForm {
  const { variables } = form;
  const columns = variables + kept.length + added.length;
  const carry = (source: Float64Array) => carryOver(source, new Float64Array(columns), variables, kept);
  const [cost, lower, upper, unit] = [form.cost, form.lower, form.upper, form.unit].map(carry);
  added.forEach((row, at) => {
    const logical = variables + kept.length + at;
    let largest = 0;
    for (let entry = 0; entry < row.index.length; entry++)
      largest = Math.max(largest, Math.abs(row.value[entry]) * unit[row.index[entry]]);
    unit[logical] = nearestPowerOfTwo(largest || 1);
    lower[logical] = row.lower / unit[logical];
    upper[logical] = row.upper / unit[logical];
  });
  return { variables, matrix: editMatrix(form, kept, added, unit), cost, lower, upper, unit, costUnit: form.costUnit };
}

/** Copies what is known of the variables and of the rows that are kept. */
function carryOver<List extends Float64Array | Uint8Array>(
  source: List,
  target: List,
  variables: number,
  kept: readonly number[],
): List {
  target.set(source.subarray(0, variables));
  for (let row = 0; row < kept.length; row++) target[variables + row] = source[variables + kept[row]];
  return target;
}

function editMatrix(
  { matrix, variables }: ComputationalForm,
  kept: readonly number[],
  added: readonly SparseRow[],
  unit: Float64Array,
): SparseMatrix {
  const rows = kept.length + added.length;
  const newRow = new Int32Array(matrix.rows).fill(-1);
  for (let row = 0; row < kept.length; row++) newRow[kept[row]] = row;
  const next = new Int32Array(variables);
  let entries = matrix.start[variables] + rows;
  for (const row of added) {
    for (let entry = 0; entry < row.index.length; entry++) next[row.index[entry]] += +(row.value[entry] !== 0);
    entries += row.index.length;
  }

  const start = new Int32Array(variables + rows + 1);
  const index = new Int32Array(entries);
  const value = new Float64Array(entries);
  let place = 0;
  for (let column = 0; column < variables; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      if (newRow[matrix.index[entry]] < 0) continue;
      index[place] = newRow[matrix.index[entry]];
      value[place++] = matrix.value[entry];
    }
    start[column + 1] = place + next[column];
    next[column] = place;
    place = start[column + 1];
  }
  for (let row = kept.length; row < rows; row++) {
    const terms = added[row - kept.length];
    for (let entry = 0; entry < terms.index.length; entry++) {
      const column = terms.index[entry];
      if (terms.value[entry] === 0) continue;
      index[next[column]] = row;
      value[next[column]++] = (terms.value[entry] * unit[column]) / unit[variables + row];
    }
  }
  for (let row = 0; row < rows; row++) {
    index[place] = row;
    value[place++] = -1;
    start[variables + row + 1] = place;
  }
  return { rows, columns: variables + rows, start, index, value };
}
