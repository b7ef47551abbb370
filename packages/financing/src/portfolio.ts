// The scenario with its names resolved and its cash flows discounted, and the bookkeeping of its budgets.
import { placesOf } from "@kilter/scenario";
import type { FinancingScenario, Project } from "./schema.js";

export interface Candidate {
  readonly name: string;
  readonly npv: number;
  readonly needs: readonly (readonly [budget: number, amount: number])[];
  /** All that it draws, without what it pays in. */
  readonly outlay: number;
  /** The least share that it can get other than none: 1 for whole funding. */
  readonly leastShare: number;
  readonly required: boolean;
  readonly prerequisites: readonly number[];
}

export interface Fund {
  readonly name: string;
  readonly limit: number;
  /** Where what is left goes, and what a unit has become when it gets there. */
  readonly carry?: { readonly to: number; readonly growth: number };
}

export interface Quota {
  readonly name: string;
  readonly members: readonly number[];
  readonly min: number;
  readonly max: number;
}

export interface Portfolio {
  readonly projects: readonly Candidate[];
  readonly budgets: readonly Fund[];
  readonly groups: readonly Quota[];
}

export function portfolioOf({ funding, discountRate = 0, budgets, projects, groups }: FinancingScenario): Portfolio {
  const [budgetAt, projectAt] = [placesOf(budgets), placesOf(projects)].map(
    (places) => (name: string) => places.get(name) ?? -1,
  );
  return {
    projects: projects.map((project) => ({
      name: project.name,
      npv: npvOf(project, discountRate),
      needs: Object.entries(project.needs).map(([budget, amount]) => [budgetAt(budget), amount]),
      outlay: Object.values(project.needs).reduce((total, amount) => total + Math.max(0, amount), 0),
      leastShare: (project.funding ?? funding) === "whole" ? 1 : (project.minShare ?? 0) / 100,
      required: project.required ?? false,
      prerequisites: (project.requires ?? []).map(projectAt),
    })),
    budgets: budgets.map(({ name, limit, carryTo, interest = 0 }) => ({
      name,
      limit,
      carry: carryTo === undefined ? undefined : { to: budgetAt(carryTo), growth: 1 + interest / 100 },
    })),
    groups: (groups ?? []).map(({ name, members, min = 0, max = Infinity }) => ({
      name,
      members: members.map(projectAt),
      min,
      max,
    })),
  };
}

export function npvOf({ npv, cashFlows = [] }: Project, discountRate: number): number {
  return npv ?? cashFlows.reduceRight((later, flow) => flow + later / (1 + discountRate / 100), 0);
}

/** The NPV for each unit drawn from the budgets. Undefined for a project that draws nothing. */
export function profitabilityIndex({ npv, outlay }: Candidate): number | undefined {
  return outlay > 0 ? npv / outlay : undefined;
}

/** What the projects draw from each budget at these shares. */
export function drawsOf({ projects, budgets }: Portfolio, shares: ArrayLike<number>): number[] {
  const draws = budgets.map(() => 0);
  for (const [project, { needs }] of projects.entries())
    for (const [budget, amount] of needs) draws[budget] += amount * shares[project];
  return draws;
}

/** What is left of each budget after these draws, when all that can be carried is. Below 0 it is overdrawn. */
export function balancesOf(budgets: readonly Fund[], draws: readonly number[]): number[] {
  const balances = budgets.map(({ limit }, budget) => limit - draws[budget]);
  for (const [budget, { carry }] of budgets.entries())
    if (carry) balances[carry.to] += carry.growth * Math.max(0, balances[budget]);
  return balances;
}
