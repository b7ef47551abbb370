import type { Cell, Report, Table } from "@kilter/scenario";
import { headerWithUnit, isPlanned } from "./document.js";
import { harmless } from "./text/harmless.js";

/** Without it, Excel reads UTF-8 as a legacy code page. */
export const BYTE_ORDER_MARK = "\ufeff";

/** The plan's own table. A result without a plan gives its reasons, so that nobody loads the nearest plan unawares. */
export function csvOf(report: Report): string[] {
  const { columns, rows } = (isPlanned(report.status) && report.tables[0]) || reasonsOf(report);
  const lines = [columns.map(headerWithUnit), ...rows].map((cells) => `${csvLine(cells)}\n`);
  return lines.some((line) => /\P{ASCII}/u.test(line)) ? [BYTE_ORDER_MARK, ...lines] : lines;
}

/** Always a single line. Numbers keep every digit, and text that a spreadsheet would run gets an apostrophe. */
export function csvLine(cells: readonly Cell[]): string {
  return cells.map((cell) => (typeof cell === "string" ? csvText(cell) : `${cell ?? ""}`)).join(",");
}

function csvText(text: string): string {
  const inert = harmless(text).replace(/^(?=\s*[=+\-@])/, "'");
  // Some spreadsheets split at semicolons, after which a formula could start.
  return /[",;]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function reasonsOf({ status, answer, notes }: Report): Omit<Table, "title"> {
  const reasons = notes.flatMap(({ title, lines }) => lines.map((line) => [status, title, line]));
  return {
    columns: [{ header: "Status" }, { header: "Topic" }, { header: "Finding" }],
    rows: [[status, "Answer", answer], ...reasons],
  };
}
