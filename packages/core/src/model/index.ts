export type { Basis } from "./basis.js";
export { Deadline, type TimeLimit } from "./deadline.js";
export type { Concession, Conflict, Growth, Relaxation, Requirement } from "./explanation.js";
export { type Fault, InputError } from "./input-error.js";
export { Model, type Row, type RowLimit, type Term, type Variable, type VariableOptions } from "./model.js";
export type { Condition, Problem, Sense } from "./problem.js";
export type { Imprecise, Infeasible, Solution, SolvedPlan, Stopped, Unbounded } from "./solution.js";
export { hasPlan, relativeGap } from "./solution.js";
export type { Claim, Effort, Progress, ProgressListener, Solver, SolverSettings } from "./solver.js";
