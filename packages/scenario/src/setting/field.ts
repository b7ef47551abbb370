// A field is named by a path such as `units.Engine.maxPower`. The scenario's data and its schema say what each step means.
import { InputError } from "@kilter/core";
import { type JsonSchema, lookUp } from "../fields.js";
import { type Path, valueAt } from "../paths.js";
import { suggestion } from "../rules.js";

/** A place in a scenario, which need not be filled in yet. */
export interface Target {
  readonly path: Path;
  readonly takesText: boolean;
}

/** All that a field stands for: one place, or several with `*`. */
export function targetsOf(field: string, scenario: unknown, schema: JsonSchema): Target[] {
  const visit = (rest: string, value: unknown, shapes: readonly JsonSchema[], path: Path): Target[] => {
    const options = Array.isArray(value) ? entryOptions(value) : fieldOptions(value, shapes, scenario);
    const [word, steps] = chosen(rest, options, value) ?? refuse(field, rest, options, value);
    return steps.flatMap((step) => {
      const inner = shapesWithin(shapes, step);
      if (rest === word) return [{ path: [...path, step], takesText: inner.some(({ type }) => type === "string") }];
      return visit(rest.slice(word.length + 1), valueAt(value, [step]), inner, [...path, step]);
    });
  };
  return visit(field, scenario, [schema], []);
}

/** The words that may come next in a path, each with the steps that it takes. */
type Options = Map<string, (string | number)[]>;

/** A name may hold dots itself, so the longest word that fits is meant. */
function chosen(rest: string, options: Options, value: unknown): [string, (string | number)[]] | undefined {
  for (let end = rest.length; end > 0; end = rest.lastIndexOf(".", end - 1)) {
    const steps = stepsFor(rest.slice(0, end), options);
    if (steps) return [rest.slice(0, end), steps];
  }
  if (rest.split(".")[0] !== "*" || typeof value !== "object" || value === null) return undefined;
  return ["*", Array.isArray(value) ? [...value.keys()] : Object.keys(value)];
}

/** Case and spacing count only where they tell two words apart: a table's header may well say "Max power". */
function stepsFor(word: string, options: Options): (string | number)[] | undefined {
  if (options.has(word)) return options.get(word);
  const plain = (text: string) => text.toLowerCase().replace(/[\s_]/g, "");
  const alike = [...options].filter(([other]) => plain(other) === plain(word));
  return alike.length === 1 ? alike[0][1] : undefined;
}

/** An entry goes by its name, by its ends ("Milan to South") or by its number. A name wins over a number. */
function entryOptions(list: readonly unknown[]): Options {
  const options: Options = new Map();
  for (const [index, entry] of list.entries()) {
    const [name, from, to] = ["name", "from", "to"].map((key) => valueAt(entry, [key]));
    const word = name ?? (from !== undefined && to !== undefined ? `${from} to ${to}` : undefined);
    if (word !== undefined) options.set(`${word}`, [...(options.get(`${word}`) ?? []), index]);
  }
  for (const index of list.keys()) if (!options.has(`${index + 1}`)) options.set(`${index + 1}`, [index]);
  return options;
}

/** The schema's fields; or, where the keys are the user's own, a name that the scenario has somewhere. */
function fieldOptions(value: unknown, shapes: readonly JsonSchema[], scenario: unknown): Options {
  if (value !== undefined && typeof value !== "object") return new Map();
  const all = shapes.flatMap(alternatives);
  const declared = all.flatMap(({ properties = {} }) => Object.keys(properties));
  const isOpen = all.some(({ additionalProperties }) => typeof additionalProperties === "object");
  return new Map([...declared, ...(isOpen ? namesIn(scenario) : [])].map((name) => [name, [name]]));
}

function namesIn(value: unknown, names = new Set<string>()): Set<string> {
  if (typeof value === "string") names.add(value);
  else if (Array.isArray(value)) for (const entry of value) namesIn(entry, names);
  else if (typeof value === "object" && value !== null)
    for (const [key, member] of Object.entries(value)) namesIn(member, names.add(key));
  return names;
}

/** How a user would name the field at a path. */
export function fieldName(scenario: unknown, path: Path): string {
  const words = path.map((step, depth) => {
    const name = valueAt(scenario, [...path.slice(0, depth + 1), "name"]);
    return typeof step === "string" ? step : (name ?? step + 1);
  });
  return words.join(".");
}

/** What the schema says of a field that holds a number or a series. */
export interface Field {
  readonly isSeries: boolean;
  readonly isWhole: boolean;
  readonly min: number;
  readonly max: number;
  /** Whether `min` itself is not allowed. */
  readonly isAboveMin: boolean;
}

export function fieldAt(schema: JsonSchema, path: Path): Field {
  const shapes = path.reduce((within, step) => shapesWithin(within, step), [schema]).flatMap(alternatives);
  const [number] = [...shapes, ...shapesWithin(shapes, 0)].filter(
    ({ type }) => type === "number" || type === "integer",
  );
  const { type, minimum = -Infinity, maximum = Infinity, exclusiveMinimum } = number ?? {};
  const isAboveMin = typeof exclusiveMinimum === "number";
  return {
    isSeries: shapes.some(isSeries),
    isWhole: type === "integer",
    min: isAboveMin ? exclusiveMinimum : minimum,
    max: maximum,
    isAboveMin,
  };
}

function isSeries(shape: JsonSchema): boolean {
  return shape["x-series"] === true;
}

/** A copy of the scenario with each series that is a list changed. */
export function mapSeries(
  scenario: unknown,
  schema: JsonSchema,
  change: (values: readonly unknown[]) => unknown,
): unknown {
  const visit = (value: unknown, shapes: readonly JsonSchema[]): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (!Array.isArray(value))
      return Object.fromEntries(
        Object.entries(value).map(([key, member]) => [key, visit(member, shapesWithin(shapes, key))]),
      );
    if (shapes.flatMap(alternatives).some(isSeries) && typeof value[0] === "number") return change(value);
    const inner = shapesWithin(shapes, 0);
    return value.map((member) => visit(member, inner));
  };
  return visit(scenario, [schema]);
}

function shapesWithin(shapes: readonly JsonSchema[], step: string | number): JsonSchema[] {
  return shapes
    .flatMap(alternatives)
    .map((shape) =>
      typeof step === "number" ? shape.items : (lookUp(shape.properties, step) ?? shape.additionalProperties),
    )
    .filter((shape): shape is JsonSchema => typeof shape === "object");
}

function alternatives(shape: JsonSchema): JsonSchema[] {
  return [shape, ...(shape.anyOf ?? shape.oneOf ?? []).flatMap(alternatives)];
}

function refuse(field: string, rest: string, options: Options, value: unknown): never {
  const [word] = rest.split(".");
  const within = field.slice(0, Math.max(0, field.length - rest.length - 1)) || "the scenario";
  const names = [...options.keys()].filter((name) => !/^\d+$/.test(name));
  const hint = () => {
    if (word.includes("[")) return `; write a path with dots, as in ${word.split("[")[0]}.1 for the first entry`;
    const isByNumber = Array.isArray(value) && (names.length === 0 || /^\d+$/.test(word));
    return isByNumber ? `; its entries count from 1 to ${value.length}` : suggestion(word, names);
  };
  throw new InputError(`${field}: ${within} has no "${word}"${hint()}`);
}
