import { type JsonSchema, type Path, suggestion } from "@kilter/scenario";
import { type Fields, isFields } from "./data.js";
import { Faults } from "./faults.js";
import { type Locator, quote } from "./place.js";
import { isFutures, isRecords, type Shape, shapeOf, takesFile } from "./shape.js";

/** How to read a file. Each settles something that the file may leave open. */
export interface Settings {
  readonly sheet?: string;
  readonly column?: string;
  readonly from?: string;
  readonly to?: string;
  readonly stepMinutes?: number;
  readonly decimal?: "." | ",";
  readonly dateOrder?: "dmy" | "mdy";
  readonly timeZone?: string;
  readonly separator?: string;
  readonly encoding?: string;
  readonly stamps?: "start" | "end";
  readonly unit?: string;
  readonly blank?: number;
  readonly columns?: Readonly<Record<string, string>>;
  readonly ignore?: readonly string[];
  readonly repeats?: "sum";
}

/** What stands on disk in place of a series or a list of records. */
export interface Reference extends Settings {
  readonly file: string | readonly string[];
  readonly join?: Reference;
  readonly field?: string;
  readonly each?: "column" | "day";
}

const text = (description: string) => ({ type: "string", description }) as const;

const TABLE_SETTINGS = {
  file: {
    anyOf: [{ type: "string" }, { type: "array", items: { type: "string" }, minItems: 1 }],
    description: "A CSV file, workbook or market export, relative to the scenario; a list or a * joins several",
  },
  sheet: text("The sheet of a workbook that has several"),
  decimal: { ...text("The decimal mark, where the file leaves it open"), enum: [".", ","] },
  separator: text("What stands between the cells, where the file leaves it open"),
  encoding: text("The encoding of a file that is not UTF-8, UTF-16 or Windows-1252, such as windows-1251"),
  blank: { type: "number", description: "A number for the empty cells of a series or of a record's main field" },
} satisfies Record<string, JsonSchema>;

const COLUMN_SETTINGS = {
  columns: {
    type: "object",
    additionalProperties: { type: "string" },
    description: "The header of each field's column; only these columns are read",
  },
  ignore: { type: "array", items: { type: "string" }, description: "The headers of columns to leave out" },
  repeats: { ...text("Whether rows for the same record, product and period add up"), enum: ["sum"] },
} satisfies Record<string, JsonSchema>;

const RECORD_SETTINGS = {
  ...COLUMN_SETTINGS,
  join: {
    ...objectOf(COLUMN_SETTINGS),
    description: "A second table, matched by name, whose columns are added; only records in both are kept",
  },
} satisfies Record<string, JsonSchema>;

const SERIES_SETTINGS = {
  column: text("The column's header or letter, or the bidding zone"),
  from: text("The first day, as 2025-03-31, on the file's own clock"),
  to: text("The last day, which is included"),
  stepMinutes: { type: "number", minimum: 1, description: "Average or repeat the prices to periods of this length" },
  dateOrder: { ...text("Whether 01/02/2025 has the day or the month first"), enum: ["dmy", "mdy"] },
  timeZone: text("The clock of times that have no offset, such as Europe/Madrid, UTC or +01:00"),
  stamps: { ...text("Whether a time is the start or the end of its period"), enum: ["start", "end"] },
  unit: text("The unit of prices, such as ct/kWh, where the file leaves it open"),
} satisfies Record<string, JsonSchema>;

const FUTURE_SETTINGS = {
  field: text("The series that each future replaces, by its path; default prices"),
  each: { ...text("Whether a future is a column of the table or a day of its history"), enum: ["column", "day"] },
} satisfies Record<string, JsonSchema>;

export type ReferenceKind = "records" | "series" | "futures";

const SETTINGS: Readonly<Record<ReferenceKind, Record<string, JsonSchema>>> = {
  records: RECORD_SETTINGS,
  series: SERIES_SETTINGS,
  futures: { ...RECORD_SETTINGS, ...SERIES_SETTINGS, ...FUTURE_SETTINGS },
};

export function referenceKind(shape: Shape): ReferenceKind {
  return isFutures(shape) ? "futures" : isRecords(shape) ? "records" : "series";
}

export function referenceSchema(kind: ReferenceKind): JsonSchema {
  return objectOf(SETTINGS[kind]);
}

function objectOf(own: Record<string, JsonSchema>): JsonSchema {
  return { type: "object", properties: { ...TABLE_SETTINGS, ...own }, required: ["file"], additionalProperties: false };
}

const shapes: Partial<Record<ReferenceKind, Shape>> = {};

/** The settings that a reference in place of this field takes. */
export function settingsOf(shape: Shape): ReadonlyMap<string, Shape> {
  const kind = referenceKind(shape);
  shapes[kind] ??= shapeOf(referenceSchema(kind));
  return (takesFile(shape) && shapes[kind].fields) || new Map();
}

export function looksLikeReference(value: unknown): value is Fields {
  return (
    isFields(value) && (typeof value.file === "string" || (Array.isArray(value.file) && !value.file.some(isNumber)))
  );
}

/** Whether the data might refer to a file. It needs no schema, so that a plain scenario starts sooner. */
export function mayHaveReferences(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return looksLikeReference(value) || Object.values(value).some(mayHaveReferences);
}

export function checkReference(
  written: Fields,
  settings: ReadonlyMap<string, Shape>,
  path: Path,
  locate: Locator,
): Reference {
  const faults = new Faults();
  const reference: Fields = {};
  const field = path.findLast((step) => !isNumber(step));
  for (const [key, given] of Object.entries(written)) {
    const setting = settings.get(key);
    const value = setting && asTexts(given, setting);
    const fault = setting
      ? settingFault(key, value, setting)
      : `is no setting of this file${suggestion(key, [...settings.keys()])}`;
    if (fault) faults.add(locate([...path, key]), `${field}, ${key}: ${fault}`);
    else if (!setting?.fields) reference[key] = value;
    else
      reference[key] = faults.attempt(() =>
        checkReference(value as Fields, setting.fields ?? settings, [...path, key], locate),
      );
  }
  faults.throwIfAny();
  return reference as unknown as Reference;
}

/** A sheet or a column may be named 2025, and one header may stand for a list of them. */
function asTexts(value: unknown, { scalar, items, named }: Shape): unknown {
  if (named && isFields(value))
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, asTexts(entry, named)]));
  if (items && (Array.isArray(value) || !scalar)) return [value].flat().map((entry) => asTexts(entry, items));
  return scalar === "text" && isNumber(value) ? String(value) : value;
}

function settingFault(
  key: string,
  value: unknown,
  { scalar, choices, items, named, fields }: Shape,
): string | undefined {
  if (key === "stepMinutes")
    return Number.isInteger(value) && Number(value) > 0 ? undefined : "must be a whole number above 0";
  if (scalar === "number") return Number.isFinite(value) ? undefined : "must be a number";
  if (choices) return choices.includes(value as string) ? undefined : `must be ${choices.map(quote).join(" or ")}`;
  if (fields) return looksLikeReference(value) ? undefined : "must be a file reference, such as { file: prices.csv }";
  if (named && !(isFields(value) && Object.keys(value).length > 0))
    return "must give the header of each field, as in { name: Feed, price: Cost }";
  const isList = items && Array.isArray(value) && (value.length > 0 || !scalar);
  const texts = named ? Object.values(value as Fields) : isList ? value : [value];
  return texts.every((entry) => typeof entry === "string" && entry !== "") ? undefined : "must be text, and not empty";
}

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}
