import { isPlanned } from "@kilter/report/parts";
import type { Report } from "@kilter/scenario";

export const NO_PLAN = 1;
export const BAD_INPUT = 2;
/** EX_SOFTWARE of sysexits.h. */
export const INTERNAL_ERROR = 70;

/** What a shell reports of a process that Ctrl-C has ended. */
export const INTERRUPTED = 130;

export function exitCodeOf(status: Report["status"]): number {
  return isPlanned(status) ? 0 : NO_PLAN;
}
