import { Requirements, sum } from "@kilter/scenario";
import type { FinancingModel } from "./model/index.js";
import type { Fund, Portfolio } from "./portfolio.js";

/** Money is better added where it is short than earlier, so an earlier unit weighs this much more than it grows to. */
const EARLIER = 1.01;

/** More money is the first remedy and a looser group the second. Together they mend anything, so the rest is only named. */
export function requirementsOf({ projects, budgets, groups }: Portfolio, model: FinancingModel): Requirements {
  const requirements = new Requirements();
  const weights = moneyWeights(budgets);
  const weight = 1 + sum(projects.flatMap(({ needs }) => needs.map(([at, amount]) => weights[at] * Math.abs(amount))));
  const inPercent = { unit: "%", scale: 100, weight: Infinity };

  for (const [budget, { name }] of budgets.entries())
    requirements.row(model.budgets[budget], "upper", {
      subject: `the spending from ${name}`,
      topic: "budgets",
      weight: weights[budget],
    });
  for (const [group, { name }] of groups.entries())
    for (const side of ["lower", "upper"] as const)
      requirements.row(model.groups[group], side, {
        subject: `the projects funded in ${name}`,
        topic: "groups",
        weight,
      });
  for (const [project, { name, required }] of projects.entries()) {
    const wording = { subject: `the share of ${name}`, topic: "required projects", ...inPercent };
    if (required) requirements.bound(model.shares[project], "lower", wording);
  }
  for (const { project, requires, row } of model.prerequisites) {
    const subject = `the share of ${projects[project].name} beyond that of its prerequisite ${projects[requires].name}`;
    requirements.row(row, "upper", { subject, topic: "prerequisites", ...inPercent });
  }
  return requirements;
}

function moneyWeights(budgets: readonly Fund[]): number[] {
  const weights = budgets.map(() => 1);
  for (const [budget, { carry }] of [...budgets.entries()].reverse())
    if (carry) weights[budget] = EARLIER * Math.max(1, carry.growth) * weights[carry.to];
  return weights;
}
