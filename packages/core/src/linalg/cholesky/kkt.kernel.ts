// The loops of `KktSystem`: building the reduced matrix panel by panel, and the way from the whole system to the
// reduced one and back. A node is a row and column of the reduced matrix, numbered in the order of elimination.

import { clear } from "../simd/primitives.js";
import type { Doubles, f64, Ints, i32 } from "../simd/types.js";
import { eliminatePanel, type Panels, solveWithPanels } from "./panels.kernel.js";

export class Columns {
  constructor(
    readonly start: Ints,
    readonly index: Ints,
    readonly value: Doubles,
  ) {}
}

export class Reduction {
  constructor(
    readonly variables: i32,
    readonly rows: i32,
    /** The node of each variable, or -1 if it is eliminated; and then that of each row. */
    readonly nodeOf: Ints,
    /** A, with nodes for rows, ascending in each column. */
    readonly matrix: Columns,
    /** By node: the entries of `matrix` that eliminated variables have there, and those variables. */
    readonly crossingStart: Ints,
    readonly crossingEntry: Ints,
    readonly crossingVariable: Ints,
    /** By node: the entries below the diagonal that come from kept variables, and never change. */
    readonly constant: Columns,
    /** By variable: 1 over its entry on the diagonal of H + Q. */
    readonly theta: Doubles,
    /** By node: what is added to the diagonal. */
    readonly diagonal: Doubles,
    /** By node: workspace. */
    readonly reduced: Doubles,
  ) {}
}

/** Sets `reduced` to the diagonal of A·Θ·Aᵀ over the eliminated variables, and `diagonal` to that over the kept. */
export function measureRows(system: Reduction, nodes: i32): void {
  const start = system.matrix.start;
  const index = system.matrix.index;
  const value = system.matrix.value;
  clear(system.reduced, 0, nodes);
  clear(system.diagonal, 0, nodes);
  for (let variable = 0; variable < system.variables; variable++) {
    const theta = system.theta[variable];
    const sums = system.nodeOf[variable] < 0 ? system.reduced : system.diagonal;
    for (let entry = start[variable], end = start[variable + 1]; entry < end; entry++)
      sums[index[entry]] += theta * value[entry] * value[entry];
  }
}

/** Builds and factorizes the panels from `from` up to `to`. */
export function factorizePanels(system: Reduction, panels: Panels, from: i32, to: i32): void {
  for (let panel = from; panel < to; panel++) {
    const first = panels.first[panel];
    const width = panels.first[panel + 1] - first;
    let offset = panels.valueStart[panel] - first;
    for (let place = panels.rowStart[panel], end = panels.rowStart[panel + 1]; place < end; place++, offset += width)
      panels.offset[panels.rows[place]] = offset;
    clear(panels.values, panels.valueStart[panel], panels.valueStart[panel + 1]);
    for (let node = first; node < first + width; node++) assembleColumn(system, node, panels.values, panels.offset);
    eliminatePanel(panels, panel);
  }
}

function assembleColumn(system: Reduction, node: i32, values: Doubles, offset: Ints): void {
  const constant = system.constant;
  const index = system.matrix.index;
  const value = system.matrix.value;
  values[offset[node] + node] = system.diagonal[node];
  for (let entry = constant.start[node], end = constant.start[node + 1]; entry < end; entry++)
    values[offset[constant.index[entry]] + node] = constant.value[entry];
  for (let at = system.crossingStart[node], stop = system.crossingStart[node + 1]; at < stop; at++) {
    const variable = system.crossingVariable[at];
    let entry = system.crossingEntry[at];
    const multiple = system.theta[variable] * value[entry];
    for (const end = system.matrix.start[variable + 1]; entry < end; entry++)
      values[offset[index[entry]] + node] += multiple * value[entry];
  }
}

/** Solves the whole system once with the factors. Both vectors list the variables and then the rows. */
export function solveReduced(system: Reduction, panels: Panels, right: Doubles, solution: Doubles): void {
  const start = system.matrix.start;
  const index = system.matrix.index;
  const value = system.matrix.value;
  const nodeOf = system.nodeOf;
  const theta = system.theta;
  const reduced = system.reduced;
  const variables = system.variables;
  const size = variables + system.rows;
  for (let row = variables; row < size; row++) reduced[nodeOf[row]] = right[row];
  for (let variable = 0; variable < variables; variable++) {
    if (nodeOf[variable] >= 0) {
      reduced[nodeOf[variable]] = -right[variable];
      continue;
    }
    const multiple = theta[variable] * right[variable];
    for (let entry = start[variable], end = start[variable + 1]; entry < end; entry++)
      reduced[index[entry]] -= multiple * value[entry];
  }

  solveWithPanels(panels, reduced);

  for (let row = variables; row < size; row++) solution[row] = reduced[nodeOf[row]];
  for (let variable = 0; variable < variables; variable++) {
    if (nodeOf[variable] >= 0) {
      solution[variable] = reduced[nodeOf[variable]];
      continue;
    }
    let sum = right[variable];
    for (let entry = start[variable], end = start[variable + 1]; entry < end; entry++)
      sum += value[entry] * reduced[index[entry]];
    solution[variable] = theta[variable] * sum;
  }
}

/** Sets `product` to (Q·x − Aᵀ·y, A·x) for the vector (x, y). `spare` is workspace, by node. */
export function multiply(
  system: Reduction,
  quadratic: Columns,
  vector: Doubles,
  product: Doubles,
  spare: Doubles,
): void {
  const start = system.matrix.start;
  const index = system.matrix.index;
  const value = system.matrix.value;
  const nodeOf = system.nodeOf;
  const reduced = system.reduced;
  const variables = system.variables;
  const size = variables + system.rows;
  for (let row = variables; row < size; row++) {
    reduced[nodeOf[row]] = vector[row];
    spare[nodeOf[row]] = 0;
  }
  for (let variable = 0; variable < variables; variable++) {
    const amount = vector[variable];
    let sum: f64 = 0;
    for (let entry = quadratic.start[variable], end = quadratic.start[variable + 1]; entry < end; entry++)
      sum += quadratic.value[entry] * vector[quadratic.index[entry]];
    for (let entry = start[variable], end = start[variable + 1]; entry < end; entry++) {
      const node = index[entry];
      sum -= value[entry] * reduced[node];
      spare[node] += value[entry] * amount;
    }
    product[variable] = sum;
  }
  for (let row = variables; row < size; row++) product[row] = spare[nodeOf[row]];
}
