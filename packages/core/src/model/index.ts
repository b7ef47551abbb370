export type { Basis } from "./basis.js";
export { atLeast, atMost, between, type Constraint, equal, type RowHandle } from "./constraint.js";
export type { CurvePoint } from "./curves.js";
export { Deadline, type TimeLimit } from "./deadline.js";
export type { Concession, Conflict, Growth, Relaxation, Requirement, Unexplained } from "./explanation.js";
export { type Amount, type Expression, type Handle, type QuadraticExpression, sum } from "./expression.js";
export type { Axis, Indexed, KeysOf } from "./indexed.js";
export { type Fault, InputError } from "./input-error.js";
export { problemFromJson, solutionFromJson, toJson } from "./json.js";
export { nearestName } from "./mistakes.js";
export {
  Model,
  type OptionsFor,
  type RequireOptions,
  type Row,
  type RowLimit,
  type Term,
  type Variable,
  type VariableOptions,
} from "./model.js";
export type { Condition, Problem, Sense } from "./problem.js";
export type { Reading } from "./reading.js";
export { activitiesAt } from "./rows.js";
export type { Imprecise, Infeasible, Solution, SolvedPlan, Stopped, Unbounded } from "./solution.js";
export { hasPlan, relativeGap } from "./solution.js";
export type { Claim, Effort, Progress, ProgressListener, Solver, SolverSettings } from "./solver.js";
