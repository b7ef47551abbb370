// Parts of a horizon as scenarios of their own: what follows so many periods of a plan, and a window on the first few.
import { InputError } from "@kilter/core";
import { type Job, timelineOf } from "../formulation/build.js";
import type { Timeline } from "../formulation/formulation.js";
import type { Amount } from "../formulation/quantity.js";
import { periodsIn } from "../formulation/selection.js";
import { sum, tidy } from "../numbers.js";
import { mapSeries } from "../setting/field.js";
import type { ConstraintTerm, SharedScenario, UserConstraint } from "../shared-fields.js";

type Setting<Plan> = Omit<Job<Plan>, "run">;

/** The scenario that starts where so many periods of the plan end. The plan may be that of a window. */
export function advanced<Plan>(job: Setting<Plan>, plan: Plan, periods: number): SharedScenario {
  const { parts, scenario } = job;
  const timeline = timelineOf(job);
  if (!Number.isInteger(periods) || periods < 1 || periods >= timeline.periods)
    throw new InputError(
      `A scenario of ${timeline.periods} periods can advance by 1 to ${timeline.periods - 1} whole periods, not by ${periods}`,
    );
  const amounts = scenario.constraints ? [...parts.amounts(plan)] : [];
  const rest = cut(job, periods, timeline.periods, (rule) => {
    const used = sum(rule.terms.map((term) => usedBy(term, amounts, timeline, periods)));
    return (total) => total - used;
  });
  return parts.advance?.(rest, plan, periods, scenario) ?? rest;
}

/** The first so many periods, with their share of each total. */
export function windowOf(job: Setting<unknown>, periods: number): SharedScenario {
  const timeline = timelineOf(job);
  if (periods >= timeline.periods) return job.scenario;
  const window = cut(job, 0, periods, ({ terms }) => {
    const covered = [...new Set(terms.flatMap(({ where }) => [...periodsIn(timeline, where?.period)]))];
    const share = covered.filter((period) => period < periods).length / covered.length;
    return (total) => share * total;
  });
  return job.parts.shorten?.(window, periods / timeline.periods) ?? window;
}

/** Every series and rule, cut to the periods from `from` up to `to`. `totalOf` gives a rule's limits there. */
function cut(
  job: Setting<unknown>,
  from: number,
  to: number,
  totalOf: (rule: UserConstraint) => (total: number) => number,
): SharedScenario {
  const timeline = timelineOf(job);
  const slice = (values: readonly unknown[]) => (values.length === timeline.periods ? values.slice(from, to) : values);
  const rest = mapSeries(job.scenario, job.jsonSchema(), slice) as SharedScenario & { times?: readonly unknown[] };
  const constraints = rest.constraints?.flatMap((rule) => {
    const terms = rule.terms.flatMap((term) => {
      if (term.where?.period === undefined) return term;
      const kept = [...periodsIn(timeline, term.where.period)].filter((period) => period >= from && period < to);
      return kept.length === 0
        ? []
        : { ...term, where: { ...term.where, period: kept.map((period) => period - from + 1) } };
    });
    // A rule that is left without terms may still be broken, but no decision here can change that.
    if (terms.length === 0) return [];
    if (rule.eachPeriod) return { ...rule, terms };
    const change = totalOf(rule);
    const limits = (["min", "max"] as const).flatMap((side) => {
      const limit = rule[side];
      return typeof limit === "number" ? [[side, tidy(change(limit))] as const] : [];
    });
    return { ...rule, terms, ...Object.fromEntries(limits) };
  });
  const firstPeriods = rest.firstPeriods && Math.min(rest.firstPeriods, to - from);
  return {
    ...rest,
    ...(rest.times && { times: slice(rest.times) }),
    ...(constraints && { constraints }),
    ...(firstPeriods && { firstPeriods }),
  };
}

/** What a term comes to in the first so many periods of a plan. */
function usedBy(
  { of, where = {}, times = 1 }: ConstraintTerm,
  amounts: readonly Amount[],
  timeline: Timeline,
  periods: number,
) {
  const { period: picked, ...names } = where;
  const counted = periodsIn(timeline, picked);
  let used = 0;
  for (const amount of amounts) {
    const matches = Object.entries(names).every(([index, name]) =>
      [name]
        .flat()
        .map(String)
        .includes(amount.where?.[index] ?? ""),
    );
    if (amount.of !== of || !matches) continue;
    for (const [place, value] of [amount.value].flat().entries()) {
      const period = typeof amount.value === "number" ? (amount.period ?? periods) : place;
      if (period < periods && counted.has(period)) used += value;
    }
  }
  return times * used;
}
