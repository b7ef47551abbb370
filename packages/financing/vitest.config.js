export { default } from "../polymer/vitest.config.js";
