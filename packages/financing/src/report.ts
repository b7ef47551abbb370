import { type Findings, formatNumber, sum, tidy } from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import { tablesOf } from "./tables.js";
import type { FinancingPlan } from "./types.js";

export function describe(plan: FinancingPlan): Findings {
  const { npv, projects, ranking } = plan;
  const funded = projects.filter(({ share }) => share > 0);
  const late = funded.filter(({ delay }) => delay).length;
  const choice = `Fund ${funded.length} of ${projects.length} projects${late > 0 ? `, ${late} of them late,` : ""}`;
  return {
    answer: `${choice} for a net present value of ${formatNumber(npv)}. ${comparison(plan)}`.trim(),
    figures: [
      { label: "Net present value", value: npv },
      { label: "Projects funded", value: funded.length },
      { label: "Drawn from budgets", value: tidy(sum(plan.budgets.map(({ used }) => used))) },
      ...(ranking ? [{ label: "Gain over ranking", value: ranking.gain }] : []),
    ],
    charts: chartsOf(plan),
    tables: tablesOf(plan),
    notes: [],
  };
}

function comparison({ ranking, rankingFails }: FinancingPlan): string {
  if (!ranking) return rankingFails ? "Ranking by profitability index finds no plan that meets every requirement." : "";
  if (ranking.gain === 0) return "Ranking by profitability index gives the same.";
  const difference = `${formatNumber(Math.abs(ranking.gain))} ${ranking.gain > 0 ? "more" : "less"}`;
  return `That is ${difference} than ranking by profitability index gives.`;
}
