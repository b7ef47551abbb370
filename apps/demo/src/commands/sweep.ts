import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { engineOptions } from "../engine.js";
import { INTERRUPTED, NO_PLAN } from "../exit-codes.js";
import type { SweepFlags } from "../flags.js";
import { checkDestinations } from "../out/destination.js";
import { type Grid, sizeOf } from "../sweep/grid.js";
import { Journal } from "../sweep/journal.js";
import { loadGrid } from "../sweep/load-grid.js";
import { type Assignment, planOnThreads } from "../sweep/pool.js";
import { progressBar } from "../sweep/progress-bar.js";
import type { Row } from "../sweep/row.js";
import { fileSink, jsonSink, type Sink, SWEEP_EXTENSIONS, textSink } from "../sweep/sinks.js";
import { sweepReport } from "../sweep/sweep-report.js";
import { paragraph, titledTable } from "../terminal/report.js";
import { screenOf } from "../terminal/screen.js";
import { StatusLine } from "../terminal/status-line.js";
import { print, STDOUT, tell, write } from "../terminal/streams.js";
import { harmless } from "../terminal/text.js";
import { counted } from "../wording.js";

const TICK_MS = 250;

export async function sweep(file: string, flags: SweepFlags): Promise<void> {
  const { out, timeLimit, gap, solver, workers = availableParallelism() } = flags;
  const { grid, files, warnings } = await loadGrid(file, flags);
  checkDestinations(out === undefined ? [] : [out], SWEEP_EXTENSIONS, files);
  // An engine that cannot be loaded would spoil every case.
  await engineOptions(flags);
  for (const warning of warnings) tell(`warning: ${harmless(warning)}`);

  const assignment = { grid, flags: { timeLimit, gap, solver } };
  const journal = out === undefined ? undefined : new Journal(out, assignment);
  const kept = journal?.open(flags.resume ?? false) ?? [];
  if (flags.resume) tell(`Resuming with ${counted(kept.length, "row")} kept.`);
  const sinks = sinksFor(grid, flags);
  const rows = await planAll(assignment, { kept, sinks, journal, workers, printsRows: flags.json || !out });

  const isWhole = rows.length === sizeOf(grid);
  const report = sweepReport(`Sweep of ${basename(file)}`, grid, rows);
  for (const sink of sinks) await sink.finish?.(report, isWhole);
  if (isWhole) journal?.remove();

  const screen = screenOf();
  const totals = report.tables.slice(0, -1).flatMap((table) => ["", ...titledTable(table, screen)]);
  if (!flags.json) print([...(out ? [] : [""]), ...paragraph(report.answer, screen), ...totals], "\n");
  if (out && rows.length > 0) tell(`Wrote ${harmless(out)}`);
  if (!isWhole)
    tell(`Interrupted. ${out ? "The same command with --resume goes on" : "With --out, a sweep can resume"}.`);
  process.exitCode = !isWhole ? INTERRUPTED : rows.some(({ objective }) => objective !== undefined) ? 0 : NO_PLAN;
}

function sinksFor(grid: Grid, { out, json }: SweepFlags): Sink[] {
  const sinks = out === undefined ? [] : [fileSink(out, grid)];
  if (json) return [...sinks, jsonSink(grid, (piece) => write(STDOUT, piece))];
  return out === undefined ? [textSink(grid, screenOf())] : sinks;
}

interface Course {
  readonly kept: readonly Row[];
  readonly sinks: readonly Sink[];
  readonly journal?: Journal;
  readonly workers: number;
  /** Whether the progress bar must make way for each row. */
  readonly printsRows: boolean;
}

/** Plans the cases that have no row yet. A row is passed on once all before it have been; those are returned. */
async function planAll(assignment: Assignment, { kept, sinks, journal, workers, printsRows }: Course): Promise<Row[]> {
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
