import { type Amount, largest, sum, tidy } from "@kilter/scenario";
import type { Layout } from "./model.js";
import { balancesOf, profitabilityIndex } from "./portfolio.js";
import type { FinancingPlan } from "./types.js";

/** The plan at these values, without its explanations. */
export function readPlan({ portfolio, starts }: Layout, values: Float64Array): FinancingPlan {
  const draws = portfolio.budgets.map(() => 0);
  const projects = portfolio.projects.map((project, place) => {
    const parts = starts[place].map((start) => Math.min(1, Math.max(0, tidy(values[start]))));
    const share = largest(parts);
    const delay = parts.indexOf(share);
    const { npv, needs } = project.timings[delay];
    for (const [budget, amount] of needs) draws[budget] += share * amount;
    const spend =
      share > 0 ? needs.map(([budget, amount]) => [portfolio.budgets[budget].name, tidy(share * amount)]) : [];
    const index = profitabilityIndex(project);
    return {
      name: project.name,
      share,
      ...(project.mayWait && { delay }),
      npv: tidy(share * npv),
      fullNpv: tidy(project.timings[0].npv),
      profitabilityIndex: index && tidy(index),
      spend: Object.fromEntries(spend),
    };
  });
  const balances = balancesOf(portfolio.budgets, draws);
  return {
    npv: tidy(sum(projects.map(({ npv }) => npv))),
    prices: "none",
    projects,
    budgets: portfolio.budgets.map(({ name, limit }, budget) => {
      // Rounding in these two is in proportion to the budget, however small they are.
      const size = Math.abs(limit) + Math.abs(draws[budget]);
      const carriedIn = difference(size + balances[budget] + draws[budget] - limit, size);
      const left = difference(size + balances[budget], size);
      return { name, limit, carriedIn, used: tidy(draws[budget]), left };
    }),
    groups: portfolio.groups.map(({ name, members, min, max }) => ({
      name,
      total: tidy(sum(members.map((member) => projects[member].share))),
      min: min || undefined,
      max: max < Infinity ? max : undefined,
    })),
  };
}

export function* amountsOf({ projects }: FinancingPlan): Iterable<Amount> {
  for (const { name: project, share, delay = 0, spend = {} } of projects) {
    yield { of: "share", where: { project }, value: share };
    if (delay > 0) yield { of: "delayed share", where: { project, delay: `delay ${delay}` }, value: share };
    for (const [budget, value] of Object.entries(spend))
      yield { of: "spend", where: { project, budget }, value, derived: true };
  }
}

/** One amount less another, to the eleven digits of them that can be trusted, or else to the cent. */
export function difference(amount: number, other: number): number {
  const step = Math.min(0.01, 10 ** (Math.floor(Math.log10(Math.max(Math.abs(amount), Math.abs(other)) || 1)) - 10));
  return tidy(Math.round((amount - other) / step) * step);
}
