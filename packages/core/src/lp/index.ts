export type { Participant, PrimalStep } from "./simplex/trace/step.js";
