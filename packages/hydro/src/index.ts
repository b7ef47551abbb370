export { starter } from "./examples.js";
export { type HydroScenario, hydroSchema } from "./schema.js";
