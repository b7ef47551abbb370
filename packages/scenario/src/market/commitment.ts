// Starts and minimum times by the turn-on and turn-off inequalities of Rajan and Takriti ("Minimum up/down polytopes of
// the unit commitment problem with start-up costs", 2005), which give the convex hull of one machine's schedules:
//
//   start(t) ≥ on(t) − on(t − 1),   starts in the last `up` periods ≤ on(t),   starts in the last `down` ≤ 1 − on(t − down).
//
// They make a start whole whenever the states are, so it needs no binary.
import type { Term, Variable } from "@kilter/core";
import type { Formulation } from "../formulation/formulation.js";
import type { Wording } from "../requirements.js";
import { nameIn, termOf } from "./terms.js";

/** A longer window is the difference of two running counts: the same polytope, in a size that does not grow with it. */
const LONGEST_LISTED_WINDOW = 12;

export interface CommitmentDefinition {
  readonly name: string;
  readonly group?: number;
  /** Its state by period; undefined where it must stand. */
  readonly on: readonly (Variable | undefined)[];
  readonly wasOn: boolean;
  readonly startCost?: number;
  /** The least periods of a run and of a rest, and how a conflict names each. */
  readonly up?: { readonly periods: number; readonly wording: Wording };
  readonly down?: { readonly periods: number; readonly wording: Wording };
  /** A start must be 0 where there is none, because other rows would gain from one. */
  readonly isExact?: boolean;
}

/** Gives the start in each period; undefined where there can be none. */
export function addCommitment(formulation: Formulation, machine: CommitmentDefinition): (Variable | undefined)[] {
  const { model, requirements } = formulation;
  const { name, on, wasOn, up, down, isExact } = machine;
  const starts = addStarts(formulation, machine);
  const [upSpan, downSpan] = [up, down].map((time) => Math.max(1, time?.periods ?? 1));
  const counts = Math.max(upSpan, downSpan) > LONGEST_LISTED_WINDOW ? addCounts(formulation, machine, starts) : [];
  const lately = (period: number, span: number): Term[] =>
    span > LONGEST_LISTED_WINDOW
      ? [...termOf(1, counts[period]), ...termOf(-1, counts[period - span])]
      : starts.slice(Math.max(0, period - span + 1), period + 1).flatMap((start) => termOf(1, start));

  for (let period = 0; period < on.length; period++) {
    if (upSpan > 1 || isExact) {
      const terms = [...lately(period, upSpan), ...termOf(-1, on[period])];
      const row = model.row(nameIn(period, name, "least run"), terms, { max: 0 });
      if (up && upSpan > 1) requirements?.row(row, "upper", { ...up.wording, period });
    }
    if (downSpan > 1 || isExact) {
      const terms = [...lately(period, downSpan), ...termOf(1, on[period - downSpan])];
      const row = model.row(nameIn(period, name, "least rest"), terms, { max: period < downSpan && wasOn ? 0 : 1 });
      if (down && downSpan > 1) requirements?.row(row, "upper", { ...down.wording, period });
    }
  }
  return starts;
}

function addStarts({ model }: Formulation, { name, group, on, wasOn, startCost = 0 }: CommitmentDefinition) {
  return on.map((now, period) => {
    if (now === undefined || (period === 0 && wasOn)) return undefined;
    const before = on[period - 1];
    if (before === undefined) {
      model.addCost(-startCost, now);
      return now;
    }
    const start = model.variable(nameIn(period, name, "start"), { max: 1, cost: -startCost, stage: period, group });
    const row = model.row(nameIn(period, name, "switches on"), [[1, start]], { min: 0 });
    model.addTerm(row, -1, now);
    model.addTerm(row, 1, before);
    return start;
  });
}

function addCounts({ model }: Formulation, { name, group }: CommitmentDefinition, starts: (Variable | undefined)[]) {
  let before: Variable | undefined;
  return starts.map((start, period) => {
    const count = model.variable(nameIn(period, name, "starts until"), { max: period + 1, stage: period, group });
    model.row(nameIn(period, name, "counts starts"), [[1, count], ...termOf(-1, before), ...termOf(-1, start)], 0);
    before = count;
    return count;
  });
}
