import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import { NumberReader } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { isLabelledTotal, isUnitsRow } from "../grids/margins.js";
import type { Settings } from "../reference.js";

/** The rows without one of units under the header, and without totals or remarks at the end. */
export function dataRows(draft: Draft, grid: Grid, all: readonly Row[], settings: Settings): Row[] {
  const rows = [...all];
  if (rows.length > 1 && isUnitsRow(rows[0])) rows.shift();
  const last = rows.at(-1);
  if (
    last &&
    rows.length > 1 &&
    isLabelledTotal(last) &&
    addsUp(last, rows.slice(0, -1), new NumberReader(grid, settings.decimal))
  ) {
    draft.warn(
      { ...grid.place, line: last.line },
      "this row of totals was left out; if it is a record, put its name in double quotes",
    );
    rows.pop();
  }
  return rows.filter((row) => !(row.cells.length === 1 && /^#\s/.test(textAt(row, 0))));
}

/** Whether any number in the row is the sum of its column, as far as rounding lets one tell. */
function addsUp(total: Row, rows: readonly Row[], numbers: NumberReader): boolean {
  return total.cells.some((cell, column) => {
    const stated = numbers.read(cell, column);
    const sum = rows.reduce((sum, row) => sum + (Number(numbers.read(cellAt(row, column), column)) || 0), 0);
    return typeof stated === "number" && Math.abs(stated - sum) <= 0.005 * Math.abs(sum);
  });
}
