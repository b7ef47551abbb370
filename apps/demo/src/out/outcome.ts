import type { Report } from "@kilter/scenario";
import type { Content } from "./destination.js";
import { jsonPieces } from "./json.js";

/** An answer, for machines and for people. */
export interface Outcome {
  /** What `--json` prints. */
  readonly result: { readonly status: Report["status"] };
  report(): Report;
}

/** What `--out` writes, by extension. */
export const OUTCOME_WRITERS: Readonly<Record<string, (outcome: Outcome) => Promise<Content>>> = {
  ".html": async (outcome) => (await import("../page/page.js")).pageOf(outcome.report()),
  ".xlsx": async (outcome) => (await import("./workbook.js")).workbookOf(outcome.report()),
  ".csv": async (outcome) => (await import("./csv.js")).csvOf(outcome.report()),
  ".json": async (outcome) => jsonPieces(outcome.result),
};
