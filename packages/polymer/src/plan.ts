import { solve } from "@kilter/core";
import { conclude, mainLimits, type PlanResult, type Run } from "@kilter/scenario";
import { chainOf } from "./chain.js";
import { explain } from "./explain.js";
import { buildModel } from "./model/index.js";
import { pricedPlan } from "./pricing.js";
import type { PolymerScenario } from "./schema.js";
import type { PolymerPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

export function plan(scenario: PolymerScenario, run: Run): PlanResult<PolymerPlan> {
  const chain = chainOf(scenario);
  const model = buildModel(chain);
  const solution = solve(model.problem, mainLimits(run, model.problem.integer !== undefined));
  const result = conclude(solution, {
    warnings: warningsOf(chain),
    plan: (solved) => pricedPlan(chain, model, solved, run),
    explain: (infeasible) => explain(chain, model, infeasible, run),
  });
  if (!("plan" in result) || !model.problem.integer) return result;
  // A search that ends early may leave a plant running that makes nothing, and the plan does not pay for that.
  const objective = result.plan.cost.total;
  return { ...result, objective, bound: Math.min(result.bound, objective) };
}
