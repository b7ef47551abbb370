import { type Document, pageOf, workbookOf } from "@kilter/report";
import { csvLines, harmless, jsonPieces, reportLines } from "@kilter/report/parts";
import type { Report } from "@kilter/scenario";
import type { OutputFlags } from "../flags.js";
import { screenOf } from "../terminal/screen.js";
import { print, tell } from "../terminal/streams.js";
import { type Content, extensionOf, writeWhole } from "./destination.js";

/** An answer, for machines and for people. */
export interface Answer {
  /** What `--json` prints. */
  readonly result: unknown;
  report(): Document;
}

export interface Ending {
  readonly status: Report["status"];
}

/** The answer of a solve. */
export interface Outcome<Result extends Ending = Ending> extends Answer {
  readonly result: Result;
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

/** Writes the files, and prints the answer. The files come first: a reader such as `head` may end the process. */
export async function deliver(answer: Answer, files: readonly string[], flags: OutputFlags): Promise<void> {
  for (const file of files) writeWhole(file, await OUTCOME_WRITERS[extensionOf(file)](answer, flags));
  if (flags.json) print(jsonPieces(answer.result));
  else print(reportLines(answer.report(), screenOf(flags.all)), "\n");
  files.forEach(announce);
}

export function announce(file: string): void {
  tell(`Wrote ${harmless(file)}`);
}
