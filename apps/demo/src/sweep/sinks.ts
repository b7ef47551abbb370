import { appendFileSync } from "node:fs";
import type { Document } from "@kilter/report";
import { BYTE_ORDER_MARK, csvLine, jsonLine } from "@kilter/report/parts";
import type { Grid, Row } from "@kilter/run";
import { caseTable, figureLabelsOf, sizeOf } from "@kilter/run/parts";
import { onFile } from "../faults.js";
import { extensionOf, writeWhole } from "../out/destination.js";
import { DOCUMENT_WRITERS } from "../out/outcome.js";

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
