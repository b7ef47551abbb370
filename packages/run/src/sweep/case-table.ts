import { type Cell, lookUp, type Table, tableOf } from "@kilter/scenario";
import { fieldsOf, type Grid, hasDays, hasVariations } from "./grid.js";
import type { Row } from "./row.js";

const GAIN_CAPTION = "A gain is how much better the objective is than that of the first variation.";

export function figureLabelsOf(rows: readonly Row[]): string[] {
  return [...new Set(rows.flatMap(({ figures = {} }) => Object.keys(figures)))];
}

export function caseTable(grid: Grid, rows: readonly Row[], labels = figureLabelsOf(rows)): Table {
  return tableOf(
    "Cases",
    rows,
    [
      { header: "Case", cell: (row) => row.case },
      ...valueColumns(grid, (row: Row) => row),
      { header: "Day", cell: (row) => row.day, shown: hasDays(grid) },
      { header: "Status", cell: (row) => row.status },
      { header: "Objective", cell: (row) => row.objective },
      { header: "Bound", cell: (row) => row.bound },
      ...labels.map((header) => ({ header, cell: (row: Row) => row.figures?.[header] })),
      { header: "Gain", cell: (row) => row.gain, shown: hasVariations(grid) },
      { header: "Note", cell: (row) => row.note },
    ],
    hasVariations(grid) ? GAIN_CAPTION : undefined,
  );
}

export function valueColumns<Item>(grid: Grid, rowOf: (item: Item) => Row) {
  const cellOf = (value: unknown): Cell =>
    typeof value === "number" ? value : value === undefined ? null : `${value}`;
  return fieldsOf(grid).map((header) => ({
    header,
    cell: (item: Item) => cellOf(lookUp(rowOf(item).values, header)),
  }));
}
