import { type Document, jsonPieces } from "@kilter/report";
import type { Report } from "@kilter/scenario";
import type { Content } from "./destination.js";

/** An answer, for machines and for people. */
export interface Outcome {
  /** What `--json` prints. */
  readonly result: { readonly status: Report["status"] };
  report(): Report;
}

export const DOCUMENT_WRITERS: Readonly<Record<string, (document: Document) => Promise<Content>>> = {
  ".html": async (document) => (await import("@kilter/report/page")).pageOf(document),
  ".xlsx": async (document) => (await import("@kilter/report/workbook")).workbookOf(document),
};

/** What `--out` writes, by extension. */
export const OUTCOME_WRITERS: Readonly<Record<string, (outcome: Outcome) => Promise<Content>>> = {
  ".html": (outcome) => DOCUMENT_WRITERS[".html"](outcome.report()),
  ".xlsx": (outcome) => DOCUMENT_WRITERS[".xlsx"](outcome.report()),
  ".csv": async (outcome) => (await import("@kilter/report")).csvOf(outcome.report()),
  ".json": async (outcome) => jsonPieces(outcome.result),
};
