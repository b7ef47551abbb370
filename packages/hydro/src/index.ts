export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export { hydroPlanner, planHydro } from "./planner.js";
export type { HydroScenario, Plant, Reservoir } from "./schema.js";
export type { HydroPlan, ReservoirPlan, Spill, SpillCause, TurbineLimit } from "./types.js";
