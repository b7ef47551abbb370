import { solve } from "@kilter/core";
import { conclude, mainLimits, type PlanResult, type Run } from "@kilter/scenario";
import { explain } from "./explain.js";
import { explore } from "./explore.js";
import { buildModel } from "./model/index.js";
import { portfolioOf } from "./portfolio.js";
import { pricedPlan } from "./pricing.js";
import { withRanking } from "./ranking.js";
import type { FinancingScenario } from "./schema.js";
import type { FinancingPlan } from "./types.js";

export function plan(scenario: FinancingScenario, run: Run): PlanResult<FinancingPlan> {
  const portfolio = portfolioOf(scenario);
  const model = buildModel(portfolio);
  return conclude(solve(model.problem, mainLimits(run, model.problem.integer !== undefined)), {
    warnings: [],
    plan: (solution) => ({
      ...withRanking(portfolio, pricedPlan(portfolio, model, solution, run)),
      ...(run.explore && explore(portfolio, model, solution, run)),
    }),
    explain: (solution) => explain(portfolio, model, solution, run),
  });
}
