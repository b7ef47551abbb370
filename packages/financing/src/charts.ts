import { type Chart, lookUp } from "@kilter/scenario";
import type { BudgetPoint, FinancingPlan } from "./types.js";

export function chartsOf(plan: FinancingPlan): Chart[] {
  const spending = plan.budgets.length > 1 ? [spendChart(plan)] : [];
  return [
    fundedChart(plan),
    budgetChart(plan),
    ...spending,
    ...(plan.budgetCurve ? [curveChart(plan.budgetCurve)] : []),
  ];
}

function fundedChart({ projects }: FinancingPlan): Chart {
  const funded = projects.filter(({ share }) => share > 0).sort((a, b) => b.npv - a.npv);
  const series = [{ name: "NPV", values: funded.map(({ npv }) => npv) }];
  return {
    kind: "bars",
    title: "NPV of the funded projects",
    unit: "",
    categories: funded.map(({ name }) => name),
    series,
  };
}

function budgetChart({ budgets }: FinancingPlan): Chart {
  const series = [
    { name: "Used", values: budgets.map(({ used }) => used) },
    { name: "Left", values: budgets.map(({ left }) => left) },
  ];
  return { kind: "bars", title: "Budget use", unit: "", categories: budgets.map(({ name }) => name), series };
}

function spendChart({ projects, budgets }: FinancingPlan): Chart {
  const funded = projects.filter(({ share }) => share > 0);
  const [rows, columns] = [funded, budgets].map((items) => items.map(({ name }) => name));
  const values = funded.map(({ spend }) => columns.map((budget) => lookUp(spend, budget) ?? 0));
  return { kind: "matrix", title: "Spend by project and budget", unit: "", rows, columns, values };
}

function curveChart(curve: readonly BudgetPoint[]): Chart {
  const points = curve.flatMap(({ percent, npv }) => (npv === undefined ? [] : [{ percent, npv }]));
  return {
    kind: "timeline",
    title: "Best NPV as the budgets vary",
    periods: points.map(({ percent }) => `${percent}%`),
    series: [{ name: "NPV", unit: "", style: "line", values: points.map(({ npv }) => npv) }],
  };
}
