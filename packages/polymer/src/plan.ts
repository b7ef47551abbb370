import { hasPlan, type SolvedPlan, solve } from "@kilter/core";
import { conclude, type PlanResult, type Run } from "@kilter/scenario";
import { type Chain, chainOf } from "./chain.js";
import { explain } from "./explain.js";
import { buildModel, type PolymerModel, withDecisions } from "./model/index.js";
import { marginalFigures } from "./pricing.js";
import { readPlan } from "./reading.js";
import type { PolymerScenario } from "./schema.js";
import type { PolymerPlan } from "./types.js";

/** A search's share of the time limit. The rest is for the explanations. */
const SEARCH_SHARE = 0.9;

export function plan(scenario: PolymerScenario, run: Run): PlanResult<PolymerPlan> {
  const chain = chainOf(scenario);
  const model = buildModel(chain);
  const solution = solve(model.problem, {
    ...run.limits(model.problem.integer ? SEARCH_SHARE : 1),
    explain: false,
  });
  const result = conclude(solution, {
    warnings: warningsOf(chain),
    plan: (solved) => explainedPlan(chain, model, solved, run),
    explain: (infeasible) => explain(chain, model, infeasible, run),
  });
  if (!("plan" in result) || !model.problem.integer) return result;
  // A search that ends early may leave a plant running that makes nothing, and the plan does not pay for that.
  const objective = result.plan.cost.total;
  return { ...result, objective, bound: Math.min(result.bound, objective) };
}

function explainedPlan(chain: Chain, model: PolymerModel, solution: SolvedPlan, run: Run): PolymerPlan {
  const hasGates = model.gates.length > 0;
  const problem = hasGates ? withDecisions(model, solution.values) : model.problem;
  const optimum = hasGates ? solve(problem, { ...run.limits(), onProgress: undefined, explain: false }) : solution;
  if (!hasPlan(optimum) || optimum.prices === "none") return readPlan(chain, model, solution.values);

  const bare = readPlan(chain, model, optimum.values);
  const prices = hasGates ? "decisions-fixed" : "exact";
  return { ...bare, prices, ...marginalFigures(chain, model, bare, { problem, optimum }, run) };
}

function warningsOf({ plants }: Chain): string[] {
  return plants
    .filter(({ outbound }) => outbound.length === 0)
    .map(({ name }) => `No lane leaves ${name}, so it can make nothing.`);
}
