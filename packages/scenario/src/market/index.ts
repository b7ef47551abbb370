// The blocks of planners that schedule machines against power markets.
export * from "./commitment.js";
export * from "./curve.js";
export * from "./shortfall.js";
export * from "./terms.js";
