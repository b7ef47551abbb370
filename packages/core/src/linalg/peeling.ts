import type { SparseMatrix } from "./matrix.js";

/**
 * Closes each open column that stands alone in a row that `settles` it, as leaves are peeled off a tree. `open` holds
 * a 0 or a 1 for each column, and is changed. Returns how many open columns are left in each row.
 */
export function peel(matrix: SparseMatrix, open: Uint8Array, settles: (row: number) => boolean): Int32Array {
  const { start, index, value } = matrix;
  const count = new Int32Array(matrix.rows);
  /** The open columns of each row, combined by exclusive or. When one is left, this is it. */
  const last = new Int32Array(matrix.rows);
  const leaves = [...count.keys()];
  const toggle = (column: number, change: 1 | -1) => {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      if (value[entry] === 0) continue;
      last[row] ^= column;
      count[row] += change;
      if (change < 0 && count[row] === 1) leaves.push(row);
    }
  };
  for (let column = 0; column < open.length; column++) if (open[column]) toggle(column, 1);
  for (const row of leaves) {
    if (count[row] !== 1 || !settles(row)) continue;
    open[last[row]] = 0;
    toggle(last[row], -1);
  }
  return count;
}
