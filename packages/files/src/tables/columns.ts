// What each column of a table of records means.

import type { Cell, Row } from "../cells/grid.js";
import { isGap, isNumeric } from "../cells/numbers.js";
import { parseInterval } from "../cells/stamps.js";
import type { Doubt, Draft } from "../draft.js";
import { type NameLists, nameListsOf } from "../name-lists.js";
import { isRecords, SET, type Shape } from "../shape.js";
import { slipOf, splitUnit, unquoted } from "../text/names.js";
import { type Column, cellsOf } from "./header-row.js";
import { fieldTarget, isListed, keyTarget, openFields, periodTarget, type Target, under } from "./headers.js";
import { isNoContent, likelyField, sureFields } from "./synonyms.js";
import { unitDoubt, unitFault } from "./units.js";

export interface ValueColumn extends Column {
  readonly target: Target;
  readonly doubt?: Doubt;
}

const SWITCH = /^(true|false|yes|no)$/i;
const LEAVE_OUT = "to leave it out, put # before its header or list it under ignore in the file reference";

/** The columns that hold values of something of this shape. `isForeign` is for a table that was not made for Kilter. */
export function valueColumns(
  draft: Draft,
  columns: readonly Column[],
  rows: readonly Row[],
  shape: Shape,
  isForeign = false,
): ValueColumn[] {
  const targets = fieldTargets(columns, rows, shape, nameListsOf(draft));
  const taken = new Set(targets.map((target) => target?.path.join(".")));
  const found = columns.flatMap((column, at): ValueColumn[] => {
    const target = targets[at] ?? synonymTarget(draft, column, rows, shape, taken);
    return target ? [{ ...column, target }] : bareColumn(draft, column, cellsOf(column.index, rows), shape, isForeign);
  });
  for (const { target, place, written } of found) {
    const unit = written === undefined ? target.unit : splitUnit(written).unit;
    const fault = unit && unitFault(unit, target.shape);
    if (fault) draft.faults.add(place, fault);
    const doubt = unit && unitDoubt(unit, target.shape);
    if (doubt) draft.warn(place, doubt);
  }
  return countedFromZero(found, draft);
}

/** The target of each column whose header opens with a field that could take its cells. */
function fieldTargets(columns: readonly Column[], rows: readonly Row[], shape: Shape, lists: NameLists) {
  const targets = columns.map(({ header, group }) =>
    header === "" ? undefined : (fieldTarget(header, shape, lists) ?? fieldTarget(`${group}.${header}`, shape, lists)),
  );
  const isFile = (target?: Target) => target?.isSetting && ["file", "sheet"].includes(String(target.path.at(-1)));
  const referring = new Set(targets.filter(isFile).map((target) => target?.path[0]));
  return targets.map((target, at) => {
    // "Price unit" is no setting of a file that is not there, and a stock of 500 is no set of fields.
    if (target?.isSetting && !referring.has(target.path[0])) return undefined;
    const isSet = target?.shape.fields && !target.shape.scalar && openFields(shape).length > 0;
    return isSet && cellsOf(columns[at].index, rows).some(isNumeric) ? undefined : target;
  });
}

function synonymTarget(
  draft: Draft,
  column: Column,
  rows: readonly Row[],
  shape: Shape,
  taken: Set<string | undefined>,
) {
  const lists = nameListsOf(draft);
  const { header, place, index } = column;
  const field = sureFields(header).find((each) => !taken.has(each) && fieldTarget(each, shape, lists));
  // Over several periods, a stock is not what can be bought in each.
  if (!field || header.startsWith('"') || (field === "available" && lists.get("periods")?.length)) return undefined;
  if (!cellsOf(index, rows).some(isNumeric)) return undefined;
  taken.add(field);
  draft.warn(
    place,
    `this column was read as ${field}; if that is right, head it so, and if not, put # before its header`,
  );
  return fieldTarget(field, shape, lists);
}

/** A column that names no field may be a period or one of the user's names. If not, only words can be left out. */
function bareColumn(
  draft: Draft,
  column: Column,
  cells: readonly Cell[],
  shape: Shape,
  isForeign: boolean,
): ValueColumn[] {
  const { header, place, written } = column;
  const [lists, fields] = [nameListsOf(draft), [...(shape.fields?.keys() ?? [])]];
  const isPeriod = periodTargets(header, shape, lists).length > 0;
  const slip = slipOf(splitUnit(header).name, fields);
  const likely = likelyField(header, fields);
  const hint = slip ?? (likely && `; if it is ${likely}, head it so, or set columns in the file reference`);
  const hasData = written !== undefined || isPeriod || cells.some(isData);
  const filled = cells.filter((cell) => !isGap(cell));
  const isWords =
    !filled.some(isNumeric) &&
    2 * filled.filter((cell) => isData(cell) && !SWITCH.test(String(cell))).length < filled.length;
  const targets =
    header !== "" && hasData && (isPeriod || written !== undefined || !isWords)
      ? bareTargets(header, shape, lists)
      : [];
  if (cells.length === 0 && written === undefined && !isPeriod) return emptyColumn(column, shape, lists);
  if (targets.length === 1) {
    const [target] = targets;
    const isSuspect = isForeign || isNoContent(header) || likely !== undefined;
    const doubt =
      written === undefined ? doubtOf(draft, target, shape, hint, slip !== undefined, isSuspect) : undefined;
    return [{ ...column, target, doubt }];
  }

  const meanings = targets.map(({ path }) => `${path[0]}.${header}`).join(" or ");
  if (targets.length > 1) draft.faults.add(place, `could be ${meanings}; write which`, "could be");
  else if (written !== undefined) draft.faults.add(place, `columns: ${header} is no field${hint ?? ""}`);
  else if (header === "" && hasData) draft.faults.add(place, "has numbers but no header", "no header");
  else if (hasData || slip) draft.faults.add(place, `unknown column${hint ?? `; ${LEAVE_OUT}`}`, hint ?? "unknown");
  else draft.warn(place, `this column names no field, and was left out${hint ?? ""}`);
  return [];
}

/** A product's column without any value is still one for `blank` to fill. */
function emptyColumn(column: Column, shape: Shape, lists: NameLists): ValueColumn[] {
  const targets = isListed(column.header, lists) ? bareTargets(column.header, shape, lists) : [];
  return targets.length === 1 ? [{ ...column, target: targets[0] }] : [];
}

function doubtOf(
  draft: Draft,
  { path }: Target,
  shape: Shape,
  hint: string | undefined,
  isSlip: boolean,
  isSuspect: boolean,
) {
  if (isSlip) return { isFault: true, message: `this name is used nowhere else${hint}` };
  if (path[0] === SET) return undefined;
  const [, kind] = /\bby (\w+)/.exec(shape.fields?.get(String(path[0]))?.description ?? shape.description) ?? [];
  const list = draft.shape.fields?.get(`${kind}s`);
  if (list && isRecords(list) && draft.data[`${kind}s`] !== undefined)
    return { isFault: true, message: `is neither a field nor one of the ${kind}s${hint ?? `; ${LEAVE_OUT}`}` };
  if (!isSuspect || !kind || !shape.fields) return undefined;
  const fix = hint ?? `; if it is none, set columns or ignore in the file reference`;
  return { message: `this column was read as a ${kind}, which nothing else in the scenario names${fix}` };
}

/** A number, a switch, or what was meant for a number, as "8.5 g" and a formula's error were. */
function isData(cell: Cell): boolean {
  if (typeof cell !== "string" || isNumeric(cell)) return true;
  return SWITCH.test(cell) || (/^[<>~]? ?-?\d[\d.,; ]*[^\d.,; ]{0,6}$/i.test(cell) && !parseInterval(cell));
}

function periodTargets(header: string, shape: Shape, lists: NameLists): Target[] {
  return holders(shape).flatMap(([wrap, holder]) => {
    const target = periodTarget(header, holder, lists);
    return target ? [wrap(target)] : [];
  });
}

/** What a header means that is only a period or a name. */
export function bareTargets(header: string, shape: Shape, lists: NameLists): Target[] {
  const periods = periodTargets(header, shape, lists);
  const products = [...lists.keys()].some((list) => list !== "periods");
  const keys = holders(shape).flatMap(([wrap, holder]) => {
    // What takes one number for all products goes by no other names.
    const target = keyTarget(header, holder, lists);
    const isProduct = (name: string) => [name, splitUnit(name).name].some((each) => isListed(unquoted(each), lists));
    const fits = target && !(products && shape.fields && holder.scalar && !isProduct(String(target.path[0])));
    return fits ? [{ target: wrap(target), isSeries: holder.series }] : [];
  });
  // A nutrient may be known by its number.
  const isName = periods[0]?.isCounted && keys.some(({ isSeries }) => !isSeries);
  if (periods.length > 0 && !isName) return periods;
  if (shape.scalar && /^values?$/i.test(header)) return [{ path: [], shape, keys: [] }];
  return keys.map(({ target }) => target);
}

function holders(shape: Shape): [wrap: (target: Target) => Target, holder: Shape][] {
  if (!shape.fields || shape.series) return [[(target) => target, shape]];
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
