export * from "./analysis/index.js";
export * from "./driver/index.js";
export * from "./formats/index.js";
export type { SparseMatrix } from "./linalg/matrix.js";
export * from "./lp/index.js";
export * from "./model/index.js";
export * from "./network/index.js";
export * from "./proof/index.js";
export { solve } from "./solve.js";
