import { refuse } from "../model/input-error.js";
import { isPlaceIn } from "../model/problem.js";

/** A term of the objective that depends on a few variables. `x` holds their values, in the order of `variables`. */
export interface Element {
  /** For messages. */
  readonly name?: string;
  readonly variables: readonly number[];
  value(x: Float64Array): number;
  /** Writes each derivative into `gradient`, which comes filled with 0. */
  gradient(x: Float64Array, gradient: Float64Array): void;
  /** Writes the second derivatives, both triangles, row by row. Without it they are estimated from the gradient. */
  hessian?(x: Float64Array, hessian: Float64Array): void;
}

export function elementName({ name }: Element, place: number): string {
  return name === undefined ? `Element ${place + 1}` : `Element "${name}"`;
}

/** The value, and then the gradient. */
export function outputsOf(element: Element, x: Float64Array): number[] {
  const gradient = new Float64Array(x.length);
  element.gradient(x, gradient);
  return [element.value(x), ...gradient];
}

/** Throws an `InputError` that lists what is wrong with the elements of a function of so many values. */
export function validateElements(point: Float64Array, elements: readonly Element[]): void {
  if (!Array.isArray(elements)) refuse(["Expected a list of elements"]);
  const faults = elements.flatMap((element: Element, place) => {
    if (!Array.isArray(element?.variables)) return [`Element ${place + 1} needs a list of variables`];
    const name = elementName(element, place);
    const missing = (["value", "gradient"] as const).filter((part) => typeof element[part] !== "function");
    const unknown = element.variables.filter((variable) => !isPlaceIn(point, variable));
    return [
      ...missing.map((part) => `${name} needs a ${part} function`),
      ...unknown.map((variable) => `${name} uses variable ${variable}, which does not exist`),
    ];
  });
  refuse(faults);
}
