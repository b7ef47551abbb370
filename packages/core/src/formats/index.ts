export {
  readAssignment,
  readDimacs,
  readMaxFlow,
  readMinCostFlow,
  readShortestPaths,
} from "./dimacs/read.js";
export type { DimacsSource } from "./dimacs/source.js";
export { writeDimacs } from "./dimacs/write.js";
export { readLp } from "./lp/read-lp.js";
export { writeLp } from "./lp/write-lp.js";
export { readMps } from "./mps/read-mps.js";
export { writeMps } from "./mps/write-mps.js";
export { exportWarnings } from "./portability.js";
