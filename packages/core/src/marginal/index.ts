export type { Optimum } from "./contacts.js";
export { Marginals } from "./marginals.js";
