import { picked } from "../linalg/lists.js";
import { refuse } from "../model/input-error.js";
import { CENTRAL_DIFFERENCE, DERIVATIVE_MATCH } from "../tolerances.js";
import { type Element, elementName, outputsOf, validateElements } from "./element.js";

/** A derivative that disagrees with the differences of what it is the derivative of. */
export interface DerivativeFault {
  /** The element's place in the list. */
  readonly element: number;
  /** One place in the element's `variables` for the gradient, and two for the Hessian. */
  readonly by: readonly number[];
  readonly given: number;
  readonly estimated: number;
  readonly message: string;
}

/**
 * Compares each gradient with central differences of the value, and each Hessian with those of the gradient.
 * The elements must be defined a little to each side of `point`. No faults is an empty list.
 */
export function checkDerivatives(elements: readonly Element[], point: ArrayLike<number>): DerivativeFault[] {
  const values = Float64Array.from(point);
  if (!values.every(Number.isFinite)) refuse(["The point must hold finite numbers"]);
  validateElements(values, elements);
  return elements.flatMap((element, place) => faultsOf(element, place, picked(values, element.variables)));
}

function faultsOf(element: Element, place: number, x: Float64Array): DerivativeFault[] {
  const hessian = new Float64Array(element.hessian ? x.length ** 2 : 0);
  element.hessian?.(x, hessian);

  const faults: DerivativeFault[] = [];
  for (const [row, slope] of outputsOf(element, x).slice(1).entries()) {
    const step = CENTRAL_DIFFERENCE * (Math.abs(x[row]) || 1);
    const around = [-2, -1, 1, 2].map((steps) => outputsOf(element, x.with(row, x[row] + steps * step)));
    const first = row * x.length;
    for (const [output, given] of [slope, ...hessian.subarray(first, first + x.length)].entries()) {
      const [far, near, ahead, beyond] = around.map((outputs) => outputs[output]);
      const estimated = (ahead - near) / (2 * step);
      // The estimate's error is judged by the rounding of its terms, and by how it changes with the step.
      const rounding = (8 * Number.EPSILON * (Math.abs(ahead) + Math.abs(near))) / step;
      const error = rounding + Math.abs((beyond - far) / (4 * step) - estimated);
      if (Math.abs(given - estimated) <= DERIVATIVE_MATCH * Math.abs(estimated) + error) continue;
      const [by, what] =
        output === 0 ? [[row], `gradient[${row}]`] : [[row, output - 1], `hessian[${first + output - 1}]`];
      const found = `${what} is ${given}, but differences give ${Number(estimated.toPrecision(6))}`;
      faults.push({ element: place, by, given, estimated, message: `${elementName(element, place)}: ${found}` });
    }
  }
  return faults;
}
