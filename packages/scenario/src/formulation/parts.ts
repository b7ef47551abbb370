// What a planner package writes. Its functions see valid scenarios only, and with futures one future at a time.
import type {
  Basis,
  Infeasible,
  Marginals,
  Problem,
  Sense,
  Solution,
  SolvedPlan,
  SolveOptions,
  Term,
} from "@kilter/core";
import type { Product } from "@kilter/core/nonlinear";
import type * as z from "zod";
import type { Diagnosis } from "../diagnose.js";
import type { Findings } from "../report.js";
import type { Impossibility } from "../result.js";
import type { Rule } from "../rules.js";
import type { Run } from "../run.js";
import type { Formulation, Timeline } from "./formulation.js";
import type { Amount } from "./quantity.js";

/** What every planner says of itself. */
export interface PlannerBasics<Scenario, Plan> {
  readonly name: string;
  readonly summary: string;
  readonly schema: z.ZodType<Scenario>;
  readonly rules: readonly Rule<Scenario>[];
  describe(plan: Plan, scenario: Scenario): Findings;
  examples(): Scenario[];
  starter(): Scenario;
}

/** A planner that is one formulation. `Layout` is its own record of where each thing stands in the model. */
export interface FormulatedParts<Scenario, Plan, Layout> extends PlannerBasics<Scenario, Plan> {
  sense(scenario: Scenario): Sense;
  /** Default: one period. */
  timeline?(scenario: Scenario): Timeline;
  formulate(scenario: Scenario, formulation: Formulation<Scenario>): Layout;
  /** The plan at a point of the model, without prices. */
  read(layout: Layout, values: Float64Array): Plan;
  /** The objective worked out from the plan, by kind. The amounts sum to it, so in a profit a cost is negative. */
  objective(plan: Plan): Readonly<Record<string, number>>;
  /** The plan's figures for each quantity that is not hidden. */
  amounts(plan: Plan): Iterable<Amount>;

  /** What is allowed but probably not meant. */
  warnings?(scenario: Scenario, plan?: Plan): readonly string[];
  /** The plan with its prices and comparisons. It changes no decision. */
  annotate?(plan: Plan, solved: Solved<Layout>): Plan;
  /** Better words for an impossible scenario than the general ones. */
  explain?(impossible: Impossible<Layout, Plan>): Partial<Pick<Impossibility<Plan>, "summary" | "nearest">>;
  /** Among equally good plans, which to take. Undefined when the one found will do. */
  prefer?(layout: Layout, found: SolvedPlan, context: { problem: Problem; run: Run }): Preferences | undefined;
  /** The values of doing nothing, as far as they are not at the bound nearest to 0. Taken if time ends without a plan. */
  idle?(layout: Layout): Iterable<Term>;
  /** In place of the usual solve: to add a basis or a start, or to use another engine. Not used across futures. */
  solve?(layout: Layout, problem: Problem, options: SolveOptions, run: Run): Solution;
  /** Why the model alone would solve to another answer, if it would. It is then not exported. */
  notLinear?(layout: Layout): string | undefined;

  /**
   * The state that `periods` of the plan leave. `rest` is the scenario with those periods cut from every series, and
   * `whole` is the one that was planned.
   */
  advance?(rest: Scenario, plan: Plan, periods: number, whole: Scenario): Scenario;
  /** A window that ends early takes its share of each total. Every series of `window` is cut already. */
  shorten?(window: Scenario, share: number): Scenario;
  /** What a rolling plan's report sums by month. The first is charted, so it is best the profit. */
  flows?(plan: Plan, scenario: Scenario): readonly Flow[];
}

/** An amount in each period, which adds up over periods. */
export interface Flow {
  readonly label: string;
  readonly unit?: string;
  readonly values: readonly number[];
}

/** Sums to make least, in order of priority. */
export interface Preferences {
  readonly least: readonly (readonly Term[])[];
  /** As for `breakTies`. */
  readonly basis?: Basis;
  readonly searchMs?: number;
  readonly products?: readonly Product[];
}

export interface Solved<Layout> {
  readonly layout: Layout;
  /** With the user's rules, whose variables and rows come after the planner's. */
  readonly problem: Problem;
  readonly solution: SolvedPlan;
  /** Of the problem with its whole-number decisions held and without open gates. Absent when time ended first. */
  readonly marginals?: Marginals;
  readonly run: Run;
}

export interface Impossible<Layout, Plan> {
  /** The model that was built with its requirements, to which the diagnosis refers. */
  readonly layout: Layout;
  readonly problem: Problem;
  readonly diagnosis: Diagnosis;
  readonly nearest?: Plan;
  /** The model that proved impossible, to which the certificate refers. */
  readonly proof: { readonly layout: Layout; readonly problem: Problem; readonly solution: Infeasible };
  readonly run: Run;
}
