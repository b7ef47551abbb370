import type { Planner } from "@kilter/scenario";
import type { Sheet } from "write-excel-file/node";
import type { Fields } from "../data.js";
import { Draft } from "../draft.js";
import { type Shape, shapeOf } from "../shape.js";
import { Layout, type Value } from "./layout.js";
import { GUIDE_SHEET, SCENARIO_SHEET } from "./sheets.js";

/** A valid scenario as an .xlsx workbook that `loadScenario` reads back, with a guide to every field. */
export async function writeWorkbook(scenario: unknown, planner: Planner): Promise<Uint8Array> {
  const { $schema: _, ...fields } = scenario as Fields;
  const data = { planner: planner.name, ...fields };
  const shape = shapeOf(planner.jsonSchema());
  const { sheets } = new Layout(
    data,
    shape,
    new Draft(
      data,
      () => shape,
      () => ({}),
    ).nameLists(),
  );
  sheets.set(GUIDE_SHEET, [...guide(shape, SCENARIO_SHEET, "")]);
  const { default: writeXlsxFile } = await import("write-excel-file/node");
  return writeXlsxFile([...sheets].map(([name, rows]) => sheetOf(name, rows))).toBuffer();
}

const HEADER_STYLE = { fontWeight: "bold", backgroundColor: "#E8EEF4" } as const;

function sheetOf(name: string, rows: readonly Map<string, Value>[]): Sheet<Buffer> {
  const headers = mergedHeaders(rows);
  const widthOf = (header: string) =>
    rows.reduce((most, row) => Math.max(most, String(row.get(header) ?? "").length), header.length);
  return {
    sheet: name,
    stickyRowsCount: 1,
    columns: headers.map((header) => ({ width: Math.min(Math.max(widthOf(header) + 2, 10), 100) })),
    data: [
      headers.map((value) => ({ value, ...HEADER_STYLE })),
      ...rows.map((row) => headers.map((header) => row.get(header) ?? null)),
    ],
  };
}

/** Every header, each new one right after the header that it follows in its own row. */
function mergedHeaders(rows: readonly Map<string, Value>[]): string[] {
  const headers: string[] = [];
  const known = new Set<string>();
  for (const row of rows) {
    let previous: string | undefined;
    for (const header of row.keys()) {
      if (!known.has(header)) headers.splice(previous === undefined ? 0 : headers.lastIndexOf(previous) + 1, 0, header);
      known.add(header);
      previous = header;
    }
  }
  return headers;
}

/** A row for every field that the planner takes, used or not. */
function* guide(holder: Shape, sheet: string, prefix: string): Generator<Map<string, Value>> {
  const fields = [...(holder.fields ?? [])].filter(([field]) => field !== "$schema");
  const tables: [Shape, string][] = [];
  for (const [field, shape] of fields) {
    const entry = shape.items?.fields ? shape.items : shape.named?.fields && shape.named;
    const takes = entry ? "a sheet" : whatItTakes(shape);
    const required = holder.required?.includes(field) ? "yes" : "";
    yield new Map(Object.entries({ sheet, field: prefix + field, required, takes, meaning: shape.description }));
    if (entry) tables.push([entry, sheet === SCENARIO_SHEET ? prefix + field : `${sheet}.${prefix}${field}`]);
    yield* guide(shape, sheet, `${prefix}${field}.`);
  }
  for (const [entry, name] of tables) yield* guide(entry, name, "");
}

function whatItTakes({ scalar, choices, series, items, named, fields }: Shape): string {
  if (choices) return choices.join(" or ");
  if (fields) return "the fields below";
  const single = { number: "a number", text: "text", boolean: "yes or no", none: "" }[scalar ?? "none"];
  const list = series
    ? "a number a period"
    : items && (items.scalar === "text" ? "names, with commas between" : "numbers");
  return [single, list, named && "values by name, as field.name"].filter(Boolean).join(", or ");
}
