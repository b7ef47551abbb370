import { refuse } from "../model/input-error.js";
import { CENTRAL_DIFFERENCE, DERIVATIVE_MATCH } from "../tolerances.js";
import { type Element, elementName, validateElements } from "./element.js";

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
  return elements.flatMap((element, place) => [...faultsOf(element, place, values)]);
}

function* faultsOf(element: Element, place: number, point: Float64Array): Iterable<DerivativeFault> {
  const x = Float64Array.from(element.variables, (variable) => point[variable]);
  const gradientAt = (at: Float64Array) => {
    const gradient = new Float64Array(x.length);
    element.gradient(at, gradient);
    return gradient;
  };
  const hessian = new Float64Array(x.length ** 2);
  element.hessian?.(x, hessian);

  for (const [row, slope] of gradientAt(x).entries()) {
    const checks = [{ by: [row], given: slope, of: (at: Float64Array) => element.value(at) }];
    for (const column of element.hessian ? x.keys() : [])
      checks.push({ by: [row, column], given: hessian[row * x.length + column], of: (at) => gradientAt(at)[column] });
    for (const { by, given, of } of checks) {
      const { estimated, error } = differentiate(of, x, row);
      if (Math.abs(given - estimated) <= DERIVATIVE_MATCH * Math.abs(estimated) + error) continue;
      const what = by.length === 1 ? `gradient[${row}]` : `hessian[${row * x.length + by[1]}]`;
      const found = `${what} is ${given}, but differences give ${Number(estimated.toPrecision(6))}`;
      yield { element: place, by, given, estimated, message: `${elementName(element, place)}: ${found}` };
    }
  }
}

/** A central difference. Its error is judged by the rounding of its terms and by how it changes with the step. */
function differentiate(of: (x: Float64Array) => number, x: Float64Array, by: number) {
  const step = CENTRAL_DIFFERENCE * (Math.abs(x[by]) || 1);
  const [far, near, ahead, beyond] = [-2, -1, 1, 2].map((steps) => of(x.with(by, x[by] + steps * step)));
  const estimated = (ahead - near) / (2 * step);
  const rounding = (8 * Number.EPSILON * (Math.abs(ahead) + Math.abs(near))) / step;
  return { estimated, error: rounding + Math.abs((beyond - far) / (4 * step) - estimated) };
}
