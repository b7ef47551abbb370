import { loadScenario } from "@kilter/files";
import { loadPlanner } from "@kilter/run/planners";
import { refuseFile } from "../faults.js";
import type { PlanFlags } from "../flags.js";
import { carryOut } from "../job.js";
import { scenarioJob } from "../scenario-job.js";
import { modelKindOf } from "../solve/kinds.js";

export async function plan(file: string, flags: PlanFlags): Promise<void> {
  if (modelKindOf(file)) refuseFile(file, 'is a model file and not a scenario; use "kilter solve"');
  await carryOut(scenarioJob(await loadScenario(file, { plannerFor: loadPlanner }), flags.explore), flags);
}
