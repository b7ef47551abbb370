// @kilter/core/table: models as YALPS and javascript-lp-solver write them, a table of variables by attributes.

import type { SolveOptions } from "./driver/options.js";
import type { Conflict } from "./model/explanation.js";
import { described } from "./model/expression.js";
import { InputError, refuse } from "./model/input-error.js";
import { LIMIT_WORDS, nearestName, refuseMisnamed } from "./model/mistakes.js";
import { Model, type Row } from "./model/model.js";
import type { Sense } from "./model/problem.js";
import { hasPlan, type Solution } from "./model/solution.js";
import { solve } from "./solve.js";

/** An object, a map or a list of pairs. */
export type Keyed<Key, Value> = Iterable<readonly [Key, Value]> | Readonly<Partial<Record<Key & PropertyKey, Value>>>;

/** `true` for every variable, a list or set of their keys, or an object or map with a truthy value for each. */
export type Selection<Key> = boolean | Iterable<Key> | Keyed<Key, boolean | number>;

export interface TableLimit {
  readonly min?: number;
  readonly max?: number;
  /** In place of both. */
  readonly equal?: number;
}

export interface TableModel<VariableKey = string, AttributeKey = string> {
  /** The default follows the library: "maximize" beside `objective`, and "min" beside `optimize`. */
  readonly direction?: string;
  readonly opType?: string;
  /** The attribute to optimise. Without one, any solution will do. */
  readonly objective?: AttributeKey;
  readonly optimize?: AttributeKey;
  readonly constraints: Keyed<AttributeKey, TableLimit>;
  readonly variables: Keyed<VariableKey, Keyed<AttributeKey, number>>;
  readonly integers?: Selection<NoInfer<VariableKey>>;
  readonly ints?: Selection<NoInfer<VariableKey>>;
  readonly binaries?: Selection<NoInfer<VariableKey>>;
  /** Variables that may be negative. */
  readonly unrestricted?: Selection<NoInfer<VariableKey>>;
  /** Milliseconds, and a relative gap. They may also stand in `options`. */
  readonly timeout?: number;
  readonly tolerance?: number;
  readonly options?: Pick<TableOptions, "timeout" | "tolerance">;
}

/** Those of `solve`, and the two that the other libraries share. */
export interface TableOptions extends Omit<SolveOptions, "lazy"> {
  readonly timeout?: number;
  readonly tolerance?: number;
}

export interface TableSolution<VariableKey = string> {
  readonly status: Solution["status"];
  /** NaN without a solution, and ±Infinity if the model is unbounded. */
  readonly objective: number;
  /** Every variable's value by its name; empty without a solution. */
  readonly values: Readonly<Record<string, number>>;
  /** Those that are not 0, by their own keys and in their order. */
  readonly variables: [VariableKey, number][];
  /** By constraint: the change of the objective when its limit rises by one. */
  readonly duals: Readonly<Record<string, number>>;
  /** The limits that cannot hold together, if the model is infeasible. */
  readonly conflict?: Conflict;
  /** What `solve` returned. */
  readonly solution: Solution;
}

const MODEL_WORDS = {
  direction: ["sense"],
  opType: [],
  objective: [],
  optimize: ["optimise"],
  integers: ["int"],
  ints: [],
  binaries: ["binary", "bins"],
  unrestricted: ["free"],
};

export function solveTable<VariableKey = string, AttributeKey = string>(
  table: TableModel<VariableKey, AttributeKey>,
  options: TableOptions = {},
): TableSolution<VariableKey> {
  const { model, keys, rows } = modelOf(table as TableModel<unknown, unknown>);
  const { timeout = table.options?.timeout || table.timeout || undefined, ...rest } = options;
  const { tolerance = table.tolerance || table.options?.tolerance, ...own } = rest;
  const solution = solve(model, { timeLimitMs: timeout, gap: tolerance || undefined, ...own });
  const { status } = solution;
  if (!hasPlan(solution)) {
    const objective = status === "unbounded" ? (model.sense === "maximize" ? Infinity : -Infinity) : NaN;
    const conflict = solution.status === "infeasible" ? solution.conflict : undefined;
    return { status, objective, values: {}, variables: [], duals: {}, conflict, solution };
  }
  const values = keys.map((key, place): [VariableKey, number] => [key as VariableKey, solution.values[place] + 0]);
  const dualOf = (own: readonly Row[]) => own.reduce((total, row) => total + solution.duals[row], 0);
  return {
    status,
    objective: solution.objective,
    values: Object.fromEntries(values.map(([key, value], place) => [nameOf(key, place), value])),
    variables: values.filter(([, value]) => value !== 0),
    duals: Object.fromEntries([...rows].map(([key, own], place) => [nameOf(key, place), dualOf(own)])),
    solution,
  };
}

function modelOf(table: TableModel<unknown, unknown>) {
  refuse([(typeof table !== "object" || table === null) && `Expected a model, not ${described(table)}`]);
  refuseMisnamed(table, MODEL_WORDS, () => "The model");
  const model = new Model(senseOf(table));
  const rows = new Map<unknown, Row[]>();
  for (const [key, limit] of pairsOf(table.constraints, "constraints"))
    rows.set(key, [...(rows.get(key) ?? []), ...addRows(model, nameOf(key, rows.size), limit)]);

  const variables = pairsOf(table.variables, "variables").map(([key, given], place) => {
    const name = nameOf(key, place);
    return { key, name, attributes: new Map(pairsOf(given, `The variable "${name}"`)) };
  });
  const keys = variables.map(({ key }) => key);
  const chosen = (field: "integers" | "ints" | "binaries" | "unrestricted") => selected(table[field], keys, field);
  const [integers, ints, binaries, free] = [
    chosen("integers"),
    chosen("ints"),
    chosen("binaries"),
    chosen("unrestricted"),
  ];
  const objective = table.objective ?? table.optimize;
  const isAttribute = objective === undefined || variables.some(({ attributes }) => attributes.has(objective));
  if (!isAttribute && variables.length > 0 && !keys.includes(objective))
    throw new InputError(
      typeof objective === "object"
        ? "The objective must be one attribute; solveInOrder takes several"
        : `No variable has the objective "${objective}"${suggestion(
            objective,
            variables.flatMap(({ attributes }) => [...attributes.keys()]),
          )}`,
    );

  for (const { key, name, attributes } of variables) {
    const integer = integers.has(key) || ints.has(key) || binaries.has(key);
    const range = binaries.has(key) ? { max: 1 } : { min: free.has(key) ? -Infinity : 0 };
    const cost = isAttribute ? numberOf(attributes.get(objective) ?? 0, name, objective) : Number(key === objective);
    const variable = model.variable(name, { ...range, cost, integer });
    for (const [attribute, amount] of attributes)
      for (const row of rows.get(attribute) ?? []) model.addTerm(row, numberOf(amount, name, attribute), variable);
  }
  return { model, keys, rows };
}

function senseOf({ direction, opType, optimize }: TableModel<unknown, unknown>): Sense {
  const word = direction ?? opType ?? (optimize === undefined ? "max" : "min");
  if (/^max(imi[sz]e)?$/.test(word)) return "maximize";
  if (/^min(imi[sz]e)?$/.test(word)) return "minimize";
  throw new InputError(`The direction must be "maximize" or "minimize" ("max" or "min"), not ${described(word)}`);
}

/** Crossed limits get a row each: they make the model infeasible, and are no error. */
function addRows(model: Model, name: string, limit: TableLimit): Row[] {
  const owner = `The constraint "${name}"`;
  refuse([
    (typeof limit !== "object" || limit === null) &&
      `${owner} must be { min, max } or { equal }, not ${described(limit)}`,
  ]);
  refuseMisnamed(limit, { ...LIMIT_WORDS, equal: ["eq", "equals", "equalto"] }, () => owner);
  refuse([("weight" in limit || "priority" in limit) && `${owner} is soft; write it on a Model, with a penalty`]);
  const min = numberOf(limit.equal ?? limit.min ?? -Infinity, name, "min");
  const max = numberOf(limit.equal ?? limit.max ?? Infinity, name, "max");
  return (min <= max ? [{ min, max }] : [{ min }, { max }]).map((sides) => model.row(name, [], sides));
}

function pairsOf<Value>(keyed: Keyed<unknown, Value>, what: string): (readonly [unknown, Value])[] {
  const wrong = () => new InputError(`${what} must be an object, a map or a list of pairs`);
  if (typeof keyed !== "object" || keyed === null) throw wrong();
  const pairs = Symbol.iterator in keyed ? [...(keyed as Iterable<readonly [unknown, Value]>)] : Object.entries(keyed);
  if (!pairs.every(Array.isArray)) throw wrong();
  return pairs.filter((pair): pair is [unknown, Value] => pair[1] !== undefined);
}

function selected(selection: Selection<unknown> | undefined, keys: readonly unknown[], field: string): Set<unknown> {
  const known = new Set(keys);
  if (!selection || selection === true) return selection ? known : new Set();
  refuse([typeof selection !== "object" && `${field} must be true, a list or an object, not ${described(selection)}`]);
  const items = Symbol.iterator in selection ? [...(selection as Iterable<unknown>)] : Object.entries(selection);
  const chosen = items.flatMap((item) =>
    Array.isArray(item) && !known.has(item) ? (item[1] ? [item[0]] : []) : [item],
  );
  // Both libraries pass over a name that is no variable, so only one that is nearly a variable's is a mistake.
  const all = new Set(chosen);
  for (const key of chosen.filter((each) => !known.has(each))) {
    const meant = keys.find(
      (each) => !all.has(each) && typeof each === "string" && each.toLowerCase() === `${key}`.trim().toLowerCase(),
    );
    refuse([
      meant !== undefined && `${field} names ${JSON.stringify(key)}, which is no variable; did you mean "${meant}"?`,
    ]);
  }
  return all;
}

/** Numbers in text are common in models that come from forms and sheets. */
function numberOf(value: unknown, name: string, attribute: unknown): number {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  if (typeof number === "number" && !Number.isNaN(number)) return number;
  throw new InputError(`"${name}" needs a number for "${String(attribute)}", not ${described(value)}`);
}

function nameOf(key: unknown, place: number): string {
  return typeof key === "object" ? `#${place}` : String(key);
}

function suggestion(typed: unknown, known: readonly unknown[]): string {
  const nearest = nearestName(String(typed), new Set(known.map(String)));
  return nearest ? `; did you mean "${nearest}"?` : "";
}
