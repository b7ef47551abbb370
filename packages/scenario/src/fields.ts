// The building blocks of a scenario's schema. A schema only judges: it has no defaults and no transforms,
// so a valid scenario is the very object that the user gave, and rules can also look at an invalid one.
import * as z from "zod";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** One number for all periods, or one a period. */
export type Series = number | readonly number[];

export interface Limit<Value = number> {
  readonly min?: Value;
  readonly max?: Value;
}

export const label = z.string().min(1);
export const nonNegative = z.number().min(0);
export const positive = z.number().positive();
export const percent = z.number().min(0).max(100);
export const count = z.number().int().min(0);

/** `x-series` marks, in the JSON Schema, the fields that a file's column can fill period by period. */
export function series(each: z.ZodNumber = z.number()) {
  return z.union([each, z.array(each)]).meta({ "x-series": true });
}

export function limit<Value extends z.ZodType>(value: Value) {
  return z.strictObject({
    min: value.optional().describe("The least allowed"),
    max: value.optional().describe("The most allowed"),
  });
}

/** An object keyed by the user's names. Read it with `lookUp`. */
export function byName<Value extends z.ZodType>(value: Value) {
  return z.record(z.string(), value);
}

/** The fields with which every scenario opens. */
export function headerFields<Name extends string>(planner: Name) {
  return {
    $schema: z.string().optional().describe("Where an editor finds this schema"),
    planner: z.literal(planner).optional().describe("The planner that takes this scenario; a file must name it"),
    format: z.literal(1).optional().describe("The version of the scenario format"),
    name: z.string().optional().describe("The title of the report"),
  };
}

/** The horizon of a planner that schedules against market prices. */
export const marketFields = {
  prices: z.array(z.number()).min(1).meta({ "x-series": true }).describe("The price of a MWh in each period"),
  stepMinutes: positive.optional().describe("The length of a period; default 60"),
  times: z.array(z.string()).optional().describe("When each period starts; a dated price file fills this in"),
};

export function at(values: Series, period: number): number;
export function at(values: Series | undefined, period: number, absent: number): number;
export function at(values: Series | undefined, period: number, absent = Number.NaN): number {
  if (values === undefined) return absent;
  return typeof values === "number" ? values : values[period];
}

/** Reads an object keyed by the user's names, among which "constructor" is a name like any other. */
export function lookUp<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Each item's place in its list, by its name. */
export function placesOf(items: readonly { readonly name: string }[]): Map<string, number> {
  return new Map(items.map(({ name }, place) => [name, place]));
}
