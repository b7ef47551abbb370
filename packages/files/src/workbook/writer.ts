import type { Planner } from "@kilter/scenario";
import type { Sheet } from "write-excel-file/node";
import type { Fields } from "../data.js";
import { Draft } from "../draft.js";
import { type Shape, shapeOf } from "../shape.js";
import { type Entry, Layout } from "./layout.js";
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

function sheetOf(name: string, rows: readonly Entry[][]): Sheet<Buffer> {
  const columns = new Map<string, { rank: number; width: number }>();
  for (const [header, value, rank = 0] of rows.flat())
    columns.set(header, { rank, width: Math.max(columns.get(header)?.width ?? header.length, String(value).length) });
  const ordered = [...columns].sort(([, a], [, b]) => a.rank - b.rank);
  const cellsOf = (row: readonly Entry[]) => {
    const values = new Map(row.map(([header, value]) => [header, value]));
    return ordered.map(([header]) => values.get(header) ?? null);
  };
  return {
    sheet: name,
    stickyRowsCount: 1,
    columns: ordered.map(([, { width }]) => ({ width: Math.min(Math.max(width + 2, 10), 100) })),
    data: [ordered.map(([value]) => ({ value, ...HEADER_STYLE })), ...rows.map(cellsOf)],
  };
}

/** A row for every field that the planner takes, used or not. */
function* guide(holder: Shape, sheet: string, prefix: string): Generator<Entry[]> {
  const fields = [...(holder.fields ?? [])].filter(([field]) => field !== "$schema");
  const tables: [Shape, string][] = [];
  for (const [field, shape] of fields) {
    const entry = shape.items?.fields ? shape.items : shape.named?.fields && shape.named;
    const takes = entry ? "a sheet" : whatItTakes(shape);
    const required = holder.required?.includes(field) ? "yes" : "";
    yield Object.entries({ sheet, field: prefix + field, required, takes, meaning: shape.description });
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
