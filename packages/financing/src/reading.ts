import { sum, tidy } from "@kilter/scenario";
import type { Layout } from "./model.js";
import { balancesOf, drawsOf, type Portfolio, profitabilityIndex } from "./portfolio.js";
import type { FinancingPlan } from "./types.js";

/** The plan at these values, without its explanations. */
export function readPlan(layout: Layout, values: Float64Array): FinancingPlan {
  const { portfolio } = layout;
  const shares = layout.shares.map((share) => Math.min(1, Math.max(0, tidy(values[share]))));
  const draws = drawsOf(portfolio, shares);
  const balances = balancesOf(portfolio.budgets, draws);
  return {
    npv: npvAt(portfolio, shares),
    prices: "none",
    projects: portfolio.projects.map((project, place) => {
      const index = profitabilityIndex(project);
      return {
        name: project.name,
        share: shares[place],
        npv: tidy(shares[place] * project.npv),
        fullNpv: tidy(project.npv),
        profitabilityIndex: index && tidy(index),
      };
    }),
    budgets: portfolio.budgets.map(({ name, limit }, budget) => {
      // Rounding in these two is in proportion to the budget, however small they are.
      const size = Math.abs(limit) + Math.abs(draws[budget]);
      const carriedIn = difference(size + balances[budget] + draws[budget] - limit, size);
      const left = difference(size + balances[budget], size);
      return { name, limit, carriedIn, used: tidy(draws[budget]), left };
    }),
    groups: portfolio.groups.map(({ name, members, min, max }) => ({
      name,
      total: tidy(sum(members.map((member) => shares[member]))),
      min: min || undefined,
      max: max < Infinity ? max : undefined,
    })),
  };
}

export function npvAt({ projects }: Portfolio, shares: readonly number[]): number {
  return tidy(sum(projects.map(({ npv }, project) => npv * shares[project])));
}

/** One amount less another, to the eleven digits of them that can be trusted. */
export function difference(amount: number, other: number): number {
  const step = 10 ** (Math.floor(Math.log10(Math.max(Math.abs(amount), Math.abs(other)) || 1)) - 10);
  return tidy(Math.round((amount - other) / step) * step);
}
