import { InputError } from "@kilter/core";
import type { JsonSchema } from "../fields.js";
import { tidy } from "../numbers.js";
import { valueAt, withValueAt } from "../paths.js";
import { type Target, targetsOf } from "./field.js";

/** What a field is set to. Text such as "x1.1" multiplies it instead. */
export type Value = number | string | boolean;

const FACTOR = /^[x×*]\s*(-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)$/i;

/** A copy of the scenario with one field changed. */
export function withValue(scenario: unknown, field: string, value: Value, schema: JsonSchema): unknown {
  const targets = targetsOf(field, scenario, schema);
  const update = (chosen: readonly Target[], next: (old: unknown, target: Target) => unknown) =>
    chosen.reduce((data, target) => withValueAt(data, target.path, next(valueAt(data, target.path), target)), scenario);
  const factor = typeof value === "string" ? FACTOR.exec(value)?.[1] : undefined;
  // A case may be named 2030 or X2.
  const isText = targets.length > 0 && targets.every(({ takesText }) => takesText);
  if (factor === undefined || isText)
    return update(targets, (old, { takesText }) => (takesText ? `${value}` : set(old, value)));

  const filled = targets.filter(({ path }) => ["number", "object"].includes(typeof valueAt(scenario, path)));
  if (filled.length === 0) throw new InputError(`${field}: there is no number here to multiply`);
  return update(filled, (old) => multiplied(old, Number(factor)));
}

/** A series keeps its length, since that may be what sets the horizon. */
function set(old: unknown, value: Value): unknown {
  return Array.isArray(old) && old.length > 0 && old.every((each) => typeof each === "number")
    ? old.map(() => value)
    : value;
}

function multiplied(value: unknown, factor: number): unknown {
  if (typeof value === "number") return tidy(value * factor);
  if (Array.isArray(value)) return value.map((each) => multiplied(each, factor));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, multiplied(each, factor)]));
}
