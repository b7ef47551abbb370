import { InputError, type JsonSchema, type Path, tidy } from "@kilter/scenario";
import { childOf, placesOf } from "./field.js";

/** What a field is set to. Text such as "x1.1" multiplies it instead. */
export type Value = number | string | boolean;

const FACTOR = /^[x×*]\s*(-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)$/i;

/** A copy of the scenario with one field changed. */
export function changed(scenario: unknown, field: string, value: Value, schema: JsonSchema): unknown {
  const places = placesOf(field, scenario, schema);
  const factor = typeof value === "string" ? FACTOR.exec(value)?.[1] : undefined;
  // A case may be named 2030.
  if (factor === undefined)
    return places.reduce(
      (data, path) => replaced(data, path, (old) => set(old, path.at(-1) === "name" ? `${value}` : value)),
      scenario,
    );

  const filled = places.filter((path) => ["number", "object"].includes(typeof path.reduce(childOf, scenario)));
  if (filled.length === 0) throw new InputError(`${field}: there is no number here to multiply`);
  return filled.reduce((data, path) => replaced(data, path, (old) => multiplied(old, Number(factor))), scenario);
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

function replaced(data: unknown, [step, ...rest]: Path, replace: (old: unknown) => unknown): unknown {
  if (step === undefined) return replace(data);
  const member = replaced(childOf(data, step), rest, replace);
  return Array.isArray(data) ? data.with(Number(step), member) : { ...(data as object), [step]: member };
}
