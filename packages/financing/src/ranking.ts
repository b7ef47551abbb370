// The rule of thumb that the plan is compared with: fund what is required, meet the groups' minimums, then go down the
// list by profitability index and give each project, with its prerequisites, as much as still fits. Nothing waits.

import { sum, tidy } from "@kilter/scenario";
import { Ledger, ROUNDING } from "./ledger.js";
import { type Portfolio, profitabilityIndex } from "./portfolio.js";
import { difference } from "./reading.js";
import type { FinancingPlan } from "./types.js";

export function withRanking(portfolio: Portfolio, plan: FinancingPlan): FinancingPlan {
  const shares = rankedShares(portfolio);
  if (!shares) return { ...plan, rankingFails: true };
  const npv = tidy(sum(portfolio.projects.map(({ timings }, project) => timings[0].npv * shares[project])));
  return { ...plan, ranking: { npv, gain: difference(plan.npv, npv), shares: shares.map(tidy) } };
}

/** Each project's share under the ranking, or undefined when that breaks a budget or a group. */
function rankedShares(portfolio: Portfolio): number[] | undefined {
  const { projects, groups } = portfolio;
  const indices = projects.map(
    (project) => profitabilityIndex(project) ?? Math.sign(project.timings[0].npv) * Number.MAX_VALUE,
  );
  const byIndex = (a: number, b: number) => indices[b] - indices[a];
  const ledger = new Ledger(portfolio, indices);

  for (const [project, { required }] of projects.entries()) if (required) ledger.book(ledger.raises(project, 1));
  for (const [group, { members, min }] of groups.entries()) {
    for (const member of members.toSorted(byIndex)) {
      const lacking = min - ledger.totals[group];
      if (lacking > ROUNDING) ledger.book(ledger.mostThatFits(member, Math.min(1, ledger.shares[member] + lacking)));
    }
  }
  for (const project of [...projects.keys()].sort(byIndex)) {
    if (projects[project].timings[0].npv <= 0) break;
    const raises = ledger.mostThatFits(project, 1);
    if (ledger.gainOf(raises) > 0) ledger.book(raises);
  }
  return ledger.meetsEverything() ? ledger.shares : undefined;
}
