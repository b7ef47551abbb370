import type {
  Expression,
  Infeasible,
  Model,
  Progress,
  ProgressListener,
  Solution,
  SolvedPlan,
  Solver,
} from "@kilter/core";
import type { Series } from "./fields.js";
import type { Cell } from "./formulation/decisions.js";
import type { Where } from "./formulation/quantity.js";
import { tidy } from "./numbers.js";
import type { Path } from "./paths.js";

export interface PlanOptions {
  /** For everything, explanations included. Default: no limit. */
  readonly timeLimitMs?: number;
  /** Polled very often, so keep it cheap. Once it returns true, the work ends as it would at the time limit. */
  readonly shouldStop?: () => boolean;
  /** The relative gap at which a plan counts as proven. Default 1e-6. */
  readonly gap?: number;
  /** An engine in place of Kilter's own. */
  readonly solver?: Solver;
  readonly onProgress?: (progress: PlanProgress) => ReturnType<ProgressListener>;
  /** Also run the what-if analyses that take further solves, where the planner has any. */
  readonly explore?: boolean;
  /** An earlier result of this planner, from whose plan a search starts. It changes no optimum. */
  readonly start?: PlanResult<unknown>;
  /** Adds your own variables, rows and costs. It is called for each model that is built, so it may run more than once. */
  readonly extend?: Extend;
}

export interface PlanProgress extends Progress {
  /** A rolling plan reports its windows, and not their searches. */
  readonly window?: { readonly done: number; readonly total: number };
}

export type Extend = (context: {
  readonly model: Model;
  /** By name, each quantity summed over what `where` matches, as in a term of `constraints`. */
  readonly quantities: Readonly<Record<string, (where?: Where) => Expression>>;
  readonly periods: number;
  /** With futures, each has a model of its own. */
  readonly future?: string;
}) => void;

/** One assignment to the scenario. `from` is absent where the field was. */
export interface FieldChange {
  readonly path: Path;
  readonly from?: unknown;
  readonly to: unknown;
}

/** What a plan makes of one of the user's rules. The figures of a rule for each period are lists. */
export interface ConstraintResult {
  readonly name: string;
  readonly value: Series;
  readonly min?: Series;
  readonly max?: Series;
  /** What easing the rule by one unit would gain, with the whole-number decisions held. */
  readonly worth?: Series;
  /** For a rule with a penalty: by how much it is broken, and what that costs in all. */
  readonly brokenBy?: Series;
  readonly penalty?: number;
}

export interface FuturesResult<Plan> {
  /** The decisions that are the same in every future. */
  readonly now: readonly (Cell & { readonly value: number })[];
  /** The mean of the futures' objectives, and with `risk` the mean over the worst of them. */
  readonly mean: number;
  readonly tailMean?: number;
  /** The likeliest future, whose plan is also the result's. */
  readonly shown: string;
  readonly outcomes: readonly {
    readonly name: string;
    /** In percent. */
    readonly probability: number;
    readonly objective: number;
    readonly plan: Plan;
    readonly constraints?: readonly ConstraintResult[];
  }[];
  /** With `explore`: deciding as if the mean future were certain. `gain` is by how much the result is better. */
  readonly meanPlan?: Alternative & { /** The future in which those decisions fail. */ readonly future?: string };
  /** With `explore`: knowing the future before deciding. `gain` is by how much that would be better. */
  readonly foresight?: Alternative;
}

/** Another way to decide, valued as the result is. It has figures if it has a plan. */
export interface Alternative {
  readonly status: Solution["status"];
  readonly objective?: number;
  readonly gain?: number;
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
  /** The remedies as data, with the same figures. Empty where they are not all in the scenario, or do not suffice. */
  readonly changes?: readonly FieldChange[];
}

/** Plain data, and what `kilter plan --json` prints. */
export type PlanResult<Plan> = {
  /** The engine that ran. */
  readonly method: string;
  readonly warnings: readonly string[];
  /** The name of a planner that is one formulation. */
  readonly planner?: string;
} & (
  | ({
      readonly status: "optimal" | "feasible";
      readonly objective: number;
      readonly bound: number;
      readonly plan: Plan;
    } & PlanExtras<Plan>)
  | ({ readonly status: "infeasible" } & Impossibility<Plan>)
  | { readonly status: "unbounded"; readonly growing: readonly string[] }
  | { readonly status: "stopped"; readonly bound?: number }
  | { readonly status: "imprecise"; readonly reason: string }
);

/** What the shared fields add to a result with a plan. */
export interface PlanExtras<Plan> {
  readonly constraints?: readonly ConstraintResult[];
  readonly futures?: FuturesResult<Plan>;
  readonly rolling?: { readonly windows: number };
}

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
