export type { LazyRows, Method, SolveOptions, Step } from "./options.js";
export { openSession, type Session, type SessionOptions } from "./session.js";
