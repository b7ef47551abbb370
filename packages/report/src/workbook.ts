import type { Cell, Table } from "@kilter/scenario";
import writeXlsxFile, { type CellObject, type Row, type Sheet } from "write-excel-file/universal";
import { type Document, headerWithUnit, statusWords } from "./document.js";
import { harmless } from "./text/harmless.js";
import { decimalsOf, formatCell } from "./text/numbers.js";
import { widthOf } from "./text/width.js";

// Excel's limits. A table that passes them goes on in further sheets.
const MOST_ROWS = 1_048_575;
const MOST_COLUMNS = 16_384;
const LONGEST_TEXT = 32_767;
const LONGEST_SHEET_NAME = 31;

const SUMMARY_WIDTHS = [34, 18, 60];
const BOLD = { fontWeight: "bold" } as const;
const HEADER = { ...BOLD, wrap: true, alignVertical: "bottom", backgroundColor: "#E8EDF2" } as const;

type NamedSheet = Sheet<Blob> & { sheet: string };

/** Cells hold every digit, and show what the other forms show. */
export async function renderWorkbook(report: Document): Promise<Uint8Array<ArrayBuffer>> {
  // Excel keeps the name "History" for itself.
  const taken = new Set(["history"]);
  const sheets = [summarySheet(report), ...report.tables.flatMap(partsOf).map(tableSheet)];
  const file = writeXlsxFile(sheets.map((each) => ({ ...each, sheet: sheetName(each.sheet, taken) })));
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}

function summarySheet(report: Document): NamedSheet {
  const { title, answer, figures, notes, tables } = report;
  const status = statusWords(report);
  const captions = tables.flatMap((table) => (table.caption ? [`${table.title}: ${table.caption}`] : []));
  const sections = [...notes, { title: "How to read the sheets", lines: captions }];
  const data = [
    [{ ...textCell(title), ...BOLD, fontSize: 16 }],
    status ? [textCell(`${status.name}: ${status.meaning}`)] : [],
    sentenceRow(answer),
    [],
    ...figures.map(({ label, value, unit }) => [
      textCell(label),
      valueCell(value, decimalsOf({ columns: [{ header: label }], rows: [[value]] })[0]),
      unit ? textCell(unit) : null,
    ]),
    ...sections.flatMap(({ title, lines }) =>
      lines.length > 0 ? [[], [{ ...textCell(title), ...BOLD }], ...lines.map(sentenceRow)] : [],
    ),
  ];
  return { sheet: "Summary", data, columns: SUMMARY_WIDTHS.map((width) => ({ width })), showGridLines: false };
}

/** Excel does not fit the height of a row to merged cells. */
function sentenceRow(text: string): Row {
  const height = 16 * Math.ceil((widthOf(text) + 1) / 110);
  return [{ ...textCell(text), columnSpan: SUMMARY_WIDTHS.length, wrap: true, alignVertical: "top", height }];
}

function tableSheet(table: Table): NamedSheet {
  const decimals = decimalsOf(table);
  const headers = table.columns.map(headerWithUnit);
  const sample = table.rows.slice(0, 200);
  const columns = headers.map((header, column) => {
    const widths = sample.map((row) => widthOf(formatCell(row[column], decimals[column])));
    return { width: 3 + Math.min(60, Math.max(Math.min(widthOf(header), 20), ...widths)) };
  });
  const data: Row[] = [
    headers.map((header, column) => ({
      ...textCell(header),
      ...HEADER,
      align: decimals[column] === undefined ? "left" : "right",
    })),
    ...table.rows.map((row) => row.map((cell, column) => valueCell(cell, decimals[column]))),
  ];
  return { sheet: table.title, data, columns, stickyRowsCount: 1 };
}

function partsOf(table: Table): Table[] {
  const parts: Table[] = [];
  for (let left = 0; left < table.columns.length; left += MOST_COLUMNS)
    for (let top = 0; top < table.rows.length; top += MOST_ROWS) {
      const rows = table.rows.slice(top, top + MOST_ROWS).map((row) => row.slice(left, left + MOST_COLUMNS));
      parts.push({ title: table.title, columns: table.columns.slice(left, left + MOST_COLUMNS), rows });
    }
  return parts;
}

function valueCell(cell: Cell, decimals = 0): CellObject | null {
  if (cell === null) return null;
  if (typeof cell === "string") return textCell(cell);
  if (!Number.isFinite(cell)) return { ...textCell(formatCell(cell)), align: "right" };
  return { type: Number, value: cell, format: decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0" };
}

function textCell(text: string): CellObject {
  // Excel would read _x0041_ as the letter A.
  const value = harmless(text)
    .slice(0, LONGEST_TEXT)
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  // The library files its strings in a plain object, where it would find "constructor". It drops the NUL later.
  return { type: String, value: value in Object.prototype ? `${value}\0` : value };
}

function sheetName(title: string, taken: Set<string>): string {
  const legal = harmless(title).replace(/\s*[[\]:*?/\\'"<>&]+\s*/g, " ");
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : "";
    const stem = legal.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/\p{Surrogate}/gu, "");
    const name = (stem.trim() || "Table") + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}
