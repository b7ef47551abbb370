// Records that are a number between two names, laid out with one name down the side and the other across the top.
import { type Path, valueAt } from "@kilter/scenario";
import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import { isGap, isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import type { Settings } from "../reference.js";
import type { Shape } from "../shape.js";
import { unquoted } from "../text/names.js";
import { type Column, cellsOf } from "./header-row.js";
import { fieldTarget } from "./headers.js";
import { ValueReader } from "./values.js";

/** The required fields of a record that is a number between two names, as a lane is. */
function matrixFields({ fields, required = [] }: Shape): string[] | undefined {
  const kinds = required.map((field) => fields?.get(field)?.scalar);
  return `${kinds}` === "text,text,number" ? [...required] : undefined;
}

export function isMatrix(columns: readonly Column[], rows: readonly Row[], shape: Shape): boolean {
  const [, ...others] = matrixFields(shape) ?? [];
  const isField = ({ header }: Column) => fieldTarget(header, shape, new Map()) !== undefined;
  const isWords = ({ index }: Column) =>
    cellsOf(index, rows).some((cell) => !isGap(cell)) && !cellsOf(index, rows).some(isNumeric);
  return others.length > 0 && columns.length > 1 && !columns.slice(1).some(isField) && !isWords(columns[1]);
}

/** One record for each filled cell, from the name of its row to the name of its column. */
export function readMatrix(
  draft: Draft,
  grid: Grid,
  [first, ...columns]: readonly Column[],
  rows: readonly Row[],
  path: Path,
  shape: Shape,
  settings: Settings,
): void {
  const [from, to, amount] = matrixFields(shape) ?? [];
  const values = new ValueReader(draft, grid, settings);
  const records = valueAt(draft.data, path) as unknown[];
  for (const row of rows)
    for (const { index, header, place: headerPlace } of columns) {
      const cell = cellAt(row, index);
      const blank = isGap(cell) ? settings.blank : undefined;
      if (cell === "" && blank === undefined) continue;
      const place = { ...headerPlace, line: row.line };
      const value = blank ?? values.read(cell, index, shape.fields?.get(amount) ?? shape, place);
      const record = { [from]: unquoted(textAt(row, first.index)), [to]: unquoted(header), [amount]: value };
      if (!header.startsWith('"')) draft.headerName(header, headerPlace).fields.push([record, to]);
      draft.set([...path, records.length], record, place);
    }
}
