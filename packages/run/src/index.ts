export { loadPlanner, type PlannerName, type PlanOf, plannerNames } from "./planners.js";
export type { Assignment, CaseOptions, Course, Executor } from "./sweep/executor.js";
export { type Axis, type Base, type Grid, gridOf } from "./sweep/grid.js";
export type { Row } from "./sweep/row.js";
export { type SweepOptions, sweep } from "./sweep/sweep.js";
export { sweepReport } from "./sweep/sweep-report.js";
export {
  type AsyncOptions,
  type PlanAsyncOptions,
  Pool,
  type PoolOptions,
  planAsync,
  type SolveAsyncOptions,
  solveAsync,
} from "./threads/pool.js";
