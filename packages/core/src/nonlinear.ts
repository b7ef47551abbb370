// @kilter/core/nonlinear: smooth and bilinear objectives, and rows that hold with a margin.
export * from "./cutting/index.js";
export * from "./nonlinear/index.js";
