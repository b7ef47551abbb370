// Checks that span several fields. Each gives its faults by path; `validate` puts the place in front of the message.

import { type Fault, nearestName } from "@kilter/core";
import { at, type Series } from "./fields.js";
import type { Path } from "./paths.js";
import { formatList, formatNumber } from "./words.js";

/** One concern, such as "lanes join known sites". Keep rules small: one that meets a malformed field ends there. */
export type Rule<Scenario> = (scenario: Scenario) => Iterable<Fault>;

export function* checkSeries(values: number | readonly unknown[] | undefined, periods: number, path: Path) {
  if (Array.isArray(values) && values.length !== periods)
    yield { path, message: `has ${values.length} values, but needs one for each period, which is ${periods}` };
}

export function* checkUniqueNames(items: readonly (string | { readonly name: string })[] | undefined, path: Path) {
  const seen = new Set<string>();
  for (const [index, item] of (items ?? []).entries()) {
    const name = typeof item === "string" ? item : item.name;
    if (seen.has(name)) yield { path: [...path, index], message: `the name "${name}" is used twice` };
    if (name !== undefined) seen.add(name);
  }
}

/** `kind` says what the name should be, as in "plant or warehouse". */
export function* checkKnownName(
  name: string,
  known: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  kind: string,
  path: Path,
) {
  if (!known.has(name)) yield { path, message: `there is no ${kind} "${name}"${suggestion(name, [...known.keys()])}` };
}

/** The same for each entry of a list, or each key of an object. */
export function* checkKnownNames(
  names: readonly string[] | Readonly<Record<string, unknown>> | undefined,
  known: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  kind: string,
  path: Path,
): Iterable<Fault> {
  if (Array.isArray(names))
    for (const [index, name] of names.entries()) yield* checkKnownName(name, known, kind, [...path, index]);
  else if (typeof names === "object")
    for (const name of Object.keys(names)) yield* checkKnownName(name, known, kind, [...path, name]);
}

/** Refuses a minimum above its own maximum, in the first period where it is. */
export function* checkOrder(
  min: Series | undefined,
  max: Series | undefined,
  path: Path,
  [minField, maxField] = ["min", "max"],
) {
  const periods = Math.max(...[min, max].map((values) => (Array.isArray(values) ? values.length : 1)));
  for (let period = 0; period < periods; period++) {
    const [low, high] = [at(min, period, -Infinity), at(max, period, Infinity)];
    if (low > high) {
      const when = periods > 1 ? ` in period ${period + 1}` : "";
      yield { path, message: `${minField} ${formatNumber(low)} is above ${maxField} ${formatNumber(high)}${when}` };
      return;
    }
  }
}

/** The end of a sentence about an unknown name: the nearest known one, or else the choice. */
export function suggestion(typed: string, known: readonly string[]): string {
  const nearest = nearestName(typed, known);
  if (nearest !== undefined) return `; did you mean "${nearest}"?`;
  const quoted = known.map((name) => `"${name}"`);
  return known.length > 0 ? `; known are ${formatList(quoted, 20)}` : "";
}
