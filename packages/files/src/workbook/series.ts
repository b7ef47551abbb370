// The sheet of series side by side, one row a period: `prices`, `ownUse`, `Upper.inflow`.
import { type Path, suggestion } from "@kilter/scenario";
import { type Grid, textAt } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import { stepNames } from "../data.js";
import type { Draft } from "../draft.js";
import { tableOf, titleOf } from "../series/table.js";
import { findTimeColumns } from "../series/time-columns.js";
import { isPriceField, type Shape, visit } from "../shape.js";
import { cellsOf, isRemark } from "../tables/header-row.js";
import { unitFault } from "../tables/units.js";
import { findName, isNamed, splitUnit, unquoted } from "../text/names.js";

interface Slot {
  readonly path: Path;
  readonly shape: Shape;
  /** Its path with records by name, and the same without the names of their lists. */
  readonly long: string;
  readonly short: string;
}

/** Every series that the scenario has or could have. */
export function seriesSlots(data: unknown, shape: Shape): Slot[] {
  return slotsOf(data, shape, ({ series }) => series);
}

function slotsOf(data: unknown, root: Shape, isWanted: (shape: Shape) => unknown): Slot[] {
  const slots = [...visit(data, root)].filter((found) => isWanted(found.shape));
  return slots.map(({ path, shape }) => {
    const steps = stepNames(data, path);
    const short = steps.filter((_, depth) => typeof path[depth + 1] !== "number").join(".");
    return { path, shape, long: steps.join("."), short };
  });
}

export function findSlot(slots: readonly Slot[], header: string): Slot | undefined {
  const only = (found: readonly Slot[]) => (found.length === 1 ? found[0] : undefined);
  return (
    slots.find(({ long }) => long === header) ??
    only(slots.filter(({ short }) => short === header)) ??
    slots[
      findName(
        slots.map(({ long }) => long),
        header,
      )
    ] ??
    only(slots.filter(({ short }) => isNamed(header, short)))
  );
}

/** A series under a key that only its header gives, as in `Dry.set.prices`. */
function keyedSlot(holders: readonly Slot[], header: string): Slot | undefined {
  for (const spelling of ["long", "short"] as const) {
    const holder = holders.find((each) => header.startsWith(`${each[spelling]}.`));
    const path = holder && [...holder.path, header.slice(holder[spelling].length + 1)];
    if (path && holder.shape.named) return { path, shape: holder.shape.named, long: header, short: header };
  }
  return undefined;
}

/** Each column becomes a reference to itself, and is then read like a series in any other file. */
export function readSeriesSheet(draft: Draft, grid: Grid, file: string): void {
  if (grid.rows.length < 2) return;
  const table = tableOf(grid);
  const slots = seriesSlots(draft.data, draft.shape);
  const holders = slotsOf(draft.data, draft.shape, ({ named }) => named?.series);
  const shorts = slots.map(({ short }) => short);
  const times = findTimeColumns(table);
  const textsOf = (column: number) => table.rows.map((row) => textAt(row, column));
  for (const [column, labels] of table.labels.entries()) {
    const header = titleOf(table, column);
    const place = { ...grid.place, column: header };
    const cells = cellsOf(column, table.rows);
    if (times.all.includes(column) || isRemark(header) || cells.length === 0) continue;
    const { name, unit } = splitUnit(header);
    const find = (text: string) => keyedSlot(holders, text) ?? findSlot(slots, text);
    // A field's name does not end in brackets, so those hold a unit.
    const slot = labels.length > 0 ? (find(unquoted(name)) ?? find(unquoted(header))) : undefined;
    const fault = slot && unit && !isPriceField(slot.path, slot.shape) && unitFault(unit, slot.shape);
    if (fault) draft.faults.add(place, fault);
    const isTimes = header === "times" && draft.shape.fields?.has("times");
    if (slot) draft.set(slot.path, { file, sheet: grid.place.sheet, column: header }, place);
    else if (isTimes) draft.set(["times"], textsOf(column), place);
    else if (cells.some(isNumeric)) draft.faults.add(place, `unknown series${suggestion(name, shorts)}`);
    else if (!isNamed(header, "period")) draft.warn(place, "this column names no series, and was left out");
  }
}
