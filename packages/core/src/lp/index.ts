export type { Participant, PrimalStep } from "./primal-step.js";
export { type Range, type RangeOptions, type Ranges, rangesOf } from "./ranges.js";
