export * from "./two-stage.js";
