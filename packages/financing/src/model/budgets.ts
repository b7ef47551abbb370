import type { Model, Row, Variable } from "@kilter/core";
import type { Portfolio } from "../portfolio.js";

/** Σ need·share + carried out − (1 + interest)·carried in ≤ limit */
export function addBudgets(model: Model, { budgets, projects }: Portfolio, shares: readonly Variable[]): Row[] {
  const rows = budgets.map(({ name, limit }) => model.row(`budget ${name}`, [], { max: limit }));
  for (const [project, { needs }] of projects.entries())
    for (const [budget, amount] of needs) model.addTerm(rows[budget], amount, shares[project]);
  for (const [budget, { name, carry }] of budgets.entries()) {
    if (!carry) continue;
    const carried = model.variable(`carried from ${name}`);
    model.addTerm(rows[budget], 1, carried);
    model.addTerm(rows[carry.to], -carry.growth, carried);
  }
  return rows;
}
