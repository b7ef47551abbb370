import { type JsonSchema, type Path, valueAt } from "@kilter/scenario";
import { isFields } from "./data.js";

/** What a field may hold, from the planner's JSON Schema. The alternatives of a union stand side by side. */
export interface Shape {
  readonly description: string;
  readonly scalar?: "number" | "text" | "boolean";
  /** Whether its description, or that of what holds it, gives it in percent. */
  readonly inPercent: boolean;
  /** The keywords that it takes. */
  readonly choices?: readonly string[];
  /** A list of these. */
  readonly items?: Shape;
  /** Whether that list has a number for each period. */
  readonly series?: boolean;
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
  return Object.assign(
    { description, inPercent },
    ...anyOf.map(inner),
    scalar && { scalar },
    choices.length > 0 && { choices },
    isFields(items) && { items: inner(items) },
    schema["x-series"] === true && { series: true },
    isFields(additionalProperties) && { named: inner(additionalProperties) },
    properties && {
      fields: new Map(Object.entries(properties).map(([key, field]) => [key, inner(field as object)])),
      required: required ?? [],
    },
  );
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

/** Whether `{ file, … }` may stand in for it. */
export function takesFile(shape: Shape): boolean {
  return isRecords(shape) || isNumberList(shape);
}

export interface Visit {
  readonly path: Path;
  readonly shape: Shape;
  readonly value: unknown;
}

/** Every field that the data has or, in the objects that it has, could have; each before those inside it. */
export function* visit(value: unknown, shape: Shape, path: Path = []): Generator<Visit> {
  yield { path, shape, value };
  if (Array.isArray(value) && shape.items?.fields)
    for (const [index, item] of value.entries()) yield* visit(item, shape.items, [...path, index]);
  if (isFields(value) && shape.named)
    for (const [key, item] of Object.entries(value)) yield* visit(item, shape.named, [...path, key]);
  if (shape.fields && (value === undefined || isFields(value)))
    for (const [key, field] of shape.fields) yield* visit(valueAt(value, [key]), field, [...path, key]);
}
