export type { Method, SolveOptions, Step } from "./options.js";
