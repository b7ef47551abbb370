import type { Infeasible } from "@kilter/core";
import { diagnose, type Impossibility, Requirements, type Run } from "@kilter/scenario";
import { buildModel } from "./model/index.js";
import { readPlan } from "./reading.js";
import type { BiogasScenario } from "./schema.js";
import type { BiogasPlan } from "./types.js";

export function explain(scenario: BiogasScenario, solution: Infeasible, run: Run): Impossibility<BiogasPlan> {
  const requirements = new Requirements();
  const model = buildModel(scenario, requirements);
  const { sentences, values } = diagnose(model.problem, solution, requirements, run, model.horizon.name);
  return { ...sentences, nearest: values && readPlan(model, values) };
}
