import { hasPlan, Marginals, type Problem, type Solution, type SolvedPlan, solve } from "@kilter/core";
import { solveBilinear } from "@kilter/core/nonlinear";
import { conclude, type PlanResult, type Run, tidy } from "@kilter/scenario";
import { explain } from "./explain.js";
import { withLeastSpill } from "./least-spill.js";
import { buildModel } from "./model/build.js";
import { firstBasis, isNetwork } from "./model/first-basis.js";
import { atRest } from "./model/heads.js";
import type { RiverModel } from "./model/parts.js";
import { riverOf } from "./river.js";
import { planOf } from "./schedule.js";
import type { HydroScenario } from "./schema.js";
import type { HydroPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

/** Above this gap the caller has not asked for the best plan, so other decisions of equal profit are not sought. */
const EXACT = 1e-6;
const TIE_SEARCH_MS = 1000;
/** A search that runs out of time leaves some for the spill rule and the water values. */
const SEARCH_SHARE = 0.96;

export function plan(scenario: HydroScenario, run: Run): PlanResult<HydroPlan> {
  const built = buildModel(riverOf(scenario));
  const problem = built.model.compile();
  const { solution, constantHead } = optimise(built, problem, run);
  const warnings = warningsOf(built.river);
  const read = (found: SolvedPlan): HydroPlan => {
    const searchMs = (run.gap ?? 0) > EXACT || found.status !== "optimal" ? 0 : TIE_SEARCH_MS;
    const best = withLeastSpill(built, problem, found, run, searchMs);
    const schedule = planOf(built, best.values, waterValuesOf(built, problem, best, run));
    if (!constantHead) return schedule;
    const { profit } = planOf(built, constantHead);
    return { ...schedule, constantHead: { profit, gain: tidy(schedule.profit - profit) } };
  };
  const result = conclude(solution, { warnings, plan: read, explain: (proof) => explain(built, problem, proof, run) });
  return "plan" in result && hasPlan(solution) ? withTrueProfit(result, solution) : result;
}

function optimise(built: RiverModel, problem: Problem, run: Run): { solution: Solution; constantHead?: Float64Array } {
  const basis = isNetwork(built, problem) && !run.solver ? firstBasis(built, problem) : undefined;
  const options = { ...run.limits(SEARCH_SHARE), basis, explain: false };
  if (built.products.length === 0) return { solution: solve(problem, options) };
  const solution = solveBilinear(problem, built.products, { ...options, start: atRest(built, problem) });
  return { solution, constantHead: "linearised" in solution ? solution.linearised : undefined };
}

/** The rate for one more hm³. Where no more can be taken, it is the rate for one less, or else the engine's dual. */
function waterValuesOf({ dams }: RiverModel, problem: Problem, best: SolvedPlan, run: Run): number[][] {
  if (best.prices === "none") return [];
  const marginals = new Marginals(problem, best, run.limits());
  return dams.map(({ balance }) =>
    balance.map((row) => {
      const more = marginals.ofRow(row, 1);
      const rate = Number.isFinite(more) ? more : -marginals.ofRow(row, -1);
      return tidy(Number.isFinite(rate) ? rate : best.duals[row]);
    }),
  );
}

/** The objective is the profit worked out from the flows. If that is less than the model promised, nothing is claimed. */
function withTrueProfit(
  result: Extract<PlanResult<HydroPlan>, { plan: HydroPlan }>,
  found: SolvedPlan,
): PlanResult<HydroPlan> {
  const {
    method,
    warnings,
    plan: { profit, sales, waterLeft },
  } = result;
  if (found.objective - profit > EXACT * (1 + Math.abs(sales) + Math.abs(waterLeft)))
    return { status: "imprecise", method, warnings, reason: `the flows earn ${profit}, not ${found.objective}` };
  const bound = found.bound === found.objective ? profit : Math.max(profit, result.bound);
  return { ...result, objective: profit, bound };
}
