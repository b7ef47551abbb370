// Decides how a KKT system is reduced and ordered, and predicts what it will cost.
//
// A variable without cross terms in Q can be eliminated in advance, which joins all its rows into a clique. Doing so
// with every variable gives the normal equations A·Θ·Aᵀ, which are the smallest and the most stable. But one long
// column makes them dense, so a long column is kept as a node for the ordering to place. A few choices of what is long
// are ordered and compared, for as long as that costs little beside the factorizations that it may save.

import { extended } from "../lists.js";
import { type SparseMatrix, transpose } from "../matrix.js";
import { fillReducingOrder, type Graph, type Interrupt } from "./ordering.js";
import { type EliminationTree, eliminationTree } from "./symbolic.js";

export interface KktAnalysis {
  /** Its nodes are the rows, and then the kept variables. */
  readonly graph: Graph;
  /** By variable: its node in the graph, or -1 if it is eliminated in advance. */
  readonly nodeOf: Int32Array;
  readonly tree: EliminationTree;
  /** The entries of the factor. */
  readonly entries: number;
  /** The multiplications that form A·Θ·Aᵀ. */
  readonly products: number;
  /** The work of one factorization and the solves that follow it, in scattered multiplications. */
  readonly work: number;
}

/** A column is long if it has more entries than this, and than `LONG_RATIO` times the mean. */
const LONG = 30;
const LONG_RATIO = 5;
/** So many multiplications in a panel take the time of a scattered one. */
const DENSE_SPEED = 8;
/** The work for each entry of the factor, which is mostly that of the solves. */
const WORK_PER_ENTRY = 6;
/** Another choice is tried only if its ordering costs less than so many factorizations of the best so far. */
const TRIAL_FACTORIZATIONS = 2;
/** The work of ordering, for each edge of the graph. */
const ORDERING_WORK = 25;
/** Keeping more variables must cut the work to this share, since it is less stable. */
const WORTH_KEEPING = 0.6;
/** It seldom does once the nodes are more than this many times the rows. */
const MOST_KEPT = 1.6;
/** Beyond these, the factor or the graph would not fit the 2 GB that a workspace can address. */
const MOST_ENTRIES = 1.5e8;
const MOST_EDGES = 6e7;

/** `quadratic` holds Q without its diagonal. Returns nothing if interrupted, or if the factor would be too large. */
export function analyseKkt(
  matrix: SparseMatrix,
  quadratic: SparseMatrix,
  interrupt: Interrupt,
): KktAnalysis | undefined {
  const byRow = transpose(matrix);
  let best: KktAnalysis | undefined;
  let fewestNodes = 0;
  for (const longest of choicesOfLongest(matrix)) {
    const choice = keepLonger(matrix, quadratic, longest);
    // After a choice that was too large, only one that keeps more can fit.
    if (best ? !mayImprove(choice, best, matrix.rows) : choice.nodes < fewestNodes) continue;
    fewestNodes = choice.nodes + 1;
    const graph = graphOf(matrix, byRow, quadratic, choice, interrupt);
    const order = graph && fillReducingOrder(graph, interrupt);
    if (interrupt.passed()) return undefined;
    if (!graph || !order) continue;
    const tried = analysisOf(graph, order, choice);
    const share = best && best.graph.size < graph.size ? WORTH_KEEPING : 1 / WORTH_KEEPING;
    if (tried.entries <= MOST_ENTRIES && (!best || tried.work < share * best.work)) best = tried;
  }
  return best;
}

/** A rough figure for the work of `analyseKkt`, which takes no ordering to find. */
export function analysisWork(matrix: SparseMatrix, quadratic: SparseMatrix): number {
  return orderingWork(keepLonger(matrix, quadratic, choicesOfLongest(matrix)[0]));
}

interface Choice {
  readonly nodeOf: Int32Array;
  readonly nodes: number;
  /** The multiplications that form A·Θ·Aᵀ, and the entries that kept variables add to it. */
  readonly products: number;
  readonly keptEntries: number;
  /** The longest column that is eliminated. */
  readonly clique: number;
}

/** The lengths above which a column is kept, with the likeliest first. */
function choicesOfLongest({ rows, columns, start }: SparseMatrix): number[] {
  const long = Math.max(LONG, (LONG_RATIO * start[columns]) / columns);
  let products = 0;
  for (let column = 0; column < columns; column++) products += (start[column + 1] - start[column]) ** 2;
  // When most columns are long against the rows that they share, forming the normal equations is itself the cost.
  const isTall = rows > 0.8 * columns && products > 50 * start[columns];
  return isTall ? [2, long, Infinity] : [long, Infinity, long / 3, 2];
}

function keepLonger({ rows, columns, start }: SparseMatrix, quadratic: SparseMatrix, longest: number): Choice {
  const choice = { nodeOf: new Int32Array(columns).fill(-1), nodes: rows, products: 0, keptEntries: 0, clique: 0 };
  for (let column = 0; column < columns; column++) {
    const length = start[column + 1] - start[column];
    const crossTerms = quadratic.start[column + 1] - quadratic.start[column];
    if (length > longest || crossTerms > 0) {
      choice.nodeOf[column] = choice.nodes++;
      choice.keptEntries += length + crossTerms / 2;
    } else {
      choice.products += (length * (length + 1)) / 2;
      choice.clique = Math.max(choice.clique, length);
    }
  }
  return choice;
}

function orderingWork({ nodes, products, keptEntries }: Choice): number {
  const edges = Math.min(products, (nodes * nodes) / 2) + keptEntries;
  return 2 * products + ORDERING_WORK * (edges + 4 * nodes);
}

function mayImprove(choice: Choice, best: KktAnalysis, rows: number): boolean {
  const { nodes, products, keptEntries, clique } = choice;
  const leastWork = products + WORK_PER_ENTRY * (keptEntries + clique ** 2 / 2) + clique ** 3 / 6 / DENSE_SPEED;
  // A few kept variables add a few rows to the factor at worst.
  if (nodes <= best.graph.size) return best.graph.size - nodes > 0.1 * rows && leastWork < best.work;
  const isCheap = orderingWork(choice) < TRIAL_FACTORIZATIONS * best.work;
  return isCheap && nodes < MOST_KEPT * rows && products < 0.7 * best.products && leastWork < WORTH_KEEPING * best.work;
}

function analysisOf(graph: Graph, order: Int32Array, { nodeOf, products }: Choice): KktAnalysis {
  const tree = eliminationTree(graph, order);
  let entries = 0;
  let multiplications = 0;
  for (let column = 0; column < graph.size; column++) {
    entries += tree.count[column];
    multiplications += tree.count[column] ** 2 / 2;
  }
  const work = products + WORK_PER_ENTRY * (entries + 4 * graph.size) + multiplications / DENSE_SPEED;
  return { graph, nodeOf, tree, entries, products, work };
}

function graphOf(
  matrix: SparseMatrix,
  byRow: SparseMatrix,
  quadratic: SparseMatrix,
  { nodeOf, nodes }: Choice,
  interrupt: Interrupt,
): Graph | undefined {
  const start = new Int32Array(nodes + 1);
  const seenBy = new Int32Array(matrix.rows).fill(-1);
  let index: Int32Array = new Int32Array(2 * (matrix.start[matrix.columns] + nodes));
  let edges = 0;
  for (let row = 0; row < matrix.rows; row++) {
    if (edges > MOST_EDGES || (row % 64 === 63 && interrupt.passed())) return undefined;
    if (edges + nodes >= index.length) index = extended(index);
    seenBy[row] = row;
    for (let place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      const variable = byRow.index[place];
      if (nodeOf[variable] >= 0) index[edges++] = nodeOf[variable];
      else edges = listUnseen(matrix, variable, seenBy, row, index, edges);
    }
    start[row + 1] = edges;
  }
  for (let variable = 0; variable < matrix.columns; variable++) {
    if (nodeOf[variable] < 0) continue;
    if (edges + nodes >= index.length) index = extended(index);
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++)
      index[edges++] = matrix.index[entry];
    for (let entry = quadratic.start[variable]; entry < quadratic.start[variable + 1]; entry++)
      index[edges++] = nodeOf[quadratic.index[entry]];
    start[nodeOf[variable] + 1] = edges;
  }
  return { size: nodes, start, index };
}

/** Appends the rows of a column that `row` has not seen yet, and returns the new length of the list. */
function listUnseen(
  { start, index }: SparseMatrix,
  column: number,
  seenBy: Int32Array,
  row: number,
  list: Int32Array,
  length: number,
): number {
  for (let entry = start[column], end = start[column + 1]; entry < end; entry++) {
    const other = index[entry];
    list[length] = other;
    length += +(seenBy[other] !== row);
    seenBy[other] = row;
  }
  return length;
}
