import { type Cell, InputError, suggestion, type Table } from "@kilter/scenario";
import { type Document, headerWithUnit, leadsWithReasons } from "./document.js";
import { harmless } from "./text/harmless.js";

/** Without it, Excel reads UTF-8 as a legacy code page. */
export const BYTE_ORDER_MARK = "\ufeff";

/**
 * The table with this title, by default the first, which is the plan itself. A result without a plan gives its
 * reasons, so that nobody loads the nearest plan unawares.
 */
export function csvOf(report: Document, title?: string): string {
  return csvLines(report, title).join("");
}

export function csvLines(report: Document, title?: string): string[] {
  const { columns, rows } = (!leadsWithReasons(report) && tableTitled(report, title)) || reasonsOf(report);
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

function tableTitled({ tables }: Document, title: string | undefined): Table | undefined {
  if (title === undefined) return tables[0];
  const found = tables.find((table) => table.title.toLowerCase() === title.toLowerCase());
  if (found) return found;
  const titles = tables.map((table) => table.title);
  throw new InputError(`the report has no table "${title}"${suggestion(title, titles)}`);
}

function reasonsOf({ status, answer, notes }: Document): Omit<Table, "title"> {
  const reasons = notes.flatMap(({ title, lines }) => lines.map((line) => [status ?? null, title, line]));
  return {
    columns: [{ header: "Status" }, { header: "Topic" }, { header: "Finding" }],
    rows: [[status ?? null, "Answer", answer], ...reasons],
  };
}
