import { type Document, pageOf, workbookOf } from "@kilter/report";
import { csvLines, jsonPieces } from "@kilter/report/parts";
import type { Report } from "@kilter/scenario";
import type { OutputFlags } from "../flags.js";
import type { Content } from "./destination.js";

/** An answer, for machines and for people. */
export interface Answer {
  /** What `--json` prints. */
  readonly result: unknown;
  report(): Document;
}

/** The answer of a solve. */
export interface Outcome extends Answer {
  readonly result: { readonly status: Report["status"] };
}

export const DOCUMENT_WRITERS: Readonly<Record<string, (document: Document) => Promise<Content>>> = {
  ".html": pageOf,
  ".xlsx": workbookOf,
};

/** What `--out` writes, by extension. */
export const OUTCOME_WRITERS: Readonly<Record<string, (answer: Answer, flags: OutputFlags) => Promise<Content>>> = {
  ".html": (answer) => pageOf(answer.report()),
  ".xlsx": (answer) => workbookOf(answer.report()),
  ".csv": async (answer, { csvTable }) => csvLines(answer.report(), csvTable),
  ".json": async (answer) => jsonPieces(answer.result),
};
