// A partially separable function: its Hessian is a sum of small dense blocks, so products with it are cheap, and a
// block is estimated from as many gradients as it has variables (Griewank and Toint, "On the unconstrained
// optimization of partially separable functions", 1982).
import { type Problem, senseSign } from "../model/problem.js";
import { objectiveOf } from "../proof/products.js";
import { FORWARD_DIFFERENCE } from "../tolerances.js";
import type { Element } from "./element.js";
import { type Objective, writeCosts } from "./objective.js";

/** An element with room for its arguments and answers. */
interface Block {
  readonly element: Element;
  readonly variables: Int32Array;
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  readonly shifted: Float64Array;
  readonly hessian: Float64Array;
}

/** A problem's linear objective plus the elements, as a function to minimise. */
export class ElementSum implements Objective {
  private readonly blocks: Block[];
  private readonly sign: number;

  constructor(
    private readonly problem: Problem,
    elements: readonly Element[],
  ) {
    this.sign = senseSign(problem);
    this.blocks = elements.map((element) => {
      const size = element.variables.length;
      const [x, gradient, shifted, hessian] = [size, size, size, size * size].map((length) => new Float64Array(length));
      return { element, variables: Int32Array.from(element.variables), x, gradient, shifted, hessian };
    });
  }

  evaluate(point: Float64Array, total: Float64Array): number {
    let value = this.sign * objectiveOf(this.problem, point);
    writeCosts(this.problem, total);
    for (const block of this.blocks) {
      const { element, variables, gradient } = block;
      value += this.sign * element.value(load(block, point));
      element.gradient(block.x, gradient.fill(0));
      for (let at = 0; at < variables.length; at++) total[variables[at]] += this.sign * gradient[at];
    }
    return value;
  }

  curveAt(point: Float64Array): void {
    for (const block of this.blocks) {
      const { element, hessian } = block;
      load(block, point);
      if (element.hessian) element.hessian(block.x, hessian.fill(0));
      else this.estimate(block);
      // Infinite curvature, as of x^1.5 at 0, is left to the line search.
      for (let at = 0; at < hessian.length; at++) if (!Number.isFinite(hessian[at])) hessian[at] = 0;
    }
  }

  multiply(vector: Float64Array, product: Float64Array): void {
    for (const { variables, hessian } of this.blocks) {
      const size = variables.length;
      for (let row = 0; row < size; row++) {
        let sum = 0;
        for (let column = 0; column < size; column++) sum += hessian[row * size + column] * vector[variables[column]];
        product[variables[row]] += this.sign * sum;
      }
    }
  }

  /** Forward differences of the gradient, taken towards the inside of the bounds and made symmetric. */
  private estimate({ element, variables, x, gradient, shifted, hessian }: Block): void {
    const size = variables.length;
    element.gradient(x, gradient.fill(0));
    hessian.fill(0);
    for (let row = 0; row < size; row++) {
      const value = x[row];
      const wanted = FORWARD_DIFFERENCE * (1 + Math.abs(value));
      const up = Math.min(wanted, this.problem.upper[variables[row]] - value);
      const down = Math.min(wanted, value - this.problem.lower[variables[row]]);
      const step = up >= down ? up : -down;
      if (step === 0) continue;
      x[row] = value + step;
      element.gradient(x, shifted.fill(0));
      x[row] = value;
      for (let column = 0; column < size; column++) {
        const half = (shifted[column] - gradient[column]) / (2 * step);
        hessian[row * size + column] += half;
        hessian[column * size + row] += half;
      }
    }
  }
}

function load({ variables, x }: Block, point: Float64Array): Float64Array {
  for (let at = 0; at < variables.length; at++) x[at] = point[variables[at]];
  return x;
}
