import { appendFileSync } from "node:fs";
import { formatNumber } from "@kilter/scenario";
import { onFile } from "../file-error.js";
import { BYTE_ORDER_MARK, csvLine } from "../out/csv.js";
import { extensionOf, writeWhole } from "../out/destination.js";
import { jsonLine } from "../out/json.js";
import { DOCUMENT_WRITERS } from "../out/outcome.js";
import type { Screen } from "../terminal/screen.js";
import { STDOUT, write } from "../terminal/streams.js";
import { harmless, pad, widthOf } from "../terminal/text.js";
import type { Document } from "../wording.js";
import { type Grid, hasDays, sizeOf } from "./grid.js";
import type { Row } from "./row.js";
import { caseTable, figureLabelsOf } from "./sweep-report.js";

/** Where the rows go. They come in the order of their cases. */
export interface Sink {
  add(row: Row): void;
  /** Also called after an interruption. */
  finish?(report: Document, isWhole: boolean): void | Promise<void>;
}

export const SWEEP_EXTENSIONS = [".csv", ".json", ".xlsx", ".html"];

export function fileSink(file: string, grid: Grid): Sink {
  const extension = extensionOf(file);
  if (extension === ".csv") return csvSink(file, grid);
  const pieces: string[] = [];
  const json = extension === ".json" ? jsonSink(grid, (piece) => pieces.push(piece)) : undefined;
  return {
    add: (row) => json?.add(row),
    async finish(report, isWhole) {
      json?.finish?.(report, isWhole);
      writeWhole(file, json ? pieces : await DOCUMENT_WRITERS[extension](report));
    },
  };
}

/** One JSON object, written a row a line. */
export function jsonSink(grid: Grid, emit: (piece: string) => void): Sink {
  let separator = "";
  emit(`{"planner":${jsonLine(grid.planner)},"cases":${sizeOf(grid)},"rows":[\n`);
  return {
    add(row) {
      emit(`${separator}${jsonLine(row)}\n`);
      separator = ",";
    },
    finish: (_, isWhole) => emit(`],"complete":${isWhole}}\n`),
  };
}

/** Rows are appended. One that brings a new figure needs a new column, for which the file is written afresh. */
function csvSink(file: string, grid: Grid): Sink {
  const rows: Row[] = [];
  let labels: string[] = [];
  const linesOf = (some: readonly Row[]) => caseTable(grid, some, labels).rows.map((cells) => `${csvLine(cells)}\n`);
  const rewrite = () => {
    labels = figureLabelsOf(rows);
    const header = csvLine(caseTable(grid, [], labels).columns.map(({ header }) => header));
    writeWhole(file, [`${BYTE_ORDER_MARK}${header}\n`].concat(linesOf(rows)));
  };
  return {
    add(row) {
      rows.push(row);
      if (rows.length === 1 || figureLabelsOf([row]).some((label) => !labels.includes(label))) rewrite();
      else onFile(file, "written", () => appendFileSync(file, linesOf([row])[0]));
    },
  };
}

/** A line is printed before the next is known, so the columns take their widths from the inputs. */
export function textSink(grid: Grid, screen: Screen): Sink {
  const varied = grid.axes.flatMap(({ fields, settings }) =>
    fields.map((header, at) => ({
      header,
      width: settings.reduce((width, setting) => Math.max(width, widthOf(harmless(`${setting[at] ?? ""}`))), 0),
      textOf: (row: Row) => `${row.values[header] ?? ""}`,
    })),
  );
  const columns = [
    { header: "Case", width: `${sizeOf(grid)}`.length, textOf: (row: Row) => `${row.case}` },
    ...varied,
    ...(hasDays(grid) ? [{ header: "Day", width: 10, textOf: (row: Row) => `${row.day}` }] : []),
    { header: "Status", width: 10, textOf: (row: Row) => row.status },
    {
      header: "Objective",
      width: 16,
      textOf: ({ objective }: Row) => (objective === undefined ? "" : objectiveText(objective)),
    },
  ].map((column) => ({ ...column, width: Math.max(column.width, widthOf(harmless(column.header))) }));
  const line = (textOf: (column: (typeof columns)[number]) => string) =>
    columns.map((column) => pad(harmless(textOf(column)), column.width, "right")).join("  ");

  write(
    STDOUT,
    `${line(({ header }) => header)}\n${screen.paint(
      "faint",
      line(({ width }) => "─".repeat(width)),
    )}\n`,
  );
  return {
    add: (row) => write(STDOUT, `${`${line(({ textOf }) => textOf(row))}  ${harmless(row.note ?? "")}`.trimEnd()}\n`),
  };
}

function objectiveText(objective: number): string {
  return formatNumber(objective, objective !== 0 && Math.abs(objective) < 1 ? 4 : 2);
}
