// The pattern of a Cholesky factor, from the pattern of the matrix alone. A column's parent in the elimination tree is
// the first row below its diagonal, and row i of the factor is the subtree that the matrix's entries of that row span
// up to i (Liu, "The role of elimination trees in sparse factorization", 1990). The columns' lengths are found without
// listing them, as in Gilbert, Ng and Peyton, "An efficient algorithm to compute row and column counts for sparse
// Cholesky factorization" (1994).

import { NONE } from "../../queues/linked-lists.js";
import type { Graph } from "./ordering.js";

/** So wide a panel's packed rows fit a second-level cache. Not a power of two, which would crowd a few of its sets. */
export const WIDEST_PANEL = 88;

/** An order of elimination in which every subtree is a run of columns. All but `rank` are by column. */
export interface EliminationTree {
  readonly order: Int32Array;
  /** By node of the graph: its column. */
  readonly rank: Int32Array;
  readonly parent: Int32Array;
  /** The entries of the factor, with the diagonal. */
  readonly count: Int32Array;
}

/** The fields of `Panels` that the pattern decides. */
export interface PanelLayout {
  readonly first: Int32Array;
  readonly rowStart: Int32Array;
  readonly valueStart: Int32Array;
  readonly rows: Int32Array;
  readonly panelOf: Int32Array;
}

/** The tree's order has the same fill as the given one. */
export function eliminationTree(graph: Graph, order: Int32Array): EliminationTree {
  const rank = inverseOf(order);
  const unsorted = { order, rank, parent: parentsOf(graph, order, rank), count: new Int32Array(graph.size) };
  const sorted = postordered(unsorted);
  countColumns(graph, sorted);
  // With the lengths known, the child that is most like its parent can be put next to it.
  return postordered(sorted);
}

function inverseOf(order: Int32Array): Int32Array {
  const rank = new Int32Array(order.length);
  for (let column = 0; column < order.length; column++) rank[order[column]] = column;
  return rank;
}

function parentsOf({ size, start, index }: Graph, order: Int32Array, rank: Int32Array): Int32Array {
  const parent = new Int32Array(size).fill(NONE);
  const shortcut = new Int32Array(size).fill(NONE);
  for (let row = 0; row < size; row++) {
    for (let place = start[order[row]], end = start[order[row] + 1]; place < end; place++) {
      for (let column = rank[index[place]]; column !== NONE && column < row; ) {
        const next = shortcut[column];
        shortcut[column] = row;
        if (next === NONE) parent[column] = row;
        column = next;
      }
    }
  }
  return parent;
}

/** Renumbers the columns so that each comes straight after its subtree, and its longest child last in that. */
function postordered({ order, parent, count }: EliminationTree): EliminationTree {
  const size = order.length;
  const subtree = new Int32Array(size).fill(1);
  const longestChild = new Int32Array(size).fill(NONE);
  for (let column = 0; column < size; column++) {
    const above = parent[column];
    if (above === NONE) continue;
    subtree[above] += subtree[column];
    if (longestChild[above] === NONE || count[column] >= count[longestChild[above]]) longestChild[above] = column;
  }
  const renamed = new Int32Array(size);
  /** The highest number that is still free below each column. */
  const vacant = new Int32Array(size);
  const sorted = { order: new Int32Array(size), parent: new Int32Array(size), count: new Int32Array(size) };
  for (let column = size - 1, vacantAtTop = size - 1; column >= 0; column--) {
    const above = parent[column];
    if (above === NONE) {
      renamed[column] = vacantAtTop;
      vacantAtTop -= subtree[column];
    } else if (longestChild[above] === column) renamed[column] = renamed[above] - 1;
    else {
      renamed[column] = vacant[above];
      vacant[above] -= subtree[column];
    }
    const name = renamed[column];
    if (longestChild[column] !== NONE) vacant[column] = name - 1 - subtree[longestChild[column]];
    sorted.order[name] = order[column];
    sorted.parent[name] = above === NONE ? NONE : renamed[above];
    sorted.count[name] = count[column];
  }
  return { ...sorted, rank: inverseOf(sorted.order) };
}

/** Each row's subtree adds 1 at its leaves and takes 1 where two of them meet; sums up the tree are then the counts. */
function countColumns({ size, start, index }: Graph, { order, rank, parent, count }: EliminationTree): void {
  const firstBelow = new Int32Array(size).fill(NONE);
  const previousEntry = new Int32Array(size).fill(NONE);
  const previousLeaf = new Int32Array(size).fill(NONE);
  const ancestor = new Int32Array(size).fill(NONE);
  for (let column = 0; column < size; column++) {
    if (firstBelow[column] === NONE) {
      firstBelow[column] = column;
      count[column]++;
    }
    for (let place = start[order[column]], end = start[order[column] + 1]; place < end; place++) {
      const row = rank[index[place]];
      if (row < column) continue;
      if (previousEntry[row] < firstBelow[column]) {
        count[column]++;
        if (previousLeaf[row] !== NONE) count[rootOf(ancestor, previousLeaf[row])]--;
        previousLeaf[row] = column;
      }
      previousEntry[row] = column;
    }
    const above = parent[column];
    if (above === NONE) continue;
    ancestor[column] = above;
    count[above] += count[column] - 1;
    if (firstBelow[above] === NONE) firstBelow[above] = firstBelow[column];
  }
}

function rootOf(ancestor: Int32Array, column: number): number {
  let root = column;
  while (ancestor[root] !== NONE) root = ancestor[root];
  for (let at = column; at !== root; ) {
    const next = ancestor[at];
    ancestor[at] = root;
    at = next;
  }
  return root;
}

export function panelLayout(graph: Graph, tree: EliminationTree): PanelLayout {
  const { first, panelOf } = groupColumns(tree);
  const panels = first.length - 1;
  const rowStart = new Int32Array(panels + 1);
  const valueStart = new Int32Array(panels + 1);
  const above = new Int32Array(panels);
  for (let panel = 0; panel < panels; panel++) {
    const last = first[panel + 1] - 1;
    const width = last + 1 - first[panel];
    const height = width - 1 + tree.count[last];
    rowStart[panel + 1] = rowStart[panel] + height;
    valueStart[panel + 1] = valueStart[panel] + width * height;
    above[panel] = tree.parent[last] === NONE ? NONE : panelOf[tree.parent[last]];
  }

  const { start, index } = graph;
  const { order, rank } = tree;
  const rows = new Int32Array(rowStart[panels]);
  const filled = rowStart.slice();
  const latestRow = new Int32Array(panels).fill(NONE);
  for (let row = 0; row < graph.size; row++) {
    rows[filled[panelOf[row]]++] = latestRow[panelOf[row]] = row;
    for (let place = start[order[row]], end = start[order[row] + 1]; place < end; place++) {
      const column = rank[index[place]];
      if (column > row) continue;
      for (let panel = panelOf[column]; latestRow[panel] !== row; panel = above[panel])
        rows[filled[panel]++] = latestRow[panel] = row;
    }
  }
  return { first, rowStart, valueStart, rows, panelOf };
}

/** A column joins the panel of its child if that stores few zeros: dense work is several times as fast as scattered. */
function groupColumns({ parent, count }: EliminationTree): Pick<PanelLayout, "first" | "panelOf"> {
  const size = parent.length;
  const first = new Int32Array(size + 1);
  const panelOf = new Int32Array(size);
  let panels = 0;
  for (let column = 0, width = 0, entries = 0; column < size; column++) {
    width++;
    entries += count[column];
    const stored = width * count[column] + (width * (width - 1)) / 2;
    const zeroShare = width <= 4 ? 0.3 : width <= 16 ? 0.15 : 0.05;
    if (column === 0 || parent[column - 1] !== column || width > WIDEST_PANEL || entries < (1 - zeroShare) * stored) {
      first[panels++] = column;
      width = 1;
      entries = count[column];
    }
    panelOf[column] = panels - 1;
  }
  first[panels] = size;
  return { first: first.slice(0, panels + 1), panelOf };
}
