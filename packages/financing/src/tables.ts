import { formatList, lookUp, type Table, tableOf, tidy } from "@kilter/scenario";
import type { BudgetPoint, FinancingPlan, ForcedProject, ProjectPlan, WhatIf } from "./types.js";

const REMARKS: Readonly<Record<WhatIf["status"], string | undefined>> = {
  optimal: undefined,
  feasible: "not proven best",
  infeasible: "impossible",
  unbounded: "unbounded",
  stopped: "out of time",
  imprecise: "failed its check",
};

export function tablesOf(plan: FinancingPlan): Table[] {
  const { forcedIn = [], budgetCurve = [] } = plan;
  const details = [
    budgetTable(plan),
    spendTable(plan),
    groupTable(plan),
    forcedTable(forcedIn),
    curveTable(budgetCurve),
  ];
  return [projectTable(plan), ...details.filter(({ rows }) => rows.length > 0)];
}

function projectTable({ projects, ranking }: FinancingPlan): Table {
  return tableOf(
    "Projects",
    projects,
    [
      { header: "Project", cell: ({ name }) => name },
      { header: "Share", unit: "%", cell: ({ share }) => tidy(100 * share) },
      { header: "Delay", shown: "if-filled", cell: ({ share, delay }) => (share > 0 ? delay : undefined) },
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

/** Without delays, what a project spends when is plain from the scenario. */
function spendTable({ projects, budgets }: FinancingPlan): Table {
  const rows = projects.some(({ delay }) => delay !== undefined) ? projects.filter(({ share }) => share > 0) : [];
  return tableOf("Spend by project and budget", rows, [
    { header: "Project", cell: ({ name }) => name },
    ...budgets.map(({ name }) => ({ header: name, cell: ({ spend }: ProjectPlan) => lookUp(spend, name) })),
  ]);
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
