import type { Model, Problem, Row, Variable } from "@kilter/core";
import type { Margin } from "@kilter/core/nonlinear";
import type { Requirements } from "../requirements.js";
import type { Run } from "../run.js";
import type { Quantity } from "./quantity.js";

/** A scenario's periods. A `Horizon` is one. */
export interface Timeline {
  readonly periods: number;
  /** The length of one period, where periods have one. */
  readonly hours?: number;
  /** How a sentence names a period. */
  name(period: number): string;
  /** How a table heads each period. The user's rules may name a period by this. */
  labels(): readonly string[];
}

/** What a planner's `formulate` writes to: one scenario, or one of its futures. */
export interface Formulation<Scenario = unknown> {
  /** Give each variable its `stage` and `group`. The model ends the building when time or memory runs out. */
  readonly model: Model;
  readonly timeline: Timeline;
  readonly run: Run;
  /**
   * Present only when an impossible scenario is to be explained. The user's limits then give way, so none may hide in
   * a coefficient or in a bound that was derived from it.
   */
  readonly requirements?: Requirements;
  /**
   * No `constraints`, `extend` or `futures` add to the model. Only then may a planner leave out what is allowed but
   * never pays, since another's rule could call for it.
   */
  readonly isPlain: boolean;
  /** The scenario of every future, this one's among them. Empty without futures. */
  readonly futures: readonly Scenario[];
  /** How many periods are decided before the future is known. */
  readonly firstPeriods: number;
  /** Rows that are chance constraints. */
  readonly margins: Margin[];

  /** Names a quantity, for the user's rules, futures and rolling plans. Nothing is built until it is used. */
  quantity(name: string, quantity: Quantity): void;
  /**
   * Marks a row that shuts something off while a decision is 0, and that the other rows imply otherwise. Prices are
   * found without the open gates, so that no limit's worth is hidden in one. A row that only tightens the model
   * is a gate without a decision.
   */
  gate(row: Row, decision?: Variable): void;
  /** Another model of this scenario for a side solve, with the user's rules added to whatever `write` writes. */
  variant<Layout>(write: (formulation: Formulation<Scenario>) => Layout): { problem: Problem; layout: Layout };
}
