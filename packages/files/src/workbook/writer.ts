import type { Planner } from "@kilter/scenario";
import type { Sheet } from "write-excel-file/universal";
import type { Fields } from "../data.js";
import { shapeOf } from "../shape.js";
import { guideRows } from "./guide.js";
import type { Entry } from "./layout.js";
import { GUIDE_SHEET } from "./sheets.js";

/** A valid scenario as an .xlsx workbook that `loadScenario` reads back, with a guide to every field. */
export async function writeWorkbook(scenario: unknown, planner: Planner): Promise<Uint8Array> {
  const { $schema: _, ...fields } = scenario as Fields;
  const data = { planner: planner.name, ...fields };
  const shape = shapeOf(planner.jsonSchema());
  const { Layout } = await import("./layout.js");
  const { sheets } = new Layout(data, shape);
  sheets.set(GUIDE_SHEET, [...guideRows(shape)]);
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const blob = await writeXlsxFile([...sheets].map(([name, rows]) => sheetOf(name, rows))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

const HEADER_STYLE = { fontWeight: "bold", backgroundColor: "#E8EEF4" } as const;

function sheetOf(name: string, rows: readonly Entry[][]): Sheet<Blob> {
  const columns = new Map<string, { rank: number; width: number }>();
  for (const [header, value, rank = 0] of rows.flat())
    columns.set(header, { rank, width: Math.max(columns.get(header)?.width ?? header.length, String(value).length) });
  const ordered = [...columns].sort(([, a], [, b]) => a.rank - b.rank);
  const cellsOf = (row: readonly Entry[]) => {
    const values = new Map(row.map(([header, value]) => [header, typeof value === "string" ? escaped(value) : value]));
    return ordered.map(([header]) => values.get(header) ?? null);
  };
  return {
    sheet: name,
    stickyRowsCount: 1,
    columns: ordered.map(([, { width }]) => ({ width: Math.min(Math.max(width + 2, 10), 100) })),
    data: [ordered.map(([value]) => ({ value: escaped(value), ...HEADER_STYLE })), ...rows.map(cellsOf)],
  };
}

/** In a workbook `_x0041_` stands for "A", unless its first sign is itself written in that way. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}
