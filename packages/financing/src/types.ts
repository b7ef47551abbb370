export interface FinancingPlan {
  readonly npv: number;
  /** What the budgets' `marginalValue` is worth: it may hold only with the yes-or-no decisions kept. */
  readonly prices: "exact" | "decisions-fixed" | "none";
  readonly projects: readonly ProjectPlan[];
  readonly budgets: readonly BudgetPlan[];
  readonly groups: readonly GroupPlan[];
  /** Absent beside the user's rules or futures, and when ranking by profitability index breaks the scenario. */
  readonly ranking?: Ranking;
  /** The last of these is so. */
  readonly rankingFails?: boolean;
  /** With `explore`: each rejected project, fully funded. */
  readonly forcedIn?: readonly ForcedProject[];
  /** With `explore`: the best NPV with all limits at 50% to 150%. */
  readonly budgetCurve?: readonly BudgetPoint[];
}

export interface ProjectPlan {
  readonly name: string;
  /** From 0 to 1. */
  readonly share: number;
  /** How many periods late it starts. Only with `maxDelay`. */
  readonly delay?: number;
  /** What it draws, by budget, after any delay. */
  readonly spend?: Readonly<Record<string, number>>;
  /** Of the funded share, after any delay. */
  readonly npv: number;
  readonly fullNpv: number;
  /** The NPV for each unit drawn from the budgets. Absent when it draws nothing. */
  readonly profitabilityIndex?: number;
}

export interface BudgetPlan {
  readonly name: string;
  readonly limit: number;
  /** From earlier budgets, with interest. */
  readonly carriedIn: number;
  /** What the projects draw, less what they pay in. */
  readonly used: number;
  /** Carried on if the budget has a `carryTo`, and otherwise lost. */
  readonly left: number;
  /** The NPV that one more unit adds. */
  readonly marginalValue?: number;
  /** The same if every project could be funded in any share. Only where some cannot. */
  readonly divisibleValue?: number;
}

export interface GroupPlan {
  readonly name: string;
  /** The sum of its members' shares. */
  readonly total: number;
  readonly min?: number;
  readonly max?: number;
}

/** What funding down the list by profitability index would give. */
export interface Ranking {
  readonly npv: number;
  /** The plan's NPV less the ranking's. */
  readonly gain: number;
  /** By project. */
  readonly shares: readonly number[];
}

/** The answer to one what-if question. `npv` is there when the status is "optimal" or "feasible". */
export interface WhatIf {
  readonly status: "optimal" | "feasible" | "infeasible" | "unbounded" | "stopped" | "imprecise";
  readonly npv?: number;
}

export interface ForcedProject extends WhatIf {
  readonly name: string;
  /** The NPV lost. */
  readonly cost?: number;
  /** The projects that would get a smaller share. */
  readonly displaces?: readonly string[];
}

export interface BudgetPoint extends WhatIf {
  /** Of every budget's limit. */
  readonly percent: number;
}
