import type { Infeasible } from "@kilter/core";
import { diagnose, type Impossibility, type Run } from "@kilter/scenario";
import type { FinancingModel } from "./model/index.js";
import type { Portfolio } from "./portfolio.js";
import { readPlan } from "./reading.js";
import { requirementsOf } from "./requirements.js";
import type { FinancingPlan } from "./types.js";

export function explain(
  portfolio: Portfolio,
  model: FinancingModel,
  solution: Infeasible,
  run: Run,
): Impossibility<FinancingPlan> {
  const { sentences, values } = diagnose(model.problem, solution, requirementsOf(portfolio, model), run);
  return { ...sentences, nearest: values && readPlan(portfolio, model, values) };
}
