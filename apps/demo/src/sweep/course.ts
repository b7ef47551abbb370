import { type Row, sizeOf } from "@kilter/run";
import { StatusLine } from "../terminal/status-line.js";
import type { Journal } from "./journal.js";
import { type Assignment, planOnThreads } from "./pool.js";
import { progressBar } from "./progress-bar.js";
import type { Sink } from "./sinks.js";

const TICK_MS = 250;

interface Course {
  readonly kept: readonly Row[];
  readonly sinks: readonly Sink[];
  readonly journal?: Journal;
  readonly workers: number;
  /** Whether the progress bar must make way for each row. */
  readonly printsRows: boolean;
}

/** Plans the cases that have no row yet. A row is passed on once all before it have been; those are returned. */
export async function planAll(
  assignment: Assignment,
  { kept, sinks, journal, workers, printsRows }: Course,
): Promise<Row[]> {
  const total = sizeOf(assignment.grid);
  const byIndex = new Map(kept.map((row) => [row.case - 1, row]));
  const open = Array.from({ length: total }, (_, index) => index).filter((index) => !byIndex.has(index));
  const passed: Row[] = [];
  const line = new StatusLine();
  const began = performance.now();
  const advance = () => {
    for (let row = byIndex.get(passed.length); row; row = byIndex.get(passed.length)) {
      if (printsRows) line.clear();
      for (const sink of sinks) sink.add(row);
      passed.push(row);
    }
    line.show(() => progressBar(byIndex.size, total, byIndex.size - kept.length, performance.now() - began));
  };
  const onRow = (row: Row) => {
    journal?.add(row);
    byIndex.set(row.case - 1, row);
    advance();
  };

  // The listeners stay to the end, so that a second signal cannot cut the writing of the rows short.
  const interruption = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => interruption.abort());
  const ticker = setInterval(advance, TICK_MS);
  try {
    advance();
    await planOnThreads(assignment, open, { workers, signal: interruption.signal, onRow });
    return passed;
  } finally {
    interruption.abort();
    clearInterval(ticker);
    line.clear();
  }
}
