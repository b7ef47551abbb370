import { Marginals, type Row, type SolvedPlan } from "@kilter/core";
import { type Run, supplyValue, tidy } from "@kilter/scenario";
import type { BiogasModel } from "./model/index.js";
import { readPlan } from "./reading.js";
import type { BiogasPlan } from "./types.js";

/** The plan with what gas and each limit are worth. Where time ends first, the solver's own dual stands in. */
export function pricedPlan(model: BiogasModel, solution: SolvedPlan, run: Run): BiogasPlan {
  const plan = readPlan(model, solution.values);
  if (solution.prices === "none") return plan;
  const marginals = new Marginals(model.problem, solution, run.limits());
  const gain = (row: Row | undefined, side: "lower" | "upper") => {
    if (row === undefined) return 0;
    const exact = marginals.gain({ kind: "row", index: row, side });
    return Number.isNaN(exact) ? Math.abs(solution.duals[row]) : exact;
  };

  const limits = model.limits.map(({ limit, total, leastRate, mostRate }, index) => ({
    ...plan.limits[index],
    totalValue: limit.total && tidy(gain(total, "lower") + gain(total, "upper")),
    perHourValue:
      limit.perHour &&
      plan.export.map((_, period) =>
        tidy((gain(leastRate[period], "lower") + gain(mostRate[period], "upper")) / model.horizon.hours),
      ),
  }));
  const gasValue = model.gas?.balances.map((row) => supplyValue(marginals, solution, row));
  return { ...plan, limits, supply: plan.supply && { ...plan.supply, gasValue }, prices: solution.prices };
}
