export type { Method, SolveOptions } from "./options.js";
export { solve } from "./solve.js";
