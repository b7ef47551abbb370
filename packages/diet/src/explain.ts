import { hasPlan, type Infeasible, leastRelaxation, type Requirement } from "@kilter/core";
import { approximateMargins, solveWithMargins } from "@kilter/core/nonlinear";
import {
  type Diagnosis,
  diagnose,
  formatAmount,
  formatList,
  type Impossibility,
  type Run,
  type Stated,
  sideLimits,
} from "@kilter/scenario";
import { largestInSight } from "./ceilings.js";
import type { Formulation } from "./formulation.js";
import type { Ceilings } from "./model/choices.js";
import { amountsAt, buildModel, type DietModel } from "./model/index.js";
import { readPlan } from "./reading.js";
import { BATCH_SIZES, requirementsOf, typicalBatch } from "./requirements.js";
import type { DietPlan } from "./types.js";

/** Limits give way here, so the ceilings that came from them are replaced by this many times the largest amount. */
const ROOM = 10;
/** The share of the time for each of the two steps before the diagnosis. */
const STEP_SHARE = 0.3;

export function explain(
  diet: Formulation,
  ceilings: Ceilings,
  solution: Infeasible,
  run: Run,
): Impossibility<DietPlan> {
  const model = buildModel(diet, looseCeilings(diet, ceilings));
  const unscaled = requirementsOf(diet, model);
  const options = { weight: (requirement: Requirement) => unscaled.weight(requirement), bestObjective: true };
  const problem = approximateMargins(model.problem, model.margins, { ...run.limits(STEP_SHARE), ...options });

  // By how much a proportion gives way can be told only from the blend that it is a proportion of.
  const point = leastRelaxation(problem, { ...run.limits(STEP_SHARE), ...options })?.values;
  const requirements = requirementsOf(diet, model, point && amountsAt(model, point));
  const diagnosis = diagnose(problem, { ...solution, certificate: undefined }, requirements, run);
  const { sentences, values } = diagnosis;
  const summary = [causeOf(diagnosis), wholenessOf(model, run), nearestOf(diagnosis)].filter(Boolean).join(" ");
  return { ...sentences, summary, nearest: values && readPlan(diet, amountsAt(model, values)) };
}

function looseCeilings(diet: Formulation, ceilings: Ceilings): Ceilings {
  return diet.recipes.map((formula, recipe) => {
    const most = largestInSight(diet, [formula.quantity ? [] : ceilings[recipe], [typicalBatch(formula)]]);
    return diet.weights.map((weight) => (ROOM * most) / weight);
  });
}

/** The batch's size is part of every conflict, since an empty blend meets any proportion, so it is named last. */
function causeOf({ conflict }: Diagnosis): string {
  const limits = conflict.filter(({ topic }) => topic !== BATCH_SIZES);
  const named = limits.length > 0 ? limits : conflict;
  if (named.length === 0) return "No blend meets every requirement.";
  return `No blend keeps ${formatList(named.map(phraseOf), 5)}.`;
}

function phraseOf({ subject, relation, limit, unit }: Stated): string {
  return `${subject} ${relation} ${formatAmount(limit, unit)}`;
}

function wholenessOf({ problem, linear, margins, choices }: DietModel, run: Run): string | undefined {
  if (!problem.integer || choices.length > 0) return undefined;
  const split = solveWithMargins(linear, margins, sideLimits(run));
  return hasPlan(split) ? "One would if packs could be split." : undefined;
}

function nearestOf({ changes }: Diagnosis): string | undefined {
  const reached = changes.map(({ subject, limit, by, unit }) => `${subject} at ${formatAmount(limit + by, unit)}`);
  return reached.length > 0 ? `The nearest blend has ${formatList(reached, 4)}.` : undefined;
}
