// The what-if analyses. Each question is a solve of its own, so each answer is exact for whole projects too.

import { hasPlan, type Problem, type Solution, solve } from "@kilter/core";
import { type Solved, shareOfNext, sideLimits, tidy } from "@kilter/scenario";
import type { Layout } from "./model.js";
import { difference } from "./reading.js";
import type { BudgetPoint, FinancingPlan, ForcedProject, WhatIf } from "./types.js";

const PERCENTS = [50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150];
/** A share that falls by less than this has not fallen. */
const SHARE_NOISE = 1e-7;

type Ask = (variation: Problem, start?: Float64Array) => Solution;

export function explore(solved: Solved<Layout>): Pick<FinancingPlan, "forcedIn" | "budgetCurve"> {
  const { layout, solution: best, run } = solved;
  const rejected = [...layout.shares.keys()].filter((project) => best.values[layout.shares[project]] < SHARE_NOISE);
  let questions = rejected.length + PERCENTS.length - 1;
  const ask: Ask = (variation, start) => {
    const limits = sideLimits(run, shareOfNext(questions--));
    if (limits.timeLimitMs === 0) return { status: "stopped", method: "none", iterations: 0 };
    const basis = variation.integer ? undefined : best.basis;
    return solve(variation, { ...limits, basis, start });
  };
  return {
    budgetCurve: budgetCurve(solved, ask),
    forcedIn: rejected.map((project) => forceIn(project, solved, ask)),
  };
}

function budgetCurve({ problem, layout, solution: best }: Solved<Layout>, ask: Ask): BudgetPoint[] {
  let start: Float64Array | undefined;
  return PERCENTS.map((percent) => {
    const rowUpper = problem.rowUpper.slice();
    for (const { row } of layout.budgets) rowUpper[row] = (rowUpper[row] * percent) / 100;
    const solution = percent === 100 ? best : ask({ ...problem, rowUpper }, start);
    if (hasPlan(solution)) start = solution.values;
    return { percent, ...whatIf(solution) };
  });
}

function forceIn(project: number, { problem, layout, solution: best }: Solved<Layout>, ask: Ask): ForcedProject {
  const {
    shares,
    portfolio: { projects },
  } = layout;
  const solution = ask({ ...problem, lower: problem.lower.with(shares[project], 1) });
  const answer = { name: projects[project].name, ...whatIf(solution) };
  if (!hasPlan(solution)) return answer;
  const displaced = projects.filter((_, at) => solution.values[shares[at]] < best.values[shares[at]] - SHARE_NOISE);
  const cost = difference(best.objective, solution.objective);
  return { ...answer, cost, displaces: displaced.map(({ name }) => name) };
}

function whatIf(solution: Solution): WhatIf {
  return hasPlan(solution) ? { status: solution.status, npv: tidy(solution.objective) } : { status: solution.status };
}
