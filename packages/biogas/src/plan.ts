import { hasPlan, type Solution, type SolvedPlan, solve } from "@kilter/core";
import { conclude, type PlanResult, type Run, tidy } from "@kilter/scenario";
import { explain } from "./explain.js";
import { flareLate } from "./late-flare.js";
import { type BiogasModel, buildModel, flatProblem } from "./model/index.js";
import { withValues } from "./pricing.js";
import { readPlan } from "./reading.js";
import type { BiogasScenario } from "./schema.js";
import type { BiogasPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

/** The comparison with running flat may take this share of the time. */
const FLAT_SHARE = 0.2;

export function plan(scenario: BiogasScenario, run: Run): PlanResult<BiogasPlan> {
  const built = buildModel(scenario);
  const flat = solveFlat(built, run);
  const start = hasPlan(flat) ? flat.values : undefined;
  const solution = solve(built.problem, { ...run.limits(), start, explain: false });
  return conclude(solution, {
    warnings: warningsOf(scenario),
    plan: (solved) => withValues(readSchedule(built, solved, flat), built, solved, run),
    explain: (infeasible) => explain(scenario, infeasible, run),
  });
}

/** It comes first, so that the search has a plan to start from and cannot use up its time. */
function solveFlat(built: BiogasModel, run: Run): Solution {
  const { timeLimitMs, solver } = run.limits(FLAT_SHARE);
  return solve(flatProblem(built), { timeLimitMs, solver, explain: false });
}

function readSchedule(built: BiogasModel, solved: SolvedPlan, flat: Solution): BiogasPlan {
  const { supply, ...schedule } = readPlan(built, solved.values);
  const comparison =
    flat.status === "optimal"
      ? { profit: tidy(flat.objective), gain: tidy(tidy(solved.objective) - tidy(flat.objective)) }
      : undefined;
  // Without prices the flare may not be at its cheapest, and moving it could change the profit.
  const canMove = supply && built.gas && solved.prices !== "none";
  return {
    ...schedule,
    supply: canMove ? flareLate(supply, built.gas.supply, built.horizon.hours) : supply,
    flat: comparison,
  };
}
