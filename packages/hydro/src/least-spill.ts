import { breakTies, type SolvedPlan } from "@kilter/core";
import type { Run } from "@kilter/scenario";
import { firstBasis, isNetwork } from "./first-basis.js";
import type { HydroModel } from "./model/index.js";

/** Above this gap the caller has not asked for the best plan, so other decisions of equal profit are not sought. */
const EXACT_GAP = 1e-6;
const TIE_SEARCH_MS = 1000;

/** Of the equally profitable plans, the one with the least spill, and then the latest. */
export function withLeastSpill(model: HydroModel, found: SolvedPlan, run: Run): SolvedPlan {
  const { river, dams, problem, products } = model;
  if (!dams.some(({ spill }) => spill.some((variable) => found.values[variable] > 0))) return found;
  const costs = (ofPeriod: (period: number) => number) => {
    const all = new Float64Array(problem.costs.length);
    for (const { spill } of dams)
      for (let period = 0; period < spill.length; period++) all[spill[period]] = ofPeriod(period);
    return all;
  };
  const earliness = (period: number) => river.periods - period;
  const searchMs = (run.gap ?? 0) > EXACT_GAP || found.status !== "optimal" ? 0 : TIE_SEARCH_MS;
  const options = { ...run.limits(), products, searchMs };
  if (!isNetwork(model) || run.solver) return breakTies(problem, found, [costs(() => 1), costs(earliness)], options);

  // A network's moves are cycles, which change each spill by the same amount. So one weight ranks the two exactly.
  const weight = dams.length * river.periods ** 2;
  const basis = firstBasis(model, true);
  return breakTies(problem, found, [costs((period) => weight + earliness(period))], { ...options, basis });
}
