// The fields that work on any formulation, and the rules across them.
import type { Fault } from "@kilter/core";
import * as z from "zod";
import { byName, label, nonNegative, percent, positive, series } from "./fields.js";
import type { Timeline } from "./formulation/formulation.js";
import { sum } from "./numbers.js";
import { checkOrder, checkSeries, checkUniqueNames } from "./rules.js";
import { formatNumber } from "./words.js";

const pick = z.union([label, z.number()]);

const term = z.strictObject({
  of: label.describe("The quantity that is summed"),
  where: byName(z.union([label, z.number(), z.array(pick)]))
    .optional()
    .describe("By index, the name or names to sum over; a period may be its place from 1; default all"),
  times: z.number().optional().describe("The factor on that sum; default 1"),
});

const constraint = z.strictObject({
  name: label.describe("The rule's name"),
  terms: z.array(term).min(1).describe("What is added up"),
  min: series().optional().describe("The least that the terms may come to"),
  max: series().optional().describe("The most that the terms may come to"),
  eachPeriod: z.boolean().optional().describe("One rule for each period, on that period's quantities"),
  penalty: nonNegative.optional().describe("Lets the rule be broken, at this cost for each unit beyond it"),
});

const future = z.strictObject({
  name: label.describe("The future's name"),
  probability: percent.optional().describe("How likely it is (%); give it for all or none; default equal"),
  set: byName(series()).optional().describe("The numbers or series that replace the scenario's, by path"),
});

/** The user's own rules, and planning before all is known. Spread them into the schema of a formulated planner. */
export const sharedFields = {
  constraints: z.array(constraint).optional().describe("Your own rules on the planner's quantities"),
  futures: z.array(future).min(1).optional().describe("What may happen; the first decisions must suit them all"),
  firstPeriods: z
    .number()
    .int()
    .min(1)
    .optional()
    .describe("The periods decided before the future is known; default 1"),
  risk: z
    .strictObject({
      weight: percent.describe("The weight of the worst futures in the objective (%)"),
      tail: percent.gt(0).describe("The share of probability that counts as the worst (%)"),
    })
    .optional()
    .describe("Gives the worst futures more weight (CVaR)"),
};

/** For a planner that can `advance`. */
export const rollingFields = {
  rolling: z
    .strictObject({
      keepHours: positive.describe("How much of each window's plan is carried out (h)"),
      windowHours: positive.describe("How far each window looks ahead (h)"),
    })
    .optional()
    .describe("Plan window by window, as an operator does"),
};

export type UserConstraint = z.infer<typeof constraint>;
export type ConstraintTerm = z.infer<typeof term>;
export type Future = z.infer<typeof future>;
export type SharedScenario = z.infer<z.ZodObject<typeof sharedFields & typeof rollingFields>> & { name?: string };

/** Thirds typed as 33.33 are meant to sum to 100. */
const PROBABILITY_ROUNDING = 0.05;
const WHOLE_PERIODS = 1e-9;

export function* checkConstraints({ constraints = [] }: SharedScenario, { periods }: Timeline): Iterable<Fault> {
  yield* checkUniqueNames(constraints, ["constraints"]);
  for (const [place, rule] of constraints.entries()) {
    const path = ["constraints", place];
    if (rule.min === undefined && rule.max === undefined) yield { path, message: "needs a min or a max" };
    for (const side of ["min", "max"] as const) {
      if (rule.eachPeriod) yield* checkSeries(rule[side], periods, [...path, side]);
      else if (Array.isArray(rule[side]))
        yield {
          path: [...path, side],
          message: "is a list, which needs eachPeriod; a rule on a total takes one number",
        };
    }
    yield* checkOrder(rule.min, rule.max, path);
  }
}

export function* checkFutures({ futures, risk, firstPeriods }: SharedScenario, { periods }: Timeline): Iterable<Fault> {
  if (!futures) {
    for (const [field, value] of Object.entries({ risk, firstPeriods }))
      if (value !== undefined) yield { path: [field], message: "has no meaning without futures" };
    return;
  }
  yield* checkUniqueNames(futures, ["futures"]);
  if (firstPeriods !== undefined && firstPeriods > periods)
    yield { path: ["firstPeriods"], message: `is ${firstPeriods}, but the scenario has only ${periods}` };
  const given = futures.flatMap(({ probability }) => probability ?? []);
  if (given.length === 0) return;
  const missing = futures.findIndex(({ probability }) => probability === undefined);
  if (missing >= 0)
    yield { path: ["futures", missing, "probability"], message: "is missing; give it for every future or for none" };
  else if (Math.abs(sum(given) - 100) > PROBABILITY_ROUNDING)
    yield {
      path: ["futures"],
      message: `each probability is in percent, and they must sum to 100, not ${formatNumber(sum(given))}`,
    };
}

export function* checkRolling({ rolling, futures }: SharedScenario, { hours = 1 }: Timeline): Iterable<Fault> {
  if (!rolling) return;
  if (futures) yield { path: ["rolling"], message: "cannot go with futures" };
  if (rolling.keepHours > rolling.windowHours)
    yield* checkOrder(rolling.keepHours, rolling.windowHours, ["rolling"], ["keepHours", "windowHours"]);
  for (const field of ["keepHours", "windowHours"] as const) {
    const periods = rolling[field] / hours;
    if (Math.abs(periods - Math.round(periods)) > WHOLE_PERIODS * periods)
      yield { path: ["rolling", field], message: `must be a whole number of periods of ${formatNumber(hours)} h` };
  }
}

export function sharedWarnings({ risk }: SharedScenario): string[] {
  return Object.entries(risk ?? {})
    .filter(([, value]) => value > 0 && value < 1)
    .map(
      ([field, value]) =>
        `The risk's ${field} is ${value}%. It is in percent, so for ${formatNumber(100 * value)}% write ${formatNumber(100 * value)}.`,
    );
}
