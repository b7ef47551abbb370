// Planning as an operator does: plan a window, carry out its start, and plan again from there. The decisions that were
// kept are then held in the model of the whole horizon, which checks and values them as one plan.
import {
  Deadline,
  hasPlan,
  InputError,
  type Problem,
  type Solution,
  type SolvedPlan,
  withFirstStage,
} from "@kilter/core";
import { type Built, build, type Job, timelineOf } from "../formulation/build.js";
import { entriesOf, keyOf } from "../formulation/decisions.js";
import { orIdle } from "../formulation/idle.js";
import { planAtOnce, readOutcome, withoutPlan } from "../formulation/plan.js";
import { totalAt } from "../formulation/quantity.js";
import { preferred, solveBuilt, solveStated } from "../formulation/solve.js";
import { verdictOn } from "../formulation/verdict.js";
import { withValueAt } from "../paths.js";
import { explain } from "../remedies/explain.js";
import type { Impossibility, PlanResult } from "../result.js";
import { isLate, sideLimits, within } from "../run.js";
import type { SharedScenario } from "../shared-fields.js";
import { formatAmount } from "../words.js";
import { advanced, windowOf } from "./advance.js";

/** The windows may take this share of the time. The rest is for the check of the whole, and its bound. */
const WINDOWS_SHARE = 0.8;
/** Most windows are quick, so a hard one may take this many even shares of what is left for them. */
const PATIENCE = 1.5;
/** A window's end is thrown away, so proving its last digits buys nothing. */
const WINDOW_GAP = 2e-3;

type Rolled =
  | { readonly kept: ReadonlyMap<string, number>; readonly windows: number }
  | { readonly failure: Exclude<Solution, SolvedPlan>; readonly window: Job<unknown>; readonly from: number };

export function planRolling<Plan>(job: Job<Plan>): PlanResult<Plan> {
  const { parts, scenario, run } = job;
  if (run.extend)
    throw new InputError("extend cannot go with rolling, whose windows count their periods anew; use constraints");
  const { built, quantities } = build(job);
  const decisions = entriesOf(quantities, timelineOf(job).periods, ({ decision }) => decision !== undefined);
  const rolled = roll(job);
  if ("failure" in rolled)
    return withoutPlan(job, rolled.failure, () => explainRolling(job, rolled.window, rolled.from));

  const held = withFirstStage(
    built.problem,
    decisions.map(({ sum }) => sum),
    decisions.map((entry) => rolled.kept.get(keyOf(entry)) ?? 0),
  );
  const whole = solveSide(job, built, held, 1);
  const method = "rolling";
  if (!hasPlan(whole)) {
    const warnings = parts.warnings?.(scenario) ?? [];
    if (whole.status === "stopped") return { status: "stopped", method, warnings };
    return {
      status: "imprecise",
      method,
      warnings,
      reason: "the windows' plans do not join up to one that meets the scenario",
    };
  }
  const { plan, money, constraints } = readOutcome(job, built, whole.values);
  const verdict = verdictOn(money, { status: "feasible", bound: boundOf(job, built) }, held.sense);
  const common = { method, warnings: parts.warnings?.(scenario, plan) ?? [] };
  if (verdict.status === "imprecise") return { ...verdict, ...common };
  return { ...verdict, ...common, plan, ...(constraints && { constraints }), rolling: { windows: rolled.windows } };
}

function roll<Plan>(job: Job<Plan>): Rolled {
  const { parts, run } = job;
  const { rolling, ...scenario } = job.scenario;
  const { periods, hours = 1 } = timelineOf(job);
  const [keep, span] = [rolling?.keepHours, rolling?.windowHours].map((length = Infinity) =>
    Math.round(length / hours),
  );
  const windows = 1 + Math.max(0, Math.ceil((periods - span) / keep));
  const gap = run.gap ?? (windows > 1 ? WINDOW_GAP : undefined);
  const quiet = within({ ...run, gap, onProgress: undefined }, WINDOWS_SHARE);
  const clock = Deadline.of({});
  const open = { bound: openBound({ sense: parts.sense(scenario) }), gap: Infinity, nodes: 0 };
  const report = (done: number) =>
    run.onProgress?.({ ...open, elapsedMs: clock.elapsedMs(), window: { done, total: windows } });
  const kept = new Map<string, number>();
  let rest: Job<Plan> = { ...job, scenario };
  for (let done = 0; done < windows; done++) {
    const [from, isLast] = [done * keep, done === windows - 1];
    const window = {
      ...job,
      scenario: windowOf(rest, span),
      run: within(quiet, Math.min(1, PATIENCE / (windows - done))),
    };
    if (report(done) === "stop" || (done > 0 && isLate(run)))
      return { failure: { status: "stopped", method: "rolling", iterations: 0 }, window, from };
    const { built, quantities } = build({ ...window, run });
    let found = solveBuilt(window, built);
    // Without this window's plan the later ones have no start, so it may borrow their time for any plan at all.
    if (found.status === "stopped")
      found = solveBuilt({ ...window, run: within({ ...run, gap: Infinity, onProgress: undefined }, 1 / 2) }, built);
    found = orIdle(job, built, found);
    if (!hasPlan(found))
      return { failure: found.status === "stopped" ? { ...found, bound: undefined } : found, window, from };

    const { values } = preferred(window, built, found);
    for (const entry of entriesOf(quantities, isLast ? periods - from : keep, ({ decision }) => decision !== undefined))
      kept.set(keyOf({ ...entry, period: from + (entry.period ?? 0) }), totalAt(entry.sum, values));
    if (!isLast) rest = { ...job, scenario: advanced(rest, parts.read(built.layout, values), keep) };
  }
  report(windows);
  return { kept, windows };
}

/** Only a planner's own solve knows a model that is not linear. */
function solveSide({ parts, run }: Job<unknown>, built: Built, problem: Problem, share: number): Solution {
  const limits = sideLimits(run, share);
  if (parts.notLinear?.(built.layout) && parts.solve)
    return parts.solve(built.layout, problem, limits, within(run, share));
  return solveStated({ ...built, problem }, limits);
}

/** No plan is better than the whole horizon's with foresight and without whole numbers. */
function boundOf(job: Job<unknown>, built: Built): number {
  const { problem, layout } = built;
  const relaxed = solveSide(job, built, { ...problem, integer: undefined }, 1 / 2);
  if ("bound" in relaxed && Number.isFinite(relaxed.bound)) return relaxed.bound ?? NaN;
  if (job.parts.notLinear?.(layout)) return openBound(problem);
  const { costs, lower, upper, offset, sense } = problem;
  const best = (cost: number, variable: number) => (cost > 0 === (sense === "maximize") ? upper : lower)[variable];
  return costs.reduce((total, cost, variable) => (cost === 0 ? total : total + cost * best(cost, variable)), offset);
}

function openBound({ sense }: Pick<Problem, "sense">): number {
  return sense === "minimize" ? -Infinity : Infinity;
}

/** Either the scenario has no plan at all, or a window could not see far enough. One window over all mends the latter. */
function explainRolling<Plan>(job: Job<Plan>, window: Job<unknown>, from: number): Impossibility<Plan> {
  const { rolling, ...scenario } = job.scenario;
  const timeline = timelineOf(job);
  const hours = timeline.periods * (timeline.hours ?? 1);
  const widening = { path: ["rolling", "windowHours"], from: rolling?.windowHours, to: hours };
  const remedy = `Raise the rolling window from ${rolling?.windowHours} to ${formatAmount(hours, "h")}, which plans the whole horizon at once.`;
  const atOnce = planAtOnce({
    ...job,
    scenario,
    run: within({ ...job.run, gap: Infinity, onProgress: undefined }, 0.6),
  });
  if (atOnce.status === "infeasible") {
    const { summary, conflict, remedies, changes = [], nearest } = atOnce;
    const mended = changes.reduce(
      (data: unknown, { path, to }) => withValueAt(data, path, to),
      job.scenario,
    ) as SharedScenario;
    const rolls =
      changes.length === 0 || "kept" in roll({ ...job, scenario: mended, run: { ...job.run, onProgress: undefined } });
    if (rolls) return { summary, conflict, remedies, changes, nearest };
    return { summary, conflict, remedies: [...remedies, remedy], changes: [...changes, widening], nearest };
  }
  const { problem } = build(window).built;
  const local = explain(
    { ...window, run: job.run },
    { problem, solution: { status: "infeasible", method: "rolling", iterations: 0 } },
  );
  const cause = `The window from ${timeline.name(from)} has no plan after what was kept before it; the conflict counts periods from there.`;
  if (!("plan" in atOnce))
    return {
      summary: `${cause} Time ended before a remedy was found.`,
      conflict: local.conflict,
      remedies: [],
      changes: [],
    };
  return {
    summary: `${cause} The scenario has a plan with more foresight. ${remedy}`,
    conflict: local.conflict,
    remedies: [remedy],
    changes: [widening],
  };
}
