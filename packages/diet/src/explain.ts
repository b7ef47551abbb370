import { hasPlan } from "@kilter/core";
import { solveWithMargins } from "@kilter/core/nonlinear";
import { type Diagnosis, formatAmount, formatList, type Impossible, type Stated, sideLimits } from "@kilter/scenario";
import { type Diet, inPeriod } from "./diet.js";
import type { Layout } from "./model/index.js";
import { BATCH_SIZES } from "./model/requirements.js";
import type { DietPlan } from "./types.js";

export function explain(impossible: Impossible<Layout, DietPlan>) {
  const { diagnosis, layout } = impossible;
  return {
    summary: [causeOf(diagnosis, layout.diet), wholenessOf(impossible), nearestOf(diagnosis, layout.diet)]
      .filter(Boolean)
      .join(" "),
  };
}

/** The batch's size is part of every conflict, since an empty blend meets any proportion, so it is named last. */
function causeOf({ conflict }: Diagnosis, diet: Diet): string {
  const limits = conflict.filter(({ topic }) => topic !== BATCH_SIZES);
  const named = limits.length > 0 ? limits : conflict;
  if (named.length === 0) return "No blend meets every requirement.";
  return `No blend keeps ${formatList(
    named.map((each) => phraseOf(each, diet)),
    5,
  )}.`;
}

function phraseOf({ subject, relation, limit, unit, period }: Stated, diet: Diet): string {
  return `${subject} ${relation} ${formatAmount(limit, unit)}${period === undefined ? "" : inPeriod(diet, period)}`;
}

function wholenessOf({ layout, problem, run }: Impossible<Layout, DietPlan>): string | undefined {
  if (!problem.integer || layout.switches.length > 0) return undefined;
  const split = solveWithMargins({ ...problem, integer: undefined }, layout.margins, sideLimits(run));
  return hasPlan(split) ? "One would if packs could be split." : undefined;
}

function nearestOf({ changes }: Diagnosis, diet: Diet): string | undefined {
  const reached = changes.map(
    ({ subject, limit, by, unit, period }) =>
      `${subject} at ${formatAmount(limit + by, unit)}${period === undefined ? "" : inPeriod(diet, period)}`,
  );
  return reached.length > 0 ? `The nearest blend has ${formatList(reached, 4)}.` : undefined;
}
