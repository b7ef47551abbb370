import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { counted, harmless, paragraph, titledTable } from "@kilter/report";
import { type Grid, sizeOf, sweepReport } from "@kilter/run";
import { engineOptions } from "../engine.js";
import { INTERRUPTED, NO_PLAN } from "../exit-codes.js";
import type { SweepFlags } from "../flags.js";
import { checkDestinations } from "../out/destination.js";
import { planAll } from "../sweep/course.js";
import { Journal } from "../sweep/journal.js";
import { loadGrid } from "../sweep/load-grid.js";
import { fileSink, jsonSink, type Sink, SWEEP_EXTENSIONS } from "../sweep/sinks.js";
import { textSink } from "../sweep/text-sink.js";
import { screenOf } from "../terminal/screen.js";
import { print, tell } from "../terminal/streams.js";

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
  const report = sweepReport(`Sweep of ${basename(file)}`, grid, rows, warnings);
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
  if (json) return [...sinks, jsonSink(grid, (piece) => print([piece]))];
  return out === undefined ? [textSink(grid, screenOf())] : sinks;
}
