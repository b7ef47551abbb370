import { type JsonSchema, type Path, valueAt } from "@kilter/scenario";
import { type Fields, isFields } from "./data.js";

/** What a field may hold, from the planner's JSON Schema. The alternatives of a union stand side by side. */
export interface Shape {
  readonly description: string;
  readonly scalar?: "number" | "text" | "boolean";
  /** Whether its description, or that of what holds it, gives it in percent. */
  readonly inPercent: boolean;
  /** Whether, beside text, it takes the number of a period. */
  readonly orNumber?: boolean;
  /** The keywords that it takes. */
  readonly choices?: readonly string[];
  /** A list of these. */
  readonly items?: Shape;
  /** Whether that list has a number for each period. */
  readonly series?: boolean;
  /** Whether a header that names both a period and a product means the period, as in records without names. */
  readonly periodFirst?: boolean;
  /** An object of these, keyed by the user's names. */
  readonly named?: Shape;
  /** An object with these fields. */
  readonly fields?: ReadonlyMap<string, Shape>;
  readonly required?: readonly string[];
}

const SCALARS: Readonly<Record<string, Shape["scalar"]>> = {
  number: "number",
  integer: "number",
  string: "text",
  boolean: "boolean",
};

export function shapeOf(schema: JsonSchema, holderInPercent = false): Shape {
  const { description = "", type, anyOf = [], items, properties, additionalProperties, required } = schema;
  const choices = (schema.enum ?? [schema.const]).filter((choice) => typeof choice === "string");
  const scalar = SCALARS[String(type)];
  const inPercent = holderInPercent || description.includes("%");
  // An entry is described by its list, which has the unit.
  const inner = (entry: object) => shapeOf({ description, ...entry }, inPercent);
  const alternatives = anyOf.map(inner);
  const scalars = [...[type].flat().map((each) => SCALARS[String(each)]), ...alternatives.map((each) => each.scalar)];
  const named = isFields(additionalProperties) ? inner(additionalProperties) : undefined;
  const fieldOf = ([key, field]: [string, unknown]): [string, Shape] => {
    const shape = inner(field as object);
    if (shape.series && shape.named && !properties?.name) return [key, { ...shape, periodFirst: true }];
    return [key, key === "period" ? shape : asNames(shape)];
  };
  return Object.assign(
    { description, inPercent },
    ...alternatives,
    scalar && { scalar },
    scalars.includes("text") && scalars.includes("number") && { scalar: "text", orNumber: true },
    choices.length > 0 && { choices },
    isFields(items) && { items: inner(items) },
    schema["x-series"] === true && { series: true },
    named && { named: asNames(named) },
    named?.orNumber && { fields: new Map([["period", named]]), required: [] },
    properties && {
      fields: new Map(Object.entries(properties).map(fieldOf)),
      required: required ?? [],
    },
  );
}

/** Only a period has a number in place of its name. A budget's 2027 is a name. */
function asNames(shape: Shape): Shape {
  return shape.orNumber ? { ...shape, orNumber: false, items: shape.items && asNames(shape.items) } : shape;
}

export function childShape(shape: Shape | undefined, step: string | number): Shape | undefined {
  return typeof step === "number" ? shape?.items : (shape?.fields?.get(step) ?? shape?.named);
}

export function isRecords(shape: Shape): boolean {
  return shape.items?.fields !== undefined;
}

/** The fields of each entry, if it is a list of records or a set of named ones. */
export function entryOf({ items, named }: Shape): Shape | undefined {
  return [items, named].find((entry) => entry?.fields);
}

export function isNumberList(shape: Shape): boolean {
  return shape.items?.scalar === "number";
}

/** The field of a future whose keys are paths into the scenario. */
export const SET = "set";

export function isFutures({ items }: Shape): boolean {
  return items?.fields?.get(SET)?.named !== undefined;
}

/** Whether it is a series of money a MWh, to which a file's prices are converted. */
export function isPriceField(path: Path, { series, description }: Shape): boolean {
  return series === true && (path.at(-1) === "prices" || /\b(a|each|per) MWh/.test(description));
}

/** The list that each record must have, and whose entries may be rows of the record's own table: a rule's terms. */
export function inlineList({ fields, required = [] }: Shape): [field: string, entry: Shape] | undefined {
  const [field, shape] = [...(fields ?? [])].find(([key, each]) => required.includes(key) && isRecords(each)) ?? [];
  return field && shape?.items && fields?.has("name") ? [field, shape.items] : undefined;
}

/** Whether `{ file, … }` may stand in for it. */
export function takesFile(shape: Shape): boolean {
  return isRecords(shape) || isNumberList(shape);
}

export interface Visit {
  readonly path: Path;
  readonly shape: Shape;
  readonly value: unknown;
}

function isSingle({ items, named, fields }: Shape): boolean {
  return !items && !named && !fields;
}

/** Every list and object that the data has or, in the objects that it has, could have; each before those inside it. */
export function* visit(value: unknown, shape: Shape, path: Path = []): Generator<Visit> {
  yield { path, shape, value };
  if (Array.isArray(value) && shape.items?.fields)
    for (const [index, item] of value.entries()) yield* visit(item, shape.items, [...path, index]);
  if (isFields(value) && shape.named && !isSingle(shape.named))
    for (const [key, item] of Object.entries(value)) yield* visit(item, shape.named, [...path, key]);
  if (shape.fields && (value === undefined || isFields(value)))
    for (const [key, field] of shape.fields)
      if (!isSingle(field)) yield* visit(valueAt(value, [key]), field, [...path, key]);
}

/** The objects that stand where a list may, among which are the file references. */
export function objectsForLists(value: unknown, shape: Shape, path: Path = [], found: Visit[] = []): Visit[] {
  if (shape.items && isFields(value)) found.push({ path, shape, value });
  const inner = Array.isArray(value) ? shape.items : shape.named;
  if (typeof value !== "object" || value === null || (!shape.fields && (!inner || isSingle(inner)))) return found;
  for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const [item, own] = [(value as Fields)[step], childShape(shape, step)];
    if (typeof item === "object" && own) objectsForLists(item, own, [...path, step], found);
  }
  return found;
}
