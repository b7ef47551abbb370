import type { Marginals, Row, SolvedPlan } from "@kilter/core";
import { tidy } from "./numbers.js";

/**
 * What one more unit supplied to a balance adds to the objective. Where no more can be taken it is what the last unit
 * adds, and where neither can change, or time has ended, the engine's dual.
 */
export function supplyValue(marginals: Marginals, { duals }: SolvedPlan, balance: Row): number {
  const more = marginals.ofRow(balance, 1);
  const rate = Number.isFinite(more) ? more : -marginals.ofRow(balance, -1);
  return tidy(Number.isFinite(rate) ? rate : duals[balance]);
}
