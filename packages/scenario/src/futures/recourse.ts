// Futures one at a time: each with the decisions for now held, or with the freedom to choose them.
import { assessRisk, hasPlan, InputError, type Solution, type SolvedPlan, withFirstStage } from "@kilter/core";
import { totalAt } from "../formulation/quantity.js";
import { solveStated } from "../formulation/solve.js";
import { inTime } from "../formulation/watched-model.js";
import { tidy } from "../numbers.js";
import { valueAt } from "../paths.js";
import type { FuturesResult } from "../result.js";
import { type Run, shareOfNext, sideLimits, within } from "../run.js";
import type { SharedScenario } from "../shared-fields.js";
import { validScenario } from "./futures.js";
import { type Member, outsider, type Stack } from "./stack.js";

/** So many sets of decisions are tried as a start. Each is the answer to the future that the last one failed. */
const MOST_CANDIDATES = 3;
/** A start need not be exact. */
const START_GAP = 1e-3;

export function heldAt({ built, now }: Member<unknown>, decisions: readonly number[]) {
  return { ...built, problem: withFirstStage(built.problem, now, decisions) };
}

export function decisionsAt({ now }: Member<unknown>, values: Float64Array): number[] {
  return now.map((sum) => totalAt(sum, values));
}

/** Each future's best plan, until one has none. */
function solveEach(members: readonly Member<unknown>[], run: Run, decisions?: readonly number[]) {
  const plans: SolvedPlan[] = [];
  for (const [place, member] of members.entries()) {
    const limits = sideLimits(run, shareOfNext(members.length - place));
    const solution: Solution = solveStated(decisions ? heldAt(member, decisions) : member.built, limits);
    if (!hasPlan(solution)) return { plans, failed: { member, status: solution.status } };
    plans.push(solution);
  }
  return { plans };
}

/** A plan for each future, all with the same decisions for now: those that are best for the mean future, if they do. */
export function plansOneByOne(stack: Stack<unknown>, whole: Run, share: number) {
  const run = within({ ...whole, gap: Math.max(whole.gap ?? 0, START_GAP) }, share);
  let adviser: Member<unknown> | undefined = meanMember(stack) ?? stack.members[0];
  for (let candidate = 0; adviser && candidate < MOST_CANDIDATES; candidate++) {
    const advice = solveStated(adviser.built, sideLimits(run, shareOfNext(stack.members.length + 1)));
    if (!hasPlan(advice)) return undefined;
    const { plans, failed } = solveEach(stack.members, run, decisionsAt(adviser, advice.values));
    if (!failed) return plans.map(({ values }) => values);
    adviser = failed.status === "infeasible" ? failed.member : undefined;
  }
  return undefined;
}

/** What planning for the mean future would lose, and what perfect foresight would add. */
export function exploreFutures(
  stack: Stack<unknown>,
  objective: number,
  run: Run,
): Pick<FuturesResult<unknown>, "meanPlan" | "foresight"> {
  const { members, problem, twoStage } = stack;
  const sign = problem.sense === "minimize" ? -1 : 1;
  const worthOf = (plans: readonly SolvedPlan[]) => {
    const objectives = plans.map((plan) => plan.objective);
    const { weights } = assessRisk(
      objectives,
      members.map(({ probability }) => probability),
      problem.sense,
      twoStage.risk,
    );
    const total = tidy(weights.reduce((all, weight, place) => all + weight * objectives[place], 0));
    return {
      status: plans.every(({ status }) => status === "optimal") ? ("optimal" as const) : ("feasible" as const),
      objective: total,
    };
  };
  const difference = (more: number, less: number) => Math.max(0, tidy(Number((sign * (more - less)).toPrecision(9))));

  const known = solveEach(members, within(run, 1 / 2));
  const seen = known.failed ? undefined : worthOf(known.plans);
  const foresight = seen
    ? { ...seen, gain: difference(seen.objective, objective) }
    : { status: known.failed?.status ?? "stopped" };

  const mean = meanMember(stack);
  const advice = mean && solveStated(mean.built, sideLimits(run, shareOfNext(members.length + 1)));
  if (!mean || !advice) return { foresight };
  if (!hasPlan(advice)) return { foresight, meanPlan: { status: advice.status } };
  const { plans, failed } = solveEach(members, run, decisionsAt(mean, advice.values));
  if (failed) return { foresight, meanPlan: { status: failed.status, future: failed.member.name } };
  const followed = worthOf(plans);
  return { foresight, meanPlan: { ...followed, gain: difference(objective, followed.objective) } };
}

/** There is no mean future where a figure must be whole, or only some futures have it. */
function meanMember<Plan>(stack: Stack<Plan>): Member<Plan> | undefined {
  const { members } = stack;
  const { job } = members[0];
  const mean = meanOf(
    members.map((member) => member.job.scenario),
    members.map(({ probability }) => probability),
  );
  try {
    const scenario = mean as SharedScenario;
    validScenario(job, { ...scenario, futures: [{ name: "mean" }] });
    return inTime(() => outsider(stack, "mean", scenario));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function meanOf(values: readonly unknown[], weights: readonly number[]): unknown {
  const [first] = values;
  if (values.every((value) => value === first)) return first;
  const list = values.find(Array.isArray);
  const inner = (step: string | number) =>
    meanOf(
      values.map((value) => (typeof value === "number" ? value : valueAt(value, [step]))),
      weights,
    );
  if (list) return list.map((_, place) => inner(place));
  const record = values.find((value) => typeof value === "object");
  if (record)
    return Object.fromEntries(
      [...new Set(values.flatMap((value) => Object.keys(value ?? {})))].map((key) => [key, inner(key)]),
    );
  return tidy(values.reduce((total: number, value, place) => total + weights[place] * Number(value), 0));
}
