export { type ConflictOptions, findConflict } from "./conflict.js";
export { dualOf } from "./dual.js";
export { leastRelaxation, type RelaxationOptions } from "./relaxation.js";
