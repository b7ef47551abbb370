// @kilter/core/nonlinear: smooth and bilinear objectives, and rows that hold with a margin.
export * from "./nonlinear/chance/index.js";
export * from "./nonlinear/index.js";
