export type { Method, SolveOptions, Step } from "./options.js";
export { solve } from "./solve.js";
