// The dual simplex method (Lemke, 1954) on a dense tableau, for programs of a few dozen rows. There an iteration takes
// a microsecond or two, a copy is all that a child node needs, and the code is short enough to be compiled at once.
// Nothing that it finds is believed: its multipliers go to a proof on the rows themselves.
//
// The variables are the program's and then the rows' activities. A row of the tableau gives a basic variable as a sum
// of the nonbasic ones.

import { MIP_ROUNDING, SIMPLEX_FEASIBILITY, SIMPLEX_SMALL_PIVOT } from "../../tolerances.js";

/** How far Harris's ratio test lets a reduced cost cross zero, with costs scaled to about 1. */
const DUAL_SLACK = 1e-10;

export class Tableau {
  /** The number of nonbasic variables that are kept, and so the length of a row. */
  width: number;
  /** By row, then the reduced costs as a last row. */
  readonly cells: Float64Array;
  readonly basic: Int32Array;
  readonly nonbasic: Int32Array;
  /** By variable. */
  readonly value: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  objective = 0.5;
  /** After "infeasible": the row that cannot be met, and 1 if its variable is too low or -1 if too high. */
  brokenRow = 0;
  brokenSign = 1;
  /** Cells visited and iterations made, since the caller last reset them. */
  work = 0;
  iterations = 0;

  constructor(
    readonly rows: number,
    readonly variables: number,
  ) {
    this.width = variables;
    this.cells = new Float64Array((rows + 1) * variables);
    this.basic = new Int32Array(rows);
    this.nonbasic = new Int32Array(variables);
    this.value = new Float64Array(variables + rows);
    this.lower = new Float64Array(variables + rows);
    this.upper = new Float64Array(variables + rows);
  }

  /** The source may be this tableau. Columns of the program's variables that are fixed are left out. */
  copyFrom(source: Tableau, kept: Int32Array): void {
    const { cells, nonbasic, rows } = this;
    const { cells: from, width: oldWidth, lower, upper } = source;
    let width = 0;
    for (let column = 0; column < oldWidth; column++) {
      const variable = source.nonbasic[column];
      if (variable < this.variables && lower[variable] === upper[variable]) continue;
      nonbasic[width] = variable;
      kept[width++] = column;
    }
    if (width === oldWidth) cells.set(from.subarray(0, (rows + 1) * width));
    else
      for (let row = 0, cell = 0; row <= rows; row++)
        for (let at = 0, first = row * oldWidth; at < width; at++) cells[cell++] = from[first + kept[at]];
    this.width = width;
    this.basic.set(source.basic);
    this.value.set(source.value);
    this.lower.set(lower);
    this.upper.set(upper);
    this.objective = source.objective;
    this.work += (rows * width) / 2;
  }

  /** The basis must be dual feasible, and stays so. */
  solve(cutoff: number, mostIterations: number): "optimal" | "cutoff" | "infeasible" | "failed" {
    for (let turn = 0; turn < mostIterations; turn++) {
      if (this.objective > cutoff) return "cutoff";
      const row = this.chooseLeaving();
      if (row < 0) return "optimal";
      const leaving = this.basic[row];
      const sign = this.value[leaving] < this.lower[leaving] ? 1 : -1;
      const column = this.chooseEntering(row, sign);
      if (column < 0) {
        this.brokenRow = row;
        this.brokenSign = sign;
        return "infeasible";
      }
      this.pivot(row, column, sign > 0 ? this.lower[leaving] : this.upper[leaving]);
    }
    return "failed";
  }

  /** The least that the objective rises for each unit by which a basic variable is pushed up (1) or down (-1). */
  rate(row: number, sign: number): number {
    const { cells, width } = this;
    const costs = this.rows * width;
    let least = Infinity;
    for (let column = 0; column < width; column++) {
      const help = this.helpOf(column, sign * cells[row * width + column]);
      if (help > SIMPLEX_SMALL_PIVOT) least = Math.min(least, Math.abs(cells[costs + column]) / help);
    }
    this.work += 3 * width;
    return least;
  }

  /** The size of a cell if its variable can move the way that the cell's sign asks for, and otherwise 0. */
  private helpOf(column: number, cell: number): number {
    const variable = this.nonbasic[column];
    if (cell > 0) return this.value[variable] < this.upper[variable] ? cell : 0;
    return this.value[variable] > this.lower[variable] ? -cell : 0;
  }

  /** The largest excess beside the length of its row. */
  private chooseLeaving(): number {
    const { cells, width, basic, value, lower, upper } = this;
    let chosen = -1;
    let best = 0;
    for (let row = 0; row < this.rows; row++) {
      const variable = basic[row];
      const excess = Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
      if (excess <= SIMPLEX_FEASIBILITY / 10 || excess * excess <= best) continue;
      let norm = 1;
      for (let cell = row * width, end = cell + width; cell < end; cell++) norm += cells[cell] * cells[cell];
      this.work += width;
      if (excess * excess <= best * norm) continue;
      best = (excess * excess) / norm;
      chosen = row;
    }
    return chosen;
  }

  /** Harris's test (1973): of the columns whose ratio is nearly the least, that with the largest cell. */
  private chooseEntering(row: number, sign: number): number {
    const { cells, width } = this;
    const costs = this.rows * width;
    let limit = Infinity;
    let chosen = -1;
    let largest = 0;
    for (let pass = 0; pass < 2; pass++)
      for (let column = 0; column < width; column++) {
        const help = this.helpOf(column, sign * cells[row * width + column]);
        if (help <= SIMPLEX_SMALL_PIVOT / 100 || help <= largest) continue;
        const cost = Math.abs(cells[costs + column]);
        if (pass === 0) limit = Math.min(limit, (cost + DUAL_SLACK) / help);
        else if (cost <= limit * help) {
          largest = help;
          chosen = column;
        }
      }
    return chosen;
  }

  /** The row's variable leaves the basis, to rest at `bound`. */
  private pivot(row: number, column: number, bound: number): void {
    const { cells, width, rows, basic, nonbasic, value } = this;
    const first = row * width;
    const inverse = 1 / cells[first + column];
    const step = (bound - value[basic[row]]) * inverse;
    this.objective += step * cells[rows * width + column];
    cells[first + column] = -1;
    for (let at = first; at < first + width; at++) cells[at] *= -inverse;
    for (let other = 0; other <= rows; other++) {
      const start = other * width;
      const factor = cells[start + column];
      if (other === row) continue;
      cells[start + column] = 0;
      if (Math.abs(factor) < MIP_ROUNDING) continue;
      if (other < rows) value[basic[other]] += step * factor;
      for (let at = 0; at < width; at++) cells[start + at] += factor * cells[first + at];
      this.work += width;
    }
    const entering = nonbasic[column];
    value[entering] += step;
    value[basic[row]] = bound;
    nonbasic[column] = basic[row];
    basic[row] = entering;
    this.work += 8 * width + 6 * rows;
    this.iterations++;
  }
}
