// The linear system of an interior-point step, for a diagonal H > 0 that changes from step to step:
//
//     (H + Q)·x − Aᵀ·y = f
//           A·x        = g
//
// With the first rows negated and a small diagonal added to the others, it is quasi-definite, and has factors L·D·Lᵀ
// in any order, with a negative pivot for each variable and a positive one for each row (Vanderbei, "Symmetric
// quasi-definite matrices", 1995). So one pattern serves all steps. A pivot that rounding has wiped out marks a row
// that depends on others, and is replaced. `Refinement` takes out the errors that these changes leave.

import { LDL_NOISE, LDL_SUBSTITUTE } from "../../tolerances.js";
import { Entries, type SparseMatrix, transpose } from "../matrix.js";
import { Workspace } from "../simd/workspace.js";
import type { KktAnalysis } from "./analysis.js";
import { Columns, factorizePanels, measureRows, multiply, Reduction, solveReduced } from "./kkt.kernel.js";
import type { Interrupt } from "./ordering.js";
import { Panels } from "./panels.kernel.js";
import { type PanelLayout, panelLayout, WIDEST_PANEL } from "./symbolic.js";

const KERNELS = { factorizePanels, measureRows, multiply, solveReduced };

/** The interrupt is polled after about so many multiplications. */
const POLL_PERIOD = 2e7;

/** What is added to each row's diagonal, as shares of the diagonal of A·Θ·Aᵀ over the two kinds of variable. */
export interface RowShifts {
  readonly eliminatedShare: number;
  /** A row that comes before its kept variables may have no other pivot. */
  readonly keptShare: number;
}

const MILD_SHIFTS: RowShifts = { eliminatedShare: LDL_NOISE, keptShare: LDL_SUBSTITUTE ** 2 };

export class KktSystem {
  readonly variables: number;
  /** The variables and the rows. */
  readonly size: number;
  /** Holds the vectors that are given to `solve` and `multiply`. */
  readonly workspace: Workspace;
  private readonly kernels: typeof KERNELS;
  private readonly reduction: Reduction;
  private readonly panels: Panels;
  private readonly quadratic: Columns;
  private readonly spare: Float64Array;
  /** The panels at which a factorization pauses. */
  private readonly pauses: number[];

  /** `quadratic` holds Q without its diagonal. The workspace gets room for `extraBytes` of the caller's own. */
  constructor(matrix: SparseMatrix, quadratic: SparseMatrix, analysis: KktAnalysis, extraBytes: number) {
    const layout = panelLayout(analysis.graph, analysis.tree);
    const nodes = analysis.graph.size;
    this.variables = matrix.columns;
    this.size = matrix.columns + matrix.rows;
    const entries = matrix.start[matrix.columns] + quadratic.start[matrix.columns];
    const factorBytes =
      8 * (layout.valueStart[layout.first.length - 1] + 2 * WIDEST_PANEL ** 2) + 4 * layout.rows.length;
    this.workspace = new Workspace(factorBytes + 32 * entries + 100 * nodes + 20 * this.size + extraBytes);
    this.kernels = this.workspace.link(KERNELS);
    this.reduction = reductionIn(this.workspace, matrix, quadratic, analysis);
    this.panels = panelsIn(this.workspace, layout);
    this.quadratic = columnsIn(this.workspace, quadratic);
    this.spare = this.workspace.doubles(nodes);
    this.pauses = pausesOf(layout);
  }

  /** `diagonal` is that of H + Q. Returns false if interrupted. */
  factorize(diagonal: Float64Array, interrupt: Interrupt, shifts = MILD_SHIFTS): boolean {
    const { kernels, reduction, panels } = this;
    this.setDiagonal(diagonal, shifts);
    panels.waiting.fill(-1);
    let done = 0;
    for (const pause of this.pauses) {
      if (interrupt.passed()) return false;
      kernels.factorizePanels(reduction, panels, done, pause);
      done = pause;
    }
    return true;
  }

  /** Whether no pivot of the latest factorization was replaced. Without rows, H + Q is then positive definite. */
  hasOwnPivots(): boolean {
    const { pivot, substitute } = this.panels;
    return pivot.every((value, node) => value !== substitute[node]);
  }

  /** Sets `solution` to (x, y), as well as the factors allow, for `right` = (f, g). */
  solve(right: Float64Array, solution: Float64Array): void {
    this.kernels.solveReduced(this.reduction, this.panels, right, solution);
  }

  /** The left side for `vector` = (x, y), without the diagonal of H + Q. */
  multiply(vector: Float64Array, product: Float64Array): void {
    this.kernels.multiply(this.reduction, this.quadratic, vector, product, this.spare);
  }

  private setDiagonal(given: Float64Array, { eliminatedShare, keptShare }: RowShifts): void {
    const { variables, size, reduction } = this;
    const { theta, nodeOf, diagonal, reduced } = reduction;
    const { leastPivot, substitute } = this.panels;
    for (let variable = 0; variable < variables; variable++) theta[variable] = 1 / given[variable];
    this.kernels.measureRows(reduction, diagonal.length);
    for (let row = variables; row < size; row++) {
      const node = nodeOf[row];
      diagonal[node] = keptShare * diagonal[node] + eliminatedShare * reduced[node];
      const whole = reduced[node] + diagonal[node] || 1;
      leastPivot[node] = LDL_NOISE * whole;
      substitute[node] = LDL_SUBSTITUTE * whole;
    }
    for (let variable = 0; variable < variables && diagonal.length > size - variables; variable++) {
      const node = nodeOf[variable];
      if (node < 0) continue;
      diagonal[node] = -given[variable];
      leastPivot[node] = -LDL_NOISE * given[variable];
      substitute[node] = -LDL_SUBSTITUTE * given[variable];
    }
  }
}

function columnsIn(workspace: Workspace, { columns, start, index, value }: SparseMatrix): Columns {
  const entries = start[columns];
  return new Columns(
    workspace.ints(start),
    workspace.ints(index.subarray(0, entries)),
    workspace.doubles(value.subarray(0, entries)),
  );
}

function reductionIn(workspace: Workspace, matrix: SparseMatrix, quadratic: SparseMatrix, analysis: KktAnalysis) {
  const { rows, columns } = matrix;
  const { rank } = analysis.tree;
  const nodes = rank.length;
  const nodeOf = workspace.ints(columns + rows).fill(-1);
  nodeOf.set(rank.subarray(0, rows), columns);
  for (let variable = 0; variable < columns; variable++)
    if (analysis.nodeOf[variable] >= 0) nodeOf[variable] = rank[analysis.nodeOf[variable]];

  const entries = matrix.start[columns];
  const renamed = new Int32Array(entries);
  for (let entry = 0; entry < entries; entry++) renamed[entry] = rank[matrix.index[entry]];
  const byNode = transpose({ ...matrix, rows: nodes, index: renamed });
  const sorted = new Columns(workspace.ints(matrix.start), workspace.ints(entries), workspace.doubles(entries));
  const crossingStart = workspace.ints(nodes + 1);
  const crossingEntry = workspace.ints(entries);
  const crossingVariable = workspace.ints(entries);
  const constant = crossTermsOf(quadratic, nodeOf);
  const filled = matrix.start.slice();
  for (let node = 0, crossings = 0; node < nodes; node++) {
    for (let place = byNode.start[node]; place < byNode.start[node + 1]; place++) {
      const variable = byNode.index[place];
      const entry = filled[variable]++;
      sorted.index[entry] = node;
      sorted.value[entry] = byNode.value[place];
      const kept = nodeOf[variable];
      if (kept >= 0) constant.add(Math.max(node, kept), Math.min(node, kept), byNode.value[place]);
      else {
        crossingEntry[crossings] = entry;
        crossingVariable[crossings++] = variable;
      }
    }
    crossingStart[node + 1] = crossings;
  }
  return new Reduction(
    columns,
    rows,
    nodeOf,
    sorted,
    crossingStart,
    crossingEntry,
    crossingVariable,
    columnsIn(workspace, constant.matrix(nodes, nodes)),
    workspace.doubles(columns),
    workspace.doubles(nodes),
    workspace.doubles(nodes),
  );
}

/** The entries of −Q below the diagonal, by node. */
function crossTermsOf({ columns, start, index, value }: SparseMatrix, nodeOf: Int32Array): Entries {
  const terms = new Entries();
  for (let variable = 0; variable < columns; variable++) {
    for (let entry = start[variable]; entry < start[variable + 1]; entry++)
      if (nodeOf[index[entry]] > nodeOf[variable]) terms.add(nodeOf[index[entry]], nodeOf[variable], -value[entry]);
  }
  return terms;
}

function panelsIn(workspace: Workspace, { first, rowStart, valueStart, rows, panelOf }: PanelLayout): Panels {
  const count = first.length - 1;
  const nodes = panelOf.length;
  return new Panels(
    count,
    workspace.ints(first),
    workspace.ints(rowStart),
    workspace.ints(valueStart),
    workspace.ints(rows),
    workspace.ints(panelOf),
    workspace.doubles(valueStart[count] + 4 * WIDEST_PANEL),
    workspace.doubles(nodes),
    workspace.doubles(nodes),
    workspace.doubles(nodes),
    workspace.ints(count),
    workspace.ints(count),
    workspace.ints(count),
    workspace.ints(nodes),
    workspace.doubles(WIDEST_PANEL ** 2),
    workspace.ints(nodes + 3),
    workspace.ints(WIDEST_PANEL),
  );
}

/** A panel takes an update from each earlier column that has an entry in its rows, over the rest of that column. */
function pausesOf({ first, rowStart, rows, panelOf }: PanelLayout): number[] {
  const count = first.length - 1;
  const work = new Float64Array(count);
  for (let panel = 0; panel < count; panel++) {
    const width = first[panel + 1] - first[panel];
    for (let place = rowStart[panel], end = rowStart[panel + 1]; place < end; place++)
      work[panelOf[rows[place]]] += (width + 8) * (end - place);
  }
  const pauses: number[] = [];
  for (let panel = 0, sum = 0; panel < count; panel++) {
    sum += work[panel];
    if (sum < POLL_PERIOD && panel < count - 1) continue;
    pauses.push(panel + 1);
    sum = 0;
  }
  return pauses;
}
