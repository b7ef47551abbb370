export { readLp } from "./lp/read-lp.js";
export { writeLp } from "./lp/write-lp.js";
export { readMps } from "./mps/read-mps.js";
export { writeMps } from "./mps/write-mps.js";
