import { breakTies, type Problem, type SolvedPlan } from "@kilter/core";
import type { Run } from "@kilter/scenario";
import { firstBasis, isNetwork } from "./model/first-basis.js";
import type { RiverModel } from "./model/parts.js";

/** Of the equally profitable plans, the one with the least spill, and then the latest. */
export function withLeastSpill(
  built: RiverModel,
  problem: Problem,
  found: SolvedPlan,
  run: Run,
  searchMs: number,
): SolvedPlan {
  const { river, dams, products } = built;
  if (!dams.some(({ spill }) => spill.some((variable) => found.values[variable] > 0))) return found;
  const costs = (ofPeriod: (period: number) => number) => {
    const all = new Float64Array(problem.costs.length);
    for (const { spill } of dams)
      for (let period = 0; period < spill.length; period++) all[spill[period]] = ofPeriod(period);
    return all;
  };
  const earliness = (period: number) => river.periods - period;
  const options = { ...run.limits(), products, searchMs };
  if (!isNetwork(built, problem) || run.solver)
    return breakTies(problem, found, [costs(() => 1), costs(earliness)], options);

  // A network's moves are cycles, which change each spill by the same amount. So one weight ranks the two exactly.
  const weight = dams.length * river.periods ** 2;
  const basis = firstBasis(built, problem, true);
  return breakTies(problem, found, [costs((period) => weight + earliness(period))], { ...options, basis });
}
