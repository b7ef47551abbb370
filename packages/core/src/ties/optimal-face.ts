// By complementary slackness, the optima of a linear program are the feasible points that leave every variable and
// row with a price where it is. What may still move is a small problem of its own, and a network stays a network.
import type { Problem } from "../model/problem.js";
import type { SolvedPlan } from "../model/solution.js";
import { columnProduct, largestOf } from "../proof/products.js";
import { type SparseMatrix, transpose } from "../sparse/matrix.js";
import { TIE_PRICE } from "../tolerances.js";

export interface Face {
  /** Its variables are the moves away from the optimum, so 0 is feasible. */
  readonly problem: Problem;
  /** The original variable behind each of them. */
  readonly variables: Int32Array;
  readonly rows: Int32Array;
}

/** The moves that keep an optimum optimal, each at its cost in `costs`. Whole-number variables stay. */
export function optimalFace(problem: Problem, optimum: SolvedPlan, costs: ArrayLike<number>): Face {
  const { lower, upper, rowLower, rowUpper, matrix } = problem;
  const { values, activities, duals, reducedCosts } = optimum;
  const noise = TIE_PRICE * largestOf(problem.costs);
  const { size } = columnProduct(problem, duals);
  const movable = new Uint8Array(matrix.columns);
  for (let variable = 0; variable < movable.length; variable++) {
    const isTie = Math.abs(reducedCosts[variable]) <= noise + TIE_PRICE * size[variable];
    movable[variable] = +(isTie && lower[variable] < upper[variable] && !problem.integer?.[variable]);
  }
  const isHeld = (row: number) => rowLower[row] === rowUpper[row] || Math.abs(duals[row]) > noise;
  const entriesLeft = peel(problem, movable, isHeld);

  const [variables, rows] = [placesOf(movable), placesOf(entriesLeft)];
  const pick = (places: Int32Array, of: (place: number) => number) => new Float64Array(places).map(of);
  const moves: Problem = {
    sense: "minimize",
    offset: 0,
    costs: pick(variables, (variable) => costs[variable]),
    lower: pick(variables, (variable) => Math.min(0, lower[variable] - values[variable])),
    upper: pick(variables, (variable) => Math.max(0, upper[variable] - values[variable])),
    matrix: submatrix(matrix, rows, variables),
    rowLower: pick(rows, (row) => (isHeld(row) ? 0 : Math.min(0, rowLower[row] - activities[row]))),
    rowUpper: pick(rows, (row) => (isHeld(row) ? 0 : Math.max(0, rowUpper[row] - activities[row]))),
  };
  return { problem: moves, variables, rows };
}

/** Some columns, and the rows in which they have entries. */
function submatrix(matrix: SparseMatrix, rows: Int32Array, columns: Int32Array): SparseMatrix {
  const newRow = new Int32Array(matrix.rows);
  for (let place = 0; place < rows.length; place++) newRow[rows[place]] = place;
  const start = new Int32Array(columns.length + 1);
  const [index, value] = [new Int32Array(matrix.index.length), new Float64Array(matrix.index.length)];
  let kept = 0;
  for (let place = 0; place < columns.length; place++) {
    for (let entry = matrix.start[columns[place]]; entry < matrix.start[columns[place] + 1]; entry++) {
      index[kept] = newRow[matrix.index[entry]];
      value[kept] = matrix.value[entry];
      kept += +(value[kept] !== 0);
    }
    start[place + 1] = kept;
  }
  return { rows: rows.length, columns: columns.length, start, index, value };
}

/** Fixes each variable that stands alone in a held row, as leaves are peeled off a tree. Returns each row's count. */
function peel({ matrix }: Problem, movable: Uint8Array, isHeld: (row: number) => boolean): Int32Array {
  const byRow = transpose(matrix);
  const count = new Int32Array(matrix.rows);
  const leaves: number[] = [];
  for (let row = 0; row < matrix.rows; row++) {
    for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++)
      count[row] += movable[byRow.index[entry]] & +(byRow.value[entry] !== 0);
    if (count[row] === 1) leaves.push(row);
  }
  for (const leaf of leaves) {
    if (count[leaf] !== 1 || !isHeld(leaf)) continue;
    let place = byRow.start[leaf];
    while (!movable[byRow.index[place]] || byRow.value[place] === 0) place++;
    const variable = byRow.index[place];
    movable[variable] = 0;
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++)
      if (matrix.value[entry] !== 0 && --count[matrix.index[entry]] === 1) leaves.push(matrix.index[entry]);
  }
  return count;
}

function placesOf(flags: ArrayLike<number>): Int32Array {
  const places: number[] = [];
  for (let at = 0; at < flags.length; at++) if (flags[at] !== 0) places.push(at);
  return new Int32Array(places);
}
