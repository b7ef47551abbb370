import { MIP_FEASIBILITY } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import { fractionality } from "../numbers.js";
import type { MipSearch } from "../search.js";

/** Rounds each fractional variable in a direction for which its rows have room (Wallace, 2010). It solves nothing. */
export function ziRound(search: MipSearch): void {
  const { relaxation, program } = search;
  const { engine, values, fractional } = relaxation;
  const { matrix, costs, rowLower, rowUpper } = program;
  const { start, index, value } = matrix;
  const moved = new Float64Array(matrix.rows);
  const fits = (variable: number, step: number) => {
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
      const row = index[entry];
      const activity = engine.value(costs.length + row) + moved[row] + step * value[entry];
      if (activity > rowUpper[row] + MIP_FEASIBILITY / 10 || activity < rowLower[row] - MIP_FEASIBILITY / 10)
        return false;
    }
    return true;
  };
  const steps: number[] = [];
  let { objective } = relaxation;
  for (const variable of fractional) {
    const down = Math.floor(values[variable]) - values[variable];
    const [cheap, dear] = costs[variable] >= 0 ? [down, down + 1] : [down + 1, down];
    const step = fits(variable, cheap) ? cheap : fits(variable, dear) ? dear : 0;
    if (step === 0) return;
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) moved[index[entry]] += step * value[entry];
    objective += step * costs[variable];
    steps.push(step);
  }
  if (objective > search.cutoffValue()) return;
  const plan = values.slice();
  for (let at = 0; at < steps.length; at++) plan[fractional[at]] += steps[at];
  search.offer(plan);
}

/** Fixes an integer as near to a value as its bounds allow, on one new level. Returns whether a solution may remain. */
export function fixNear(domain: Domain, variable: number, wanted: number): boolean {
  domain.open();
  domain.fix(variable, domain.nearest(variable, wanted));
  return domain.propagate();
}

/** Takes back a fixing that failed, and returns whether the neighbouring value does better. */
function fixBeside(domain: Domain, variable: number, wanted: number): boolean {
  domain.backtrack(domain.level - 1);
  const failed = domain.nearest(variable, wanted);
  const up = failed === domain.lower(variable) || (failed < domain.upper(variable) && wanted > failed);
  return fixNear(domain, variable, failed + (up ? 1 : -1));
}

/**
 * Fixes the integers one by one near a point, the surest first, and propagates. Returns whether all were fixed; the
 * caller backtracks.
 */
export function fixAllNear(search: MipSearch, point: Float64Array): boolean {
  const { domain, program, monitor } = search;
  const rank = (variable: number) =>
    point[variable] < domain.lower(variable) + 0.5
      ? 2 - point[variable] + domain.lower(variable)
      : fractionality(point[variable]);
  const open = [...program.integers].filter((variable) => !domain.isFixed(variable));
  const order = open.map((variable) => ({ variable, rank: rank(variable) })).sort((a, b) => a.rank - b.rank);
  return order.every(({ variable }, at) => {
    if (domain.isFixed(variable)) return true;
    if (at % 64 === 0 && monitor.passed()) return false;
    return fixNear(domain, variable, point[variable]) || fixBeside(domain, variable, point[variable]);
  });
}

/** Rounds a point with propagation, and solves for the continuous variables. It belongs in an excursion. */
export function completeNear(search: MipSearch, point: Float64Array): void {
  if (fixAllNear(search, point) && search.relaxation.solve(search.cutoffValue(), search.patience()) === "optimal")
    search.offer(search.relaxation.engine.values());
}
