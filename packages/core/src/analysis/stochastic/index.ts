export { bendersSolver } from "./benders.js";
export { withFirstStage } from "./held.js";
export * from "./two-stage.js";
