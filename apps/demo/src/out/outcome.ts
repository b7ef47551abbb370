import type { Report } from "@kilter/scenario";
import type { Document } from "../document.js";
import type { Content } from "./destination.js";
import { jsonPieces } from "./json.js";

/** An answer, for machines and for people. */
export interface Outcome {
  /** What `--json` prints. */
  readonly result: { readonly status: Report["status"] };
  report(): Report;
}

export const DOCUMENT_WRITERS: Readonly<Record<string, (document: Document) => Promise<Content>>> = {
  ".html": async (document) => (await import("../page/page.js")).pageOf(document),
  ".xlsx": async (document) => (await import("./workbook.js")).workbookOf(document),
};

/** What `--out` writes, by extension. */
export const OUTCOME_WRITERS: Readonly<Record<string, (outcome: Outcome) => Promise<Content>>> = {
  ".html": (outcome) => DOCUMENT_WRITERS[".html"](outcome.report()),
  ".xlsx": (outcome) => DOCUMENT_WRITERS[".xlsx"](outcome.report()),
  ".csv": async (outcome) => (await import("./csv.js")).csvOf(outcome.report()),
  ".json": async (outcome) => jsonPieces(outcome.result),
};
