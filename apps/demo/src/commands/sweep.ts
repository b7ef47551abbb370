import { basename } from "node:path";
import { counted, harmless, paragraph, titledTable } from "@kilter/report/parts";
import { type Executor, type Grid, sweep as planAll, type Row, type SweepOptions, sweepReport } from "@kilter/run";
import { sizeOf } from "@kilter/run/parts";
import { engineOptions } from "../engine.js";
import { INTERRUPTED, NO_PLAN } from "../exit-codes.js";
import type { SweepFlags } from "../flags.js";
import { interruption } from "../interrupt/signals.js";
import { checkDestinations } from "../out/destination.js";
import { Journal } from "../sweep/journal.js";
import { loadGrid } from "../sweep/load-grid.js";
import { ProgressBar } from "../sweep/progress-bar.js";
import { fileSink, jsonSink, type Sink, SWEEP_EXTENSIONS } from "../sweep/sinks.js";
import { textSink } from "../sweep/text-sink.js";
import { screenOf } from "../terminal/screen.js";
import { print, tell, warn } from "../terminal/streams.js";
import { openPool } from "../threads.js";

export async function sweep(file: string, flags: SweepFlags): Promise<void> {
  const { out = [] } = flags;
  const { grid, files, warnings } = await loadGrid(file, flags);
  checkDestinations(out, SWEEP_EXTENSIONS, files);
  const bar = new ProgressBar(sizeOf(grid));
  const executor = await openExecutor(flags, bar);
  try {
    warnings.forEach(warn);
    const journal = out.length > 0 ? new Journal(out[0], grid, flags) : undefined;
    const kept = journal?.open(flags.resume ?? false) ?? [];
    if (flags.resume) tell(`Resuming with ${counted(kept.length, "row")} kept.`);
    const sinks = sinksFor(grid, flags);

    bar.start(kept.length);
    const rows = await planAll(grid, {
      ...caseOptions(flags),
      executor,
      kept,
      signal: interruption(),
      onCase(row, done) {
        journal?.add(row);
        bar.advance(done);
      },
      onRow(row) {
        if (flags.json || out.length === 0) bar.makeWay();
        for (const sink of sinks) sink.add(row);
      },
    }).finally(() => bar.end());

    const isWhole = rows.length === sizeOf(grid);
    const report = sweepReport(grid, rows, { title: `Sweep of ${basename(file)}`, warnings });
    for (const sink of sinks) await sink.finish?.(report, isWhole);
    if (isWhole) journal?.remove();
    conclude(report, rows, isWhole, flags);
  } finally {
    await executor.close();
  }
}

async function openExecutor(flags: SweepFlags, bar: ProgressBar): Promise<Executor & { close(): Promise<void> }> {
  const onNotice = (notice: string) => {
    bar.makeWay();
    tell(harmless(notice));
  };
  if (flags.queue !== undefined) return (await import("@kilter/queue")).openQueue(flags.queue, { onNotice });
  // An engine that cannot be loaded would spoil every case.
  await engineOptions(flags);
  return openPool(flags.workers);
}

function caseOptions({ timeLimit, gap, solver }: SweepFlags): SweepOptions {
  return { timeLimitMs: timeLimit * 1000, gap, solver };
}

function sinksFor(grid: Grid, { out = [], json }: SweepFlags): Sink[] {
  const sinks = [...new Set(out)].map((file) => fileSink(file, grid));
  if (json) return [...sinks, jsonSink(grid, (piece) => print([piece]))];
  return sinks.length === 0 ? [textSink(grid, screenOf())] : sinks;
}

function conclude(report: ReturnType<typeof sweepReport>, rows: readonly Row[], isWhole: boolean, flags: SweepFlags) {
  const { out = [], json } = flags;
  const screen = screenOf();
  const totals = report.tables.slice(0, -1).flatMap((table) => ["", ...titledTable(table, screen)]);
  if (!json) print([...(out.length > 0 ? [] : [""]), ...paragraph(report.answer, screen), ...totals], "\n");
  if (rows.length > 0) for (const file of out) tell(`Wrote ${harmless(file)}`);
  if (!isWhole)
    tell(`Interrupted. ${flags.out ? "The same command with --resume goes on" : "With --out, a sweep can resume"}.`);
  process.exitCode = !isWhole ? INTERRUPTED : rows.some(({ objective }) => objective !== undefined) ? 0 : NO_PLAN;
}
