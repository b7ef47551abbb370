import { type JsonSchema, type Path, suggestion } from "@kilter/scenario";
import { type Fields, isFields } from "./data.js";
import { Faults } from "./faults.js";
import { type Locator, quote } from "./place.js";
import { isRecords, type Shape, shapeOf, takesFile } from "./shape.js";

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
}

/** What stands on disk in place of a series or a list of records. */
export interface Reference extends Settings {
  readonly file: string | readonly string[];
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
} satisfies Record<string, JsonSchema>;

const SERIES_SETTINGS = {
  column: text("The column's header or letter, or the bidding zone"),
  from: text("The first day, as 2025-03-31, on the file's own clock"),
  to: text("The last day, which is included"),
  stepMinutes: { type: "number", minimum: 1, description: "Average or repeat the prices to periods of this length" },
  dateOrder: { ...text("Whether 01/02/2025 has the day or the month first"), enum: ["dmy", "mdy"] },
  timeZone: text("The clock of times that have no offset, such as Europe/Madrid, UTC or +01:00"),
} satisfies Record<string, JsonSchema>;

export function referenceSchema(kind: "records" | "series"): JsonSchema {
  const properties = kind === "series" ? { ...TABLE_SETTINGS, ...SERIES_SETTINGS } : TABLE_SETTINGS;
  return { type: "object", properties, required: ["file"], additionalProperties: false };
}

const SHAPES = { records: shapeOf(referenceSchema("records")), series: shapeOf(referenceSchema("series")) };

/** The settings that a reference in place of this field takes. */
export function settingsOf(shape: Shape): ReadonlyMap<string, Shape> {
  const kind = isRecords(shape) ? "records" : "series";
  return (takesFile(shape) && SHAPES[kind].fields) || new Map();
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

export function checkReference(written: Fields, shape: Shape, path: Path, locate: Locator): Reference {
  const settings = settingsOf(shape);
  const faults = new Faults();
  const reference: Fields = {};
  for (const [key, value] of Object.entries(written)) {
    const setting = settings.get(key);
    // A sheet or a column may be named 2025.
    reference[key] = setting?.scalar === "text" && isNumber(value) ? String(value) : value;
    const fault = setting
      ? settingFault(reference[key], setting)
      : `is no setting of this file${suggestion(key, [...settings.keys()])}`;
    if (fault) faults.add(locate([...path, key]), `${path.findLast((step) => !isNumber(step))}, ${key}: ${fault}`);
  }
  faults.throwIfAny();
  return reference as unknown as Reference;
}

function settingFault(value: unknown, { scalar, choices, items }: Shape): string | undefined {
  if (scalar === "number")
    return Number.isInteger(value) && Number(value) > 0 ? undefined : "must be a whole number above 0";
  if (choices) return choices.includes(String(value)) ? undefined : `must be ${choices.map(quote).join(" or ")}`;
  const texts = items && Array.isArray(value) && value.length > 0 ? value : [value];
  return texts.every((entry) => typeof entry === "string" && entry !== "") ? undefined : "must be text, and not empty";
}

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}
