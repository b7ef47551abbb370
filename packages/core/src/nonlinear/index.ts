export type { Product } from "../model/product.js";
export {
  type BilinearOptions,
  type BilinearPlan,
  type BilinearSolution,
  solveBilinear,
} from "./bilinear/solve-bilinear.js";
export { type CurveInput, type CurveLevel, type CurveProduct, type Polyline, polylineAt } from "./curves/product.js";
export { type CurveOptions, solveCurveProducts } from "./curves/solve-curve-products.js";
export { checkDerivatives, type DerivativeFault } from "./derivatives.js";
export type { Element } from "./element.js";
export {
  type NonlinearOptions,
  type NonlinearPlan,
  type NonlinearSolution,
  solveNonlinear,
} from "./solve-nonlinear.js";
