export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { HydroPlan, ReservoirPlan, Spill, SpillCause, TurbineLimit } from "./plan-types.js";
export { hydroPlanner, planHydro } from "./planner.js";
export type { HydroScenario, Plant, Reservoir } from "./schema.js";
