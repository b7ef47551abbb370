import type { Row } from "@kilter/core";
import { type Solved, supplyValue, tidy } from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import type { BiogasPlan } from "./types.js";

/** The plan with what gas and each limit are worth. Where time ends first, the solver's own dual stands in. */
export function withPrices(plan: BiogasPlan, { layout, solution, marginals }: Solved<Layout>): BiogasPlan {
  if (!marginals) return plan;
  const gain = (row: Row | undefined, side: "lower" | "upper") => {
    if (row === undefined) return 0;
    const exact = marginals.gain({ kind: "row", index: row, side });
    return Number.isNaN(exact) ? Math.abs(solution.duals[row]) : exact;
  };

  const limits = layout.limits.map(({ limit, total, leastRate, mostRate }, index) => ({
    ...plan.limits[index],
    totalValue: limit.total && tidy(gain(total, "lower") + gain(total, "upper")),
    perHourValue:
      limit.perHour &&
      plan.export.map((_, period) =>
        tidy((gain(leastRate[period], "lower") + gain(mostRate[period], "upper")) / layout.horizon.hours),
      ),
  }));
  const gasValue = layout.gas?.balances.map((row) => supplyValue(marginals, solution, row));
  return { ...plan, limits, supply: plan.supply && { ...plan.supply, gasValue }, prices: solution.prices };
}
