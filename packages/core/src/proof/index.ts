export { checkFeasible } from "./feasible.js";
export { checkInfeasible } from "./infeasible.js";
export { checkOptimum } from "./optimum.js";
export { checkUnbounded } from "./unbounded.js";
export type { Verdict } from "./verdict.js";
