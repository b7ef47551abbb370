import { hasPlan, type Solution, type SolvedPlan, solve } from "@kilter/core";
import { conclude, mainLimits, type PlanResult, type Run, sideLimits, tidy } from "@kilter/scenario";
import { explain } from "./explain.js";
import { withLateFlare } from "./late-flare.js";
import { buildModel, flatProblem } from "./model/index.js";
import { pricedPlan } from "./pricing.js";
import type { BiogasScenario } from "./schema.js";
import type { BiogasPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

/** The comparison with running flat may take this share of the time. */
const FLAT_SHARE = 0.2;

export function plan(scenario: BiogasScenario, run: Run): PlanResult<BiogasPlan> {
  const model = buildModel(scenario);
  // Running flat comes first, so that the search has a plan to start from and cannot use up its time.
  const flat = solve(flatProblem(model), { ...sideLimits(run, FLAT_SHARE), gap: undefined });
  const start = hasPlan(flat) ? flat.values : undefined;
  return conclude(solve(model.problem, { ...mainLimits(run, model.problem.integer !== undefined), start }), {
    warnings: warningsOf(scenario),
    plan: (solution) => ({ ...withLateFlare(pricedPlan(model, solution, run), model), flat: gainOver(flat, solution) }),
    explain: (solution) => explain(scenario, solution, run),
  });
}

function gainOver(flat: Solution, best: SolvedPlan): BiogasPlan["flat"] {
  if (flat.status !== "optimal") return undefined;
  const profit = tidy(flat.objective);
  return { profit, gain: tidy(tidy(best.objective) - profit) };
}
