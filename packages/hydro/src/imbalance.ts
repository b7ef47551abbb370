// An infeasibility certificate weighs the balances whose water cannot add up. That alone names reservoirs, periods
// and an amount, which is the answer when a scenario is too large to be diagnosed in the time that is left.
import type { Problem } from "@kilter/core";
import { formatAmount, formatList } from "@kilter/scenario";
import type { HydroModel } from "./model/index.js";

/** A multiplier below this share of the largest is rounding. */
const NOISE = 1e-9;

export function imbalanceOf({ river, dams, problem }: HydroModel, certificate: Float64Array): string | undefined {
  let [heaviest, first, last] = [0, Infinity, 0];
  for (const { balance } of dams)
    for (const row of balance) if (Math.abs(certificate[row]) > Math.abs(heaviest)) heaviest = certificate[row];
  if (heaviest === 0) return undefined;
  const isWeighed = (row: number) => certificate[row] / heaviest > NOISE;
  const involved = dams.filter(({ balance }) => balance.some(isWeighed));
  for (const { balance } of involved)
    [first, last] = [Math.min(first, balance.findIndex(isWeighed)), Math.max(last, balance.findLastIndex(isWeighed))];

  const names = formatList(involved.map(({ dam }) => dam.name));
  const amount = formatAmount(shortfallOf(problem, certificate) / Math.abs(heaviest), "hm³");
  const when = first === last ? `in ${river.name(first)}` : `between ${river.name(first)} and ${river.name(last)}`;
  return `There is at least ${amount} too ${heaviest > 0 ? "much" : "little"} water for the limits of ${names} ${when}.`;
}

/** By how much the weighted rows miss their limits when every variable does its best. */
function shortfallOf({ matrix, lower, upper, rowLower, rowUpper }: Problem, weights: Float64Array): number {
  const finite = (term: number) => (Number.isFinite(term) ? term : 0);
  let shortfall = weights.reduce(
    (total, weight, row) => total + finite(weight * (weight > 0 ? rowLower : rowUpper)[row]),
    0,
  );
  for (let variable = 0; variable < matrix.columns; variable++) {
    let weight = 0;
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++)
      weight += matrix.value[entry] * weights[matrix.index[entry]];
    shortfall -= finite(weight * (weight > 0 ? upper : lower)[variable]);
  }
  return shortfall;
}
