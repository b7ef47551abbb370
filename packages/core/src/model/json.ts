// JSON has no typed arrays and no infinity. `toJson` writes lists, and "Infinity" as text. The readers also take what
// `JSON.stringify` makes of the same data: objects keyed by place, and null for an infinite limit.

import type { SparseMatrix } from "../linalg/matrix.js";
import { InputError } from "./input-error.js";
import type { Problem } from "./problem.js";
import type { Solution } from "./solution.js";

type Data = Readonly<Record<string, unknown>>;

export function toJson(data: Problem | Solution): string {
  return JSON.stringify(data, (_, value: unknown) => {
    if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
    return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  });
}

/** Takes the text or what `JSON.parse` made of it. Whatever takes the problem next checks it. */
export function problemFromJson(json: unknown): Problem {
  const data = dataOf(json, "problem");
  return revived(data, {
    costs: floats(NaN),
    lower: floats(-Infinity),
    upper: floats(Infinity),
    rowLower: floats(-Infinity),
    rowUpper: floats(Infinity),
    integer: bytes,
    stages: indices,
    groups: indices,
    matrix: matrixOf,
    quadratic: matrixOf,
  });
}

export function solutionFromJson(json: unknown): Solution {
  const data = dataOf(json, "solution");
  if (typeof data.status !== "string") throw new InputError("The JSON of a solution needs its status");
  const list = floats(NaN);
  return revived(data, {
    bound: (bound) => numberOf(bound, NaN),
    ...{ values: list, activities: list, duals: list, reducedCosts: list, certificate: list, ray: list },
    basis: (basis) => revived(dataOf(basis, "basis"), { variables: bytes, rows: bytes }),
    relaxation: (relaxation) => revived(dataOf(relaxation, "relaxation"), { values: list }),
  });
}

function dataOf(json: unknown, kind: string): Data {
  let data = json;
  try {
    if (typeof json === "string") data = JSON.parse(json);
  } catch (error) {
    throw new InputError(`The ${kind} is not JSON: ${(error as Error).message}`);
  }
  if (typeof data !== "object" || data === null) throw new InputError(`The JSON of a ${kind} must be an object`);
  return data as Data;
}

function revived<Result>(data: Data, readers: Readonly<Record<string, (value: unknown) => unknown>>): Result {
  const present = Object.entries(readers).filter(([field]) => data[field] !== undefined);
  return { ...data, ...Object.fromEntries(present.map(([field, read]) => [field, read(data[field])])) } as Result;
}

function matrixOf(json: unknown): SparseMatrix {
  return revived(dataOf(json, "matrix"), { start: indices, index: indices, value: floats(NaN) });
}

function floats(ifNull: number): (list: unknown) => Float64Array {
  return (list) => Float64Array.from(Object.values(dataOf(list, "list")), (value) => numberOf(value, ifNull));
}

function indices(list: unknown): Int32Array {
  return exactly(Int32Array, list);
}

function bytes(list: unknown): Uint8Array {
  return exactly(Uint8Array, list);
}

/** A typed array would silently cut a fraction, or wrap a number that is too large. */
function exactly<List extends Int32Array | Uint8Array>(Kind: new (from: Float64Array) => List, list: unknown): List {
  const numbers = floats(NaN)(list);
  const whole = new Kind(numbers);
  const wrong = numbers.findIndex((number, place) => number !== whole[place]);
  if (wrong >= 0) throw new InputError(`A list of indices or flags in the JSON holds ${numbers[wrong]}`);
  return whole;
}

function numberOf(value: unknown, ifNull: number): number {
  if (value === null) return ifNull;
  return typeof value === "number" || value === "Infinity" || value === "-Infinity" ? Number(value) : NaN;
}
