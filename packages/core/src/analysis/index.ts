export { BREAKPOINT_GAP, type CostLine, costBreakpoint } from "./cost-breakpoint.js";
export { dualOf } from "./dual.js";
export { type ConflictOptions, findConflict } from "./iis/conflict.js";
export { breakTies, type TieOptions } from "./lexicographic/break-ties.js";
export type { Optimum } from "./marginals/active-set.js";
export { Marginals } from "./marginals/marginals.js";
export { type Range, type RangeOptions, type Ranges, rangesOf } from "./ranging.js";
export { leastRelaxation, type RelaxationOptions } from "./relaxation.js";
export { type CeilingOptions, findCeilings, type Switch } from "./switches.js";
