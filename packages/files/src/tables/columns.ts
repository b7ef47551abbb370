// What each column of a table of records means.

import { suggestion } from "@kilter/scenario";
import type { Cell, Row } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import { parseInterval } from "../cells/stamps.js";
import type { Draft } from "../draft.js";
import { type NameLists, nameListsOf } from "../name-lists.js";
import type { Shape } from "../shape.js";
import { slipOf, splitUnit } from "../text/names.js";
import { type Column, cellsOf } from "./header-row.js";
import { fieldTarget, keyTarget, openFields, periodTarget, type Target, under } from "./headers.js";
import { unitFault } from "./units.js";

export interface ValueColumn extends Column {
  readonly target: Target;
  /** What to say if the header's name occurs nowhere else. */
  readonly doubt?: string;
}

/** The columns that hold values of something of this shape. */
export function valueColumns(
  draft: Draft,
  columns: readonly Column[],
  rows: readonly Row[],
  shape: Shape,
): ValueColumn[] {
  const lists = nameListsOf(draft);
  const found = columns.flatMap((column): ValueColumn[] => {
    const { header, group } = column;
    const target = header && (fieldTarget(header, shape, lists) ?? fieldTarget(`${group}.${header}`, shape, lists));
    return target ? [{ ...column, target }] : bareColumn(draft, column, cellsOf(column.index, rows), shape);
  });
  for (const { target, place } of found) {
    const fault = target.unit && unitFault(target.unit, target.shape);
    if (fault) draft.faults.add(place, fault);
  }
  return countedFromZero(found, draft);
}

/** A column that names no field may be a period or one of the user's names. If not, only words can be left out. */
function bareColumn(draft: Draft, column: Column, cells: readonly Cell[], shape: Shape): ValueColumn[] {
  const { header, place } = column;
  const [lists, fields] = [nameListsOf(draft), [...(shape.fields?.keys() ?? [])]];
  if (cells.length === 0 && periodTargets(header, shape, lists).length === 0) return [];
  const slip = slipOf(splitUnit(header).name, fields);
  const hasData = cells.length === 0 || cells.some(isData);
  const targets = header !== "" && hasData ? bareTargets(header, shape, lists) : [];
  if (targets.length === 1)
    return [{ ...column, target: targets[0], doubt: slip && `this name is used nowhere else${slip}` }];

  const meanings = targets.map(({ path }) => `${path[0]}.${header}`).join(" or ");
  const hint = slip ?? `${suggestion(header, fields)}; put # before a header to leave its column out`;
  if (targets.length > 1) draft.faults.add(place, `could be ${meanings}; write which`);
  else if (hasData || slip)
    draft.faults.add(place, header === "" ? "has numbers but no header" : `unknown column${hint}`);
  else draft.warn(place, "this column names no field, and was left out");
  return [];
}

/** A number, a switch, or what was meant for a number, as "8.5 g" and a formula's error were. */
function isData(cell: Cell): boolean {
  if (typeof cell !== "string" || isNumeric(cell)) return true;
  return /^(true|false|yes|no)$|^[<>~]? ?-?\d[\d.,; ]*[^\d.,; ]{0,6}$/i.test(cell) && !parseInterval(cell);
}

function periodTargets(header: string, shape: Shape, lists: NameLists): Target[] {
  return holders(shape).flatMap(([wrap, holder]) => {
    const target = periodTarget(header, holder, lists);
    return target ? [wrap(target)] : [];
  });
}

/** What a header means that is only a period or a name. */
function bareTargets(header: string, shape: Shape, lists: NameLists): Target[] {
  const periods = periodTargets(header, shape, lists);
  if (periods.length > 0) return periods;
  if (shape.scalar && !shape.fields && /^values?$/i.test(header)) return [{ path: [], shape, keys: [] }];
  return holders(shape).flatMap(([wrap, holder]) => {
    const target = keyTarget(header, holder, lists);
    return target ? [wrap(target)] : [];
  });
}

function holders(shape: Shape): [wrap: (target: Target) => Target, holder: Shape][] {
  if (!shape.fields) return [[(target) => target, shape]];
  return openFields(shape).map(([field, holder]) => [(target) => under(field, target), holder]);
}

/** Periods may be numbered from 0, from 1 or by year, but must leave none out. */
function countedFromZero(columns: readonly ValueColumn[], draft: Draft): ValueColumn[] {
  const numbers = new Map<string, Set<number>>();
  const listOf = ({ path }: Target) => JSON.stringify(path.slice(0, -1));
  for (const { target } of columns)
    if (target.isCounted)
      numbers.set(listOf(target), (numbers.get(listOf(target)) ?? new Set<number>()).add(Number(target.path.at(-1))));
  const firsts = new Map([...numbers].map(([list, own]) => [list, Math.min(...own)]));
  return columns.map((column) => {
    const { target } = column;
    if (!target.isCounted) return column;
    const [number, first] = [Number(target.path.at(-1)), Number(firsts.get(listOf(target)))];
    if (number > first && !numbers.get(listOf(target))?.has(number - 1))
      draft.faults.add(column.place, `there is no column for period ${number - 1}`);
    return { ...column, target: { ...target, path: [...target.path.slice(0, -1), number - first] } };
  });
}
