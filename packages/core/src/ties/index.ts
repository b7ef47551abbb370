export { breakTies, type TieOptions } from "./break-ties.js";
