import type { Requirement, Row, Variable } from "@kilter/core";
import { type Formulation, sum, type Wording } from "@kilter/scenario";
import type { Fund, Portfolio } from "./portfolio.js";

export interface BudgetRow {
  readonly row: Row;
  /** Whose upper side rises with the budget, by one for each `unit` of money. */
  readonly limit: Pick<Requirement, "kind" | "index">;
  readonly unit: number;
}

type Starts = readonly (readonly Variable[])[];

/** Money is better added where it is short than earlier, so an earlier unit weighs this much more than it grows to. */
const EARLIER = 1.01;
/** In a carried amount of this size, a solver's tolerance could hide a cent. */
const LARGE = 1e8;
const CENT = 0.01;

export function addBudgets(formulation: Formulation, portfolio: Portfolio, starts: Starts): BudgetRow[] {
  const { budgets, projects } = portfolio;
  const weights = moneyWeights(budgets);
  const wordings = budgets.map(({ name, limit }, budget) => ({
    subject: `the spending from ${name}`,
    topic: "budgets",
    limit,
    weight: weights[budget],
    path: ["budgets", budget, "limit"],
  }));
  const isLarge = budgets.some(({ carry }) => carry) && sum(budgets.map(({ limit }) => Math.abs(limit))) >= LARGE;
  const isWhole = projects.every(({ leastShare }) => leastShare === 1);
  return (isLarge && isWhole ? addRunningTotals : addBalances)(formulation, portfolio, starts, wordings);
}

/** Σ need·start + carried out − (1 + interest)·carried in ≤ limit */
function addBalances(
  { model, requirements }: Formulation,
  { budgets, projects }: Portfolio,
  starts: Starts,
  wordings: readonly Wording[],
): BudgetRow[] {
  const rows = budgets.map(({ name, limit }) => model.row(`budget ${name}`, [], { max: limit }));
  for (const [project, { timings }] of projects.entries())
    for (const [delay, { needs }] of timings.entries())
      for (const [budget, amount] of needs) model.addTerm(rows[budget], amount, starts[project][delay]);
  for (const [budget, { name, carry }] of budgets.entries()) {
    requirements?.row(rows[budget], "upper", wordings[budget]);
    if (!carry) continue;
    const carried = model.variable(`carried from ${name}`);
    model.addTerm(rows[budget], 1, carried);
    model.addTerm(rows[carry.to], -carry.growth, carried);
  }
  return rows.map((row) => ({ row, limit: { kind: "row", index: row }, unit: 1 }));
}

/**
 * The same without carried amounts, so that each row has whole variables only and is worked exactly: over a budget and
 * all that flow into it, Σ growth·(needs − cents added) ≤ Σ growth·limit. No cents are added, but a remedy asks for them.
 */
function addRunningTotals(
  { model, requirements }: Formulation,
  { budgets, projects }: Portfolio,
  starts: Starts,
  wordings: readonly Wording[],
): BudgetRow[] {
  const totals = budgets.map(({ limit }) => limit);
  for (const [budget, { carry }] of budgets.entries()) if (carry) totals[carry.to] += carry.growth * totals[budget];
  const rows = budgets.map(({ name }, budget) => model.row(`budget ${name}`, [], { max: totals[budget] }));
  const charge = (budget: number, amount: number, variable: Variable) => {
    const { carry } = budgets[budget];
    model.addTerm(rows[budget], amount, variable);
    if (carry) charge(carry.to, carry.growth * amount, variable);
  };
  for (const [project, { timings }] of projects.entries())
    for (const [delay, { needs }] of timings.entries())
      for (const [budget, amount] of needs) charge(budget, amount, starts[project][delay]);
  return budgets.map(({ name }, budget) => {
    const added = model.variable(`cents added to ${name}`, { max: 0, integer: true });
    charge(budget, -CENT, added);
    requirements?.bound(added, "upper", {
      ...wordings[budget],
      scale: CENT,
      weight: CENT * (wordings[budget].weight ?? 1),
    });
    return { row: rows[budget], limit: { kind: "variable", index: added }, unit: CENT };
  });
}

export function moneyWeights(budgets: readonly Fund[]): number[] {
  const weights = budgets.map(() => 1);
  for (const [budget, { carry }] of [...budgets.entries()].reverse())
    if (carry) weights[budget] = EARLIER * Math.max(1, carry.growth) * weights[carry.to];
  return weights;
}
