import { sharedPool } from "../threads/pool.js";
import type { CaseOptions, Executor } from "./executor.js";
import { type Grid, hasVariations, sizeOf } from "./grid.js";
import { type Row, withGain } from "./row.js";

export interface SweepOptions extends CaseOptions {
  /** Default: the threads that `planAsync` uses. */
  readonly executor?: Executor;
  /** Ends the sweep, which then resolves with the rows up to the first that is missing. */
  readonly signal?: AbortSignal;
  /** Rows of an earlier run of the same sweep. Their cases are not planned again. */
  readonly kept?: readonly Row[];
  /** Told of every row, kept ones too, in the order of the cases. */
  onRow?(row: Row): void;
  /** Told of each new row as soon as it exists, with how many there are by then. Save these to resume. */
  onCase?(row: Row, done: number): void;
}

/** Plans every case of the grid, and gives a row for each, in order. */
export async function sweep(grid: Grid, settings: SweepOptions = {}): Promise<Row[]> {
  const { executor = sharedPool(), signal, kept = [], onRow, onCase, timeLimitMs, gap, solver } = settings;
  const byIndex = new Map(kept.map((row) => [row.case - 1, row]));
  const open = Array.from({ length: sizeOf(grid) }, (_, index) => index).filter((index) => !byIndex.has(index));
  const rows: Row[] = [];
  const passOn = () => {
    for (let row = byIndex.get(rows.length); row; row = byIndex.get(rows.length)) {
      const compared = hasVariations(grid) ? withGain(row, rows[rows.length % grid.bases.length] ?? row) : row;
      rows.push(compared);
      onRow?.(compared);
    }
  };
  const take = (row: Row) => {
    byIndex.set(row.case - 1, row);
    onCase?.(row, byIndex.size);
    passOn();
  };

  // A signal of its own, so that a listener that throws also ends the cases under way.
  const ending = new AbortController();
  const end = () => ending.abort();
  signal?.addEventListener("abort", end);
  try {
    passOn();
    if (open.length > 0 && !signal?.aborted)
      await executor.run({ grid, options: { timeLimitMs, gap, solver } }, open, { signal: ending.signal, onRow: take });
    return rows;
  } finally {
    signal?.removeEventListener("abort", end);
    end();
  }
}
