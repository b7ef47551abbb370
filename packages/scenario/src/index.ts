export { type Fault, InputError } from "@kilter/core";
export * from "./fields.js";
export * from "./horizon.js";
export * from "./planner.js";
export * from "./report.js";
export * from "./result.js";
export * from "./rules.js";
export * from "./words.js";
