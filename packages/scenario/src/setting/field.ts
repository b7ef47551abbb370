// A field is named by a path such as `units.Engine.maxPower`. The scenario's data and its schema say what each step means.
import { InputError } from "@kilter/core";
import { lookUp } from "../fields.js";
import { type Path, valueAt } from "../paths.js";
import type { JsonSchema } from "../planner.js";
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
