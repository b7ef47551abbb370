// Planning before the future is known: one solve over all futures, and then each future's plan is read by itself.
import { assessRisk, bendersSolver, hasPlan, joinScenarios, type Solution, type SolvedPlan } from "@kilter/core";
import type { Job } from "../formulation/build.js";
import { checkedPoint, idleValues } from "../formulation/idle.js";
import { readOutcome, withoutPlan } from "../formulation/plan.js";
import { preferred, solveStated, withIntegersHeld } from "../formulation/solve.js";
import { verdictOn } from "../formulation/verdict.js";
import { sum, tidy } from "../numbers.js";
import { explain } from "../remedies/explain.js";
import type { PlanResult } from "../result.js";
import { isLate, mainLimits, shareOfNext, sideLimits, within } from "../run.js";
import { decisionsAt, exploreFutures, heldAt, plansOneByOne } from "./recourse.js";
import { type Member, type Stack, stackOf } from "./stack.js";

/** Plans found future by future may take this share of the time. */
const START_SHARE = 0.4;
/** With up to so many whole-number variables, the search needs no help. */
const FEW_INTEGERS = 200;
/** From so many linear futures on, decomposition is faster than one solve. */
const MANY_FUTURES = 8;
/** Two solves of one problem agree within this share of the objective. */
const ROUNDING = 1e-9;

export function planFutures<Plan>(job: Job<Plan>): PlanResult<Plan> {
  const { parts, scenario, run } = job;
  const stack = stackOf(job);
  const { members, problem, columnAt, rowAt, cells, twoStage } = stack;
  const found = solveStack(job, stack);
  if (!hasPlan(found)) return withoutPlan(job, found, (solution) => explain(job, { problem, solution }));

  const decisions = decisionsAt(members[0], found.values);
  const read = members.map((member, place) => {
    const own = { ...member, job: { ...member.job, run: within(run, shareOfNext(members.length - place)) } };
    const values = polished(own, decisions, {
      ...found,
      values: found.values.slice(columnAt[place], columnAt[place + 1]),
    });
    const worthOf = (row: number) => (found.prices === "none" ? undefined : Math.abs(found.duals[rowAt[place] + row]));
    return readOutcome(member.job, member.built, values, worthOf);
  });
  const objectives = read.map(({ money }) => tidy(sum(money)));
  const probabilities = members.map(({ probability }) => probability);
  const { mean, tailMean, weights } = assessRisk(objectives, probabilities, problem.sense, twoStage.risk);
  const money = read.flatMap((outcome, place) => outcome.money.map((amount) => weights[place] * amount));
  const verdict = verdictOn(money, found, problem.sense, run.gap);

  const likeliest = probabilities.indexOf(probabilities.reduce((most, each) => Math.max(most, each)));
  const { plan, constraints } = read[likeliest];
  const common = { method: found.method, warnings: parts.warnings?.(members[likeliest].job.scenario, plan) ?? [] };
  if (verdict.status === "imprecise") return { ...verdict, ...common };
  const futures = {
    now: cells.map(({ period, ...cell }, place) => ({
      ...cell,
      ...(period !== undefined && { period }),
      value: tidy(decisions[place]),
    })),
    mean: tidy(mean),
    ...(scenario.risk && { tailMean: tidy(tailMean) }),
    shown: members[likeliest].name,
    outcomes: read.map(({ money: _, ...outcome }, place) => ({
      name: members[place].name,
      probability: tidy(100 * probabilities[place]),
      objective: objectives[place],
      ...outcome,
    })),
    ...(run.explore && exploreFutures(stack, verdict.objective, run)),
  };
  return { ...verdict, ...common, plan, ...(constraints && { constraints }), futures };
}

function solveStack({ parts, run }: Job<unknown>, stack: Stack<unknown>): Solution {
  const { members, problem, twoStage } = stack;
  const points = sum(problem.integer ?? []) > FEW_INTEGERS ? plansOneByOne(stack, run, START_SHARE) : undefined;
  const start = points && joinScenarios(twoStage, stack, points);
  const isDecomposed =
    members.length >= MANY_FUTURES && !problem.integer && !problem.conditions && stack.margins.length === 0;
  const solver = run.solver ?? (isDecomposed ? bendersSolver(twoStage, stack) : undefined);
  const solution = solveStated(stack, { ...mainLimits(run, true), start, solver });
  if (solution.status !== "stopped") return solution;
  const idle = () => members.map(({ built }) => idleValues(built.problem, parts.idle?.(built.layout) ?? []));
  return checkedPoint(stack, start ?? joinScenarios(twoStage, stack, idle()), solution);
}

/**
 * A future's point, as its own planner would leave it. One without weight in the objective may have been planned
 * carelessly, so it is solved again.
 */
function polished(member: Member<unknown>, decisions: readonly number[], found: SolvedPlan): Float64Array {
  const { parts, scenario, run } = member.job;
  const { layout, problem } = member.built;
  const isWeightless = member.probability === 0 || scenario.risk?.weight === 100;
  if (isLate(run)) return found.values;
  if (!isWeightless && !parts.prefer?.(layout, found, { problem, run })) return found.values;
  const held = heldAt(member, decisions);
  const built = isWeightless ? held : { ...held, problem: withIntegersHeld(held.problem, found.values) };
  const best = solveStated(built, { ...sideLimits(run), start: found.values });
  const before = problem.costs.reduce((total, cost, variable) => total + cost * found.values[variable], problem.offset);
  const isNoWorse =
    hasPlan(best) && (problem.sense === "minimize" ? 1 : -1) * (best.objective - before) <= ROUNDING * Math.abs(before);
  return isNoWorse ? preferred(member.job, built, best).values : found.values;
}
