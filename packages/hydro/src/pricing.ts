// What more water would add to the best plan.
import { Marginals, type SolvedPlan } from "@kilter/core";
import { type Run, supplyValue } from "@kilter/scenario";
import type { HydroModel } from "./model/index.js";
import { readPlan } from "./reading.js";
import type { HydroPlan } from "./types.js";

/** The plan with its water values. */
export function pricedPlan(model: HydroModel, solution: SolvedPlan, run: Run): HydroPlan {
  if (solution.prices === "none") return readPlan(model, solution.values);
  const marginals = new Marginals(model.problem, solution, run.limits());
  const waterValues = model.dams.map(({ balance }) => balance.map((row) => supplyValue(marginals, solution, row)));
  return readPlan(model, solution.values, waterValues);
}
