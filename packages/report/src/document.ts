// What every form of a report goes by.
import type { Column, Report } from "@kilter/scenario";

/** A report, or the like of one for many cases, which has no status of its own. */
export type Document = Omit<Report, "status"> & Partial<Pick<Report, "status">>;

export const STATUS_WORDS: Readonly<Record<Report["status"], { name: string; meaning: string }>> = {
  optimal: { name: "Optimal", meaning: "proven best, and checked" },
  feasible: { name: "Feasible", meaning: "checked, but not proven best" },
  infeasible: { name: "Infeasible", meaning: "the requirements cannot all be met" },
  unbounded: { name: "Unbounded", meaning: "the objective can improve without end" },
  stopped: { name: "Stopped", meaning: "a limit came before any plan" },
  imprecise: { name: "Imprecise", meaning: "the answer failed its check" },
};

export function isPlanned(status: Report["status"]): boolean {
  return status === "optimal" || status === "feasible";
}

export function headerWithUnit({ header, unit }: Column): string {
  return unit ? `${header} (${unit})` : header;
}
