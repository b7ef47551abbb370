import { Marginals, type Row, type SolvedPlan } from "@kilter/core";
import { type Run, tidy } from "@kilter/scenario";
import type { BiogasModel } from "./model/index.js";
import type { BiogasPlan } from "./types.js";

/** Adds what gas and each limit are worth. Where time ends first, the solver's own dual stands in. */
export function withValues(plan: BiogasPlan, built: BiogasModel, solution: SolvedPlan, run: Run): BiogasPlan {
  if (solution.prices === "none") return plan;
  const marginals = new Marginals(built.problem, solution, run.limits());
  const gain = (row: Row | undefined, side: "lower" | "upper") => {
    if (row === undefined) return 0;
    const exact = marginals.gain({ kind: "row", index: row, side });
    return Number.isNaN(exact) ? Math.abs(solution.duals[row]) : exact;
  };

  const limits = built.limits.map(({ limit, total, leastRate, mostRate }, index) => ({
    ...plan.limits[index],
    totalValue: limit.total && tidy(gain(total, "lower") + gain(total, "upper")),
    perHourValue:
      limit.perHour &&
      plan.export.map((_, period) =>
        tidy((gain(leastRate[period], "lower") + gain(mostRate[period], "upper")) / built.horizon.hours),
      ),
  }));
  // One more m³ may have nowhere to go; the dual is then what the last one earns.
  const gasValue = built.gas?.balances.map((row) => {
    const exact = marginals.ofRow(row, 1);
    return tidy(Number.isFinite(exact) ? exact : solution.duals[row]);
  });
  return { ...plan, limits, supply: plan.supply && { ...plan.supply, gasValue }, prices: solution.prices };
}
