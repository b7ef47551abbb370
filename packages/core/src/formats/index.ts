export { readMps } from "./mps/read-mps.js";
