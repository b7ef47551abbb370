// The scenario with its names resolved and its cash flows discounted, and the bookkeeping of its budgets.
import { placesOf } from "@kilter/scenario";
import type { FinancingScenario, Project } from "./schema.js";

/** A project in full, started at some time. */
export interface Timing {
  readonly npv: number;
  readonly needs: readonly (readonly [budget: number, amount: number])[];
}

export interface Candidate {
  readonly name: string;
  /** By delay, as far as it is allowed. */
  readonly timings: readonly Timing[];
  readonly mayWait: boolean;
  /** All that it draws, without what it pays in. */
  readonly outlay: number;
  /** The least share that it can get other than none: 1 for whole funding. */
  readonly leastShare: number;
  readonly required: boolean;
  /** Each is a project, or a group whose shares are summed. */
  readonly prerequisites: readonly Pick<Quota, "name" | "members">[];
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

export function portfolioOf({
  funding,
  discountRate = 0,
  budgets,
  projects,
  groups = [],
}: FinancingScenario): Portfolio {
  const [budgetAt, projectAt, groupAt] = [budgets, projects, groups]
    .map(placesOf)
    .map((places) => (name: string) => places.get(name) ?? -1);
  const following = budgets.map(({ kind }, place) =>
    budgets.findIndex((other, at) => at > place && other.kind === kind),
  );
  const timingsOf = (project: Project) => {
    const needs = Object.entries(project.needs).filter(([, amount]) => amount !== 0);
    const timings: Timing[] = [
      { npv: npvOf(project, discountRate), needs: needs.map(([name, amount]) => [budgetAt(name), amount]) },
    ];
    for (let last = timings[0]; timings.length <= (project.maxDelay ?? 0); timings.push(last)) {
      last = {
        npv: last.npv / (1 + discountRate / 100),
        needs: last.needs.map(([budget, amount]) => [following[budget], amount]),
      };
      if (last.needs.some(([budget]) => budget < 0)) break;
    }
    return timings;
  };
  const membersOf = (name: string) => (projectAt(name) >= 0 ? [name] : groups[groupAt(name)].members).map(projectAt);
  return {
    projects: projects.map((project) => ({
      name: project.name,
      timings: timingsOf(project),
      mayWait: project.maxDelay !== undefined,
      outlay: Object.values(project.needs).reduce((total, amount) => total + Math.max(0, amount), 0),
      leastShare: (project.funding ?? funding) === "whole" ? 1 : (project.minShare ?? 0) / 100,
      required: project.required ?? false,
      prerequisites: (project.requires ?? []).map((name) => ({ name, members: membersOf(name) })),
    })),
    budgets: budgets.map(({ name, limit, carryTo, interest = 0 }) => ({
      name,
      limit,
      carry: carryTo === undefined ? undefined : { to: budgetAt(carryTo), growth: 1 + interest / 100 },
    })),
    groups: groups.map(({ name, members, min = 0, max = Infinity }) => ({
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
export function profitabilityIndex({ timings: [{ npv }], outlay }: Candidate): number | undefined {
  return outlay > 0 ? npv / outlay : undefined;
}

/** What is left of each budget after these draws, when all that can be carried is. Below 0 it is overdrawn. */
export function balancesOf(budgets: readonly Fund[], draws: readonly number[]): number[] {
  const balances = budgets.map(({ limit }, budget) => limit - draws[budget]);
  for (const [budget, { carry }] of budgets.entries())
    if (carry) balances[carry.to] += carry.growth * Math.max(0, balances[budget]);
  return balances;
}
