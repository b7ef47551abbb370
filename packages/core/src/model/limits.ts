// The options of a variable and the limit of a row, as a caller wrote them, with what can only be a mistake refused.

import { described } from "./expression.js";
import { InputError } from "./input-error.js";
import { LIMIT_WORDS, nearestName, refuseMisnamed, type Vocabulary } from "./mistakes.js";

export interface VariableOptions {
  /** Default 0. */
  readonly min?: number;
  /** Default Infinity. */
  readonly max?: number;
  /** Its coefficient in the objective. */
  readonly cost?: number;
  readonly integer?: boolean;
  /** It may also be 0, although its bounds leave 0 out. */
  readonly semicontinuous?: boolean;
  /** Its period, from 0. An integer search uses it to work through a long horizon. */
  readonly stage?: number;
  /** A number from 0 that the variables of one site, unit or recipe share. A search varies them together. */
  readonly group?: number;
}

/** A number is an equation's right-hand side. */
export type RowLimit = number | { readonly min?: number; readonly max?: number };

const VARIABLE_WORDS: Vocabulary = {
  ...LIMIT_WORDS,
  cost: ["obj", "objective"],
  integer: ["int", "isinteger", "integral"],
  semicontinuous: [],
  stage: [],
  group: [],
};

const EQUATION_WORDS = ["equal", "equals", "equalTo", "eq", "exactly"];

export function checkVariableOptions(name: string, options: VariableOptions): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new InputError(`Variable "${name}" takes options such as { min, max, cost }, not ${described(options)}`);
  if (options.max === null)
    throw new InputError(`Variable "${name}" has max: null; for no limit, leave it out or write Infinity`);
  for (const key in options) {
    if (key === "max" || key === "cost" || key === "min" || key === "stage" || key === "group") continue;
    if (key === "binary" && Reflect.get(options, key) === true && !options.integer)
      throw new InputError(`Variable "${name}" has no option "binary"; use model.binary, or { integer: true, max: 1 }`);
    refuseMisnamed(options, VARIABLE_WORDS, () => `Variable "${name}"`);
  }
}

export function checkLimit(name: string, limit: RowLimit): void {
  if (typeof limit === "number") return;
  if (typeof limit !== "object" || limit === null || Array.isArray(limit))
    throw new InputError(`The limit of "${name}" must be a number or { min, max }, not ${described(limit)}`);
  for (const key in limit) {
    if (key === "min" || key === "max" || Reflect.get(limit, key) === undefined) continue;
    const isOpen = limit.min === undefined || limit.max === undefined;
    if (isOpen && EQUATION_WORDS.includes(key))
      throw new InputError(`The limit of "${name}" has no option "${key}"; for an equation, give the number itself`);
    refuseMisnamed(limit, LIMIT_WORDS, () => `The limit of "${name}"`);
    if ("min" in limit || "max" in limit || typeof Reflect.get(limit, key) !== "number") continue;
    const nearest = nearestName(key, ["min", "max"]);
    const hint = nearest ? `did you mean "${nearest}"?` : 'it takes "min" and "max"';
    throw new InputError(`The limit of "${name}" has no option "${key}"; ${hint}`);
  }
}

export function lowerOf(limit: RowLimit): number {
  return typeof limit === "number" ? limit : (limit.min ?? -Infinity);
}

export function upperOf(limit: RowLimit): number {
  return typeof limit === "number" ? limit : (limit.max ?? Infinity);
}
