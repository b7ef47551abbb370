import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import { NumberReader } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { isLabelledTotal, withoutUnits } from "../grids/margins.js";
import type { Settings } from "../reference.js";

/** The rows that hold data: not those of units or remarks, nor a last one that is labelled a total and adds up. */
export function dataRows(
  draft: Draft,
  grid: Grid,
  all: readonly Row[],
  { decimal }: Settings,
  isRecord?: (row: Row) => boolean,
): Row[] {
  const rows = withoutUnits(all).filter((row) => !(row.cells.length === 1 && /^#\s/.test(textAt(row, 0))));
  const [above, last] = [rows.slice(0, -1), rows[rows.length - 1]];
  if (above.length === 0 || !isLabelledTotal(last) || isRecord?.(last)) return rows;
  if (!addsUp(last, above, new NumberReader(grid, decimal))) return rows;
  const fix = "if it is a record, put its name in double quotes";
  draft.warn({ ...grid.place, line: last.line }, `this row of totals was left out; ${fix}`);
  return above;
}

/** Whether any number in the row is the sum of its column, as far as rounding lets one tell. */
function addsUp(total: Row, rows: readonly Row[], numbers: NumberReader): boolean {
  return total.cells.some((cell, column) => {
    const stated = numbers.read(cell, column);
    const sum = rows.reduce((sum, row) => sum + (Number(numbers.read(cellAt(row, column), column)) || 0), 0);
    return typeof stated === "number" && Math.abs(stated - sum) <= 0.005 * Math.abs(sum);
  });
}
