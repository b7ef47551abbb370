// What every form of a report goes by.
import { relativeGap } from "@kilter/core";
import type { Column, Report } from "@kilter/scenario";
import { formatGap, formatObjective } from "./text/numbers.js";

/** A report, or the like of one for a sweep or a comparison, which has no status of its own. */
export type Document = Omit<Report, "status"> & Partial<Pick<Report, "status">>;

/** The default gap. A plan that was accepted at a wider one is not called the best. */
const PROVEN_GAP = 1e-6;

const STATUS_WORDS: Readonly<Record<Report["status"], { name: string; meaning: string }>> = {
  optimal: { name: "Optimal", meaning: "proven best, and checked" },
  feasible: { name: "Feasible", meaning: "checked, but not proven best" },
  infeasible: { name: "Infeasible", meaning: "the requirements cannot all be met" },
  unbounded: { name: "Unbounded", meaning: "the objective can improve without end" },
  stopped: { name: "Stopped", meaning: "a limit came before any plan" },
  imprecise: { name: "Imprecise", meaning: "the answer failed its check" },
};

export function statusWords({ status, objective }: Document): { name: string; meaning: string } | undefined {
  if (status !== "optimal" || !objective) return status && STATUS_WORDS[status];
  const gap = relativeGap(objective.value, objective.bound);
  if (isProvenBest(objective.value, objective.bound)) return STATUS_WORDS.optimal;
  const meaning = `checked, and no plan is better than ${formatObjective(objective.bound)}`;
  return { name: `Optimal within ${formatGap(gap)}`, meaning };
}

export function isProvenBest(objective: number, bound: number): boolean {
  return relativeGap(objective, bound) <= PROVEN_GAP;
}

export function isPlanned(status: Report["status"]): boolean {
  return status === "optimal" || status === "feasible";
}

/** Without a plan the reasons are the answer, and the tables hold at most the nearest plan. */
export function leadsWithReasons({ status }: Document): boolean {
  return status !== undefined && !isPlanned(status);
}

export function headerWithUnit({ header, unit }: Column): string {
  return unit ? `${header} (${unit})` : header;
}
