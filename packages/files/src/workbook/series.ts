// The sheet of series side by side, one row a period: `prices`, `ownUse`, `Upper.inflow`.
import { type Path, suggestion } from "@kilter/scenario";
import { isNumeric } from "../cells/numbers.js";
import { valueAt } from "../data.js";
import type { Draft } from "../draft.js";
import { cellAt, type Grid, textAt } from "../grids/grid.js";
import { tableOf, titleOf } from "../series/table.js";
import { findTimeColumns } from "../series/time-columns.js";
import { type Shape, visit } from "../shape.js";
import { cellsOf, isRemark } from "../tables/header-row.js";
import { unitFault } from "../tables/values.js";
import { findName, isNamed, splitUnit } from "../text/names.js";

interface Slot {
  readonly path: Path;
  readonly shape: Shape;
  /** Its path with records by name, and the same without the names of their lists. */
  readonly long: string;
  readonly short: string;
}

/** Every series that the scenario has or could have. */
export function seriesSlots(data: unknown, shape: Shape): Slot[] {
  const slots = [...visit(data, shape)].filter((found) => found.shape.series);
  return slots.map(({ path, shape }) => {
    const steps = path.map((step, depth) =>
      typeof step === "string" ? step : (valueAt(data, [...path.slice(0, depth + 1), "name"]) ?? step + 1),
    );
    return {
      path,
      shape,
      long: steps.join("."),
      short: steps.filter((_, depth) => typeof path[depth + 1] !== "number").join("."),
    };
  });
}

export function findSlot(slots: readonly Slot[], header: string): Slot | undefined {
  const only = (found: readonly Slot[]) => (found.length === 1 ? found[0] : undefined);
  return (
    slots[
      findName(
        slots.map(({ long }) => long),
        header,
      )
    ] ??
    only(slots.filter(({ short }) => short === header)) ??
    only(slots.filter(({ short }) => isNamed(header, short)))
  );
}

/** Each column becomes a reference to itself, and is then read like a series in any other file. */
export function readSeriesSheet(draft: Draft, grid: Grid, file: string): void {
  if (grid.rows.length < 2) return;
  const table = tableOf(grid);
  const slots = seriesSlots(draft.data, draft.shape);
  const times = findTimeColumns(table);
  for (const [column, labels] of table.labels.entries()) {
    const header = titleOf(table, column);
    const place = { ...grid.place, column: header };
    const cells = cellsOf(column, table.rows);
    if (times.all.includes(column) || isRemark(header) || cells.length === 0) continue;
    const { name, unit } = splitUnit(header);
    const slot = labels.length > 0 ? (findSlot(slots, header) ?? findSlot(slots, name)) : undefined;
    const fault = slot && unit && slot.path.at(-1) !== "prices" && unitFault(unit, slot.shape);
    if (fault) draft.faults.add(place, fault);
    if (slot) draft.set(slot.path, { file, sheet: grid.place.sheet, column: header }, place);
    else if (header === "times" && draft.shape.fields?.has("times"))
      draft.set(
        ["times"],
        table.rows.map((row) => textAt(row, column)),
        place,
      );
    else if (table.rows.some((row) => isNumeric(cellAt(row, column))))
      draft.faults.add(
        place,
        `unknown series${suggestion(
          name,
          slots.map(({ short }) => short),
        )}`,
      );
    else if (!isNamed(header, "period")) draft.warn(place, "this column names no series, and was left out");
  }
}
