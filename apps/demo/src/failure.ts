import { InputError } from "@kilter/core";
import { harmless } from "@kilter/report/parts";
import { CommanderError } from "commander";
import { BAD_INPUT, INTERNAL_ERROR } from "./exit-codes.js";
import { tell } from "./terminal/streams.js";

/** Says why the command could not run, and sets the exit code. */
export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed its help or its version.
    if (!/^commander\.(help|version)/.test(error.code)) tell(error.message.split("\n").map(quotable).join("\n"));
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    return;
  }
  if (error instanceof InputError) {
    const lines = error.faults.map((fault) => quotable(new InputError([fault]).message));
    tell(lines.length === 1 ? `error: ${lines[0]}` : [`error: ${lines.length} problems`, ...lines].join("\n  - "));
    process.exitCode = BAD_INPUT;
    return;
  }
  if (process.env.KILTER_DEBUG) throw error;
  tell(`error: Kilter failed, through no fault of the input: ${harmless(String(error))}`);
  tell("Run it again with KILTER_DEBUG=1 to see where.");
  process.exitCode = INTERNAL_ERROR;
}

/** A complaint may quote a queue's address that was typed in the wrong place, even as a path that has lost a slash. */
function quotable(text: string): string {
  return harmless(text.replace(/(rediss?:\/+).*@/gi, "$1…@").replace(/([?&]password=)[^\s&']*/gi, "$1…"));
}
