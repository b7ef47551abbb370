import type { Infeasible, ProgressListener, Solution, SolvedPlan, Solver } from "@kilter/core";
import { tidy } from "./numbers.js";

export interface PlanOptions {
  /** For everything, explanations included. Default: no limit. */
  readonly timeLimitMs?: number;
  /** Polled very often, so keep it cheap. Once it returns true, the work ends as it would at the time limit. */
  readonly shouldStop?: () => boolean;
  /** The relative gap at which a plan counts as proven. Default 1e-6. */
  readonly gap?: number;
  /** An engine in place of Kilter's own. */
  readonly solver?: Solver;
  readonly onProgress?: ProgressListener;
  /** Also run the what-if analyses that take further solves, where the planner has any. */
  readonly explore?: boolean;
}

/** Why a scenario cannot be planned, in its own terms. */
export interface Impossibility<Plan> {
  /** The cause in a sentence or two, with the amount short. */
  readonly summary: string;
  /** The requirements that cannot hold together. */
  readonly conflict: readonly string[];
  /** The least changes that, together, would mend it. */
  readonly remedies: readonly string[];
  /** The plan after those changes. It does not meet the scenario as given. */
  readonly nearest?: Plan;
}

/** Plain data, and what `kilter plan --json` prints. */
export type PlanResult<Plan> = {
  /** The engine that ran. */
  readonly method: string;
  readonly warnings: readonly string[];
} & (
  | { readonly status: "optimal" | "feasible"; readonly objective: number; readonly bound: number; readonly plan: Plan }
  | ({ readonly status: "infeasible" } & Impossibility<Plan>)
  | { readonly status: "unbounded"; readonly growing: readonly string[] }
  | { readonly status: "stopped"; readonly bound?: number }
  | { readonly status: "imprecise"; readonly reason: string }
);

/** How a planner puts a solution into its own terms. */
export interface Reading<Plan> {
  readonly warnings: readonly string[];
  plan(solution: SolvedPlan): Plan;
  explain(solution: Infeasible): Impossibility<Plan>;
}

export function conclude<Plan>(solution: Solution, reading: Reading<Plan>): PlanResult<Plan> {
  const common = { method: solution.method, warnings: reading.warnings };
  switch (solution.status) {
    case "optimal":
    case "feasible": {
      const { status, objective, bound } = solution;
      return { status, objective: tidy(objective), bound: tidy(bound), ...common, plan: reading.plan(solution) };
    }
    case "infeasible":
      return { status: "infeasible", ...common, ...reading.explain(solution) };
    case "unbounded":
      return { status: "unbounded", ...common, growing: solution.growing.map(({ label }) => label) };
    case "stopped":
      return { status: "stopped", ...common, bound: solution.bound };
    case "imprecise":
      return { status: "imprecise", ...common, reason: solution.reason };
  }
}
