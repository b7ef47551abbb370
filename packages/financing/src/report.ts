import { type Chart, type Findings, formatList, formatNumber, sum, type Table, tableOf, tidy } from "@kilter/scenario";
import type { BudgetPoint, FinancingPlan, ForcedProject, WhatIf } from "./types.js";

const REMARKS: Readonly<Record<WhatIf["status"], string | undefined>> = {
  optimal: undefined,
  feasible: "not proven best",
  infeasible: "impossible",
  unbounded: "unbounded",
  stopped: "out of time",
  imprecise: "failed its check",
};

export function describe(plan: FinancingPlan): Findings {
  const { npv, projects, ranking, groups, forcedIn, budgetCurve } = plan;
  const funded = projects.filter(({ share }) => share > 0);
  const choice = `Fund ${funded.length} of ${projects.length} projects`;
  return {
    answer: `${choice} for a net present value of ${formatNumber(npv)}. ${comparison(plan)}`,
    figures: [
      { label: "Net present value", value: npv },
      { label: "Projects funded", value: funded.length },
      { label: "Drawn from budgets", value: tidy(sum(plan.budgets.map(({ used }) => used))) },
      ...(ranking ? [{ label: "Gain over ranking", value: ranking.gain }] : []),
    ],
    charts: [fundedChart(plan), budgetChart(plan), ...(budgetCurve ? [curveChart(budgetCurve)] : [])],
    tables: [
      projectTable(plan),
      budgetTable(plan),
      ...(groups.length > 0 ? [groupTable(plan)] : []),
      ...(forcedIn?.length ? [forcedTable(forcedIn)] : []),
      ...(budgetCurve ? [curveTable(budgetCurve)] : []),
    ],
    notes: [],
  };
}

function comparison({ ranking }: FinancingPlan): string {
  if (!ranking) return "Ranking by profitability index finds no plan that meets every requirement.";
  if (ranking.gain === 0) return "Ranking by profitability index gives the same.";
  const difference = `${formatNumber(Math.abs(ranking.gain))} ${ranking.gain > 0 ? "more" : "less"}`;
  return `That is ${difference} than ranking by profitability index gives.`;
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

function curveChart(curve: readonly BudgetPoint[]): Chart {
  const points = curve.flatMap(({ percent, npv }) => (npv === undefined ? [] : [{ percent, npv }]));
  return {
    kind: "timeline",
    title: "Best NPV as the budgets vary",
    periods: points.map(({ percent }) => `${percent}%`),
    series: [{ name: "NPV", unit: "", style: "line", values: points.map(({ npv }) => npv) }],
  };
}

function projectTable({ projects, ranking }: FinancingPlan): Table {
  return tableOf(
    "Projects",
    projects,
    [
      { header: "Project", cell: ({ name }) => name },
      { header: "Share", unit: "%", cell: ({ share }) => tidy(100 * share) },
      { header: "NPV", cell: ({ npv }) => npv },
      { header: "NPV in full", cell: ({ fullNpv }) => fullNpv },
      { header: "Index", decimals: 3, cell: ({ profitabilityIndex }) => profitabilityIndex },
      { header: "Share by ranking", unit: "%", cell: (_, place) => ranking && tidy(100 * ranking.shares[place]) },
    ],
    "The profitability index is the NPV for each unit drawn from the budgets.",
  );
}

function budgetTable({ budgets, prices }: FinancingPlan): Table {
  const isWhole = prices === "decisions-fixed";
  return tableOf(
    "Budgets",
    budgets,
    [
      { header: "Budget", cell: ({ name }) => name },
      { header: "Limit", cell: ({ limit }) => limit },
      { header: "Carried in", cell: ({ carriedIn }) => carriedIn },
      { header: "Used", cell: ({ used }) => used },
      { header: "Left", cell: ({ left }) => left },
      { header: "One more adds", cell: ({ marginalValue }) => marginalValue },
      { header: "If divisible", cell: ({ divisibleValue }) => divisibleValue },
    ],
    isWhole
      ? "The NPV of one more unit: first with the same yes-or-no decisions, then if any share of any project could be funded."
      : undefined,
  );
}

function groupTable({ groups }: FinancingPlan): Table {
  return tableOf("Groups", groups, [
    { header: "Group", cell: ({ name }) => name },
    { header: "Funded", cell: ({ total }) => total },
    { header: "Min", cell: ({ min }) => min },
    { header: "Max", cell: ({ max }) => max },
  ]);
}

function forcedTable(forced: readonly ForcedProject[]): Table {
  return tableOf("Forcing in a rejected project", forced, [
    { header: "Project", cell: ({ name }) => name },
    { header: "NPV lost", cell: ({ cost }) => cost },
    { header: "Displaces", cell: ({ displaces }) => displaces && formatList(displaces, 4) },
    { header: "Remark", cell: ({ status }) => REMARKS[status] },
  ]);
}

function curveTable(curve: readonly BudgetPoint[]): Table {
  return tableOf("Best NPV as the budgets vary", curve, [
    { header: "All limits at", unit: "%", cell: ({ percent }) => percent },
    { header: "NPV", cell: ({ npv }) => npv },
    { header: "Remark", cell: ({ status }) => REMARKS[status] },
  ]);
}
