// A sheet of fields down and values across, as the `scenario` sheet is.
import { type Path, suggestion } from "@kilter/scenario";
import { type Cell, columnLetter, type Grid, type Row, textAt, textOf } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import { nameListsOf } from "../name-lists.js";
import { quote } from "../place.js";
import type { Shape } from "../shape.js";
import { isRemark } from "../tables/header-row.js";
import { targetOf } from "../tables/headers.js";
import { unitFault } from "../tables/units.js";
import { ValueReader } from "../tables/values.js";
import { isNamed, slipOf, splitUnit, unquoted } from "../text/names.js";

interface FieldRow {
  readonly line: number;
  readonly field: string;
  readonly values: readonly { readonly cell: Cell; readonly column: number }[];
}

/** The rows under the header "field, value, note", or all rows of a sheet without one. */
export function fieldRows({ rows }: Grid, kind = "field"): FieldRow[] {
  const isFieldHeader = (cell: Cell) =>
    ["field", "setting", "parameter", "key", kind].some((name) => isNamed(textOf(cell), name));
  const at = rows.findIndex(
    ({ cells }) => cells.some(isFieldHeader) && cells.some((cell) => /^(values?|members)$/i.test(textOf(cell))),
  );
  const header: Row | undefined = rows[at];
  const isValues = (column: number) => !header || /^(values?|members|)$/i.test(textAt(header, column));
  return rows.slice(at + 1).map((row) => {
    const first = header ? header.cells.findIndex(isFieldHeader) : row.cells.findIndex((cell) => cell !== "");
    const cells = row.cells.map((cell, column) => ({ cell, column }));
    const values = cells.filter(({ cell, column }) => cell !== "" && column !== first && isValues(column));
    return { line: row.line, field: textAt(row, first).replace(/:$/, ""), values };
  });
}

export function readFields(draft: Draft, grid: Grid, base: Path, shape: Shape): void {
  const reader = new ValueReader(draft, grid, {});
  const known = [...(shape.fields?.keys() ?? [])];
  let hasBegun = false;
  for (const { line, field, values } of fieldRows(grid, base.at(-1)?.toString())) {
    if (values.length === 0 || (isRemark(field) && !shape.named)) continue;
    const places = values.map(({ column }) => ({ ...grid.place, line, column: columnLetter(column) }));
    const target = field === "" ? undefined : targetOf(field, shape, nameListsOf(draft));
    if (!target || target.isCounted) {
      const slip = slipOf(splitUnit(field).name, known);
      // Above the first field there may be a title, an author or a date.
      if (hasBegun || slip)
        draft.faults.add({ ...grid.place, line }, `unknown field ${quote(field)}${suggestion(field, known)}`);
      else draft.warn({ ...grid.place, line }, `${quote(field)} is no field, and was left out`);
      continue;
    }
    hasBegun = true;
    const [path, { items }] = [[...base, ...target.path], target.shape];
    const fault = target.unit && unitFault(target.unit, target.shape);
    if (fault) draft.faults.add(places[0], fault);
    if (values.length > 1 && items) {
      const hole = values.findIndex(({ column }, index) => index > 1 && column > values[index - 1].column + 1);
      if (hole >= 0 && items.scalar === "number")
        draft.faults.add(places[hole], "an empty cell stands before this one, but each period needs a number");
      for (const [index, { cell, column }] of values.entries()) {
        const value =
          items.scalar === "text" ? unquoted(textOf(cell)) : reader.read(cell, column, items, places[index]);
        if (value !== undefined) draft.set([...path, index], value, places[index]);
      }
      continue;
    }
    if (values.length > 1) draft.warn(places[1], `${field} takes one value, so this cell was left out`);
    const value = reader.read(values[0].cell, values[0].column, target.shape, places[0]);
    if (value !== undefined) draft.set(path, value, places[0]);
  }
}

/** A sheet that lists names, one a row, as `periods` may. */
export function readNames(draft: Draft, { rows, place }: Grid, path: Path): void {
  const isHeader = (row: Row) => ["name", String(path.at(-1))].some((name) => isNamed(textAt(row, 0), name));
  for (const [index, row] of rows.slice(rows.findLastIndex(isHeader) + 1).entries())
    draft.set([...path, index], unquoted(textAt(row, 0)), { ...place, line: row.line, column: "A" });
}
