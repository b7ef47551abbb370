import type { Document } from "./document.js";

export { csvOf } from "./csv.js";
export type { Document } from "./document.js";
export { jsonOf } from "./json.js";
export { type TextOptions, textOf } from "./text/report.js";

// Both of these bring a library with them, which is loaded at the first call.

/** One HTML page that needs no network: the answer, then charts, tables and explanations. */
export async function pageOf(report: Document): Promise<string> {
  return (await import("./page/page.js")).renderPage(report);
}

/** The bytes of an .xlsx file: the answer on the first sheet, then a sheet a table, with every row and digit. */
export async function workbookOf(report: Document): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./workbook.js")).renderWorkbook(report);
}
