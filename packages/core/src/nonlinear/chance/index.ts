export { approximateMargins } from "./approximation.js";
export { type Margin, tangentAt } from "./margin.js";
export { normalQuantile } from "./normal.js";
export { solveWithMargins } from "./solve-with-margins.js";
