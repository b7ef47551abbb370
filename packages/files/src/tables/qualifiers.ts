// Columns of products and periods, and where they put the other cells of their row.
import type { Path } from "@kilter/scenario";
import { type Row, textAt, textOf } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { type NameLists, nameListsOf } from "../name-lists.js";
import { childShape, type Shape } from "../shape.js";
import { findName, isNamed, likeness, unquoted } from "../text/names.js";
import type { ValueColumn } from "./columns.js";
import { type Column, cellsOf, takeColumn } from "./header-row.js";
import { openFields } from "./headers.js";

/** The columns that say which product or period a row is for, so that one record can take several rows. */
export interface Qualifiers {
  readonly key?: Column;
  readonly period?: Column;
}

/** Takes them from the columns: each is headed like one of the scenario's lists of names, or holds only its names. */
export function takeQualifiers(
  draft: Draft,
  columns: Column[],
  rows: readonly Row[],
  isField: (header: string) => boolean,
): Qualifiers {
  const lists = nameListsOf(draft);
  const take = (list: string) => {
    const names = lists.get(list) ?? [];
    const holdsNames = ({ header, index }: Column) => {
      const cells =
        names.length === 0 || isField(header) || [...lists.keys()].some((each) => isNamed(header, each))
          ? []
          : cellsOf(index, rows);
      const couldCount = list === "periods" && /^(week|month|quarter|year)$/i.test(header);
      return (
        cells.length > 0 &&
        cells.every((cell) => (couldCount || !isNumeric(cell)) && findName(names, textOf(cell)) >= 0)
      );
    };
    const named = takeColumn(columns, [list]);
    const at = named ? -1 : columns.findIndex(holdsNames);
    return at < 0 ? named : columns.splice(at, 1)[0];
  };
  const keys = [...lists.keys()].filter((list) => list !== "periods");
  return { period: lists.get("periods")?.length ? take("periods") : undefined, key: keys.map(take).find(Boolean) };
}

/** A row's product, in the spelling of the scenario's list. */
export function keyOf(row: Row, { key }: Qualifiers, lists: NameLists): string | undefined {
  const text = key && textAt(row, key.index);
  if (!text) return undefined;
  const names = [...lists].flatMap(([list, own]) => (list === "periods" ? [] : own));
  if (text.startsWith('"') || names.includes(text)) return unquoted(text);
  const alike = names.filter((name) => likeness(name) === likeness(text));
  return alike.length === 1 ? alike[0] : text;
}

/** A column, with what its field makes of a row's product and period. */
export interface Slot extends ValueColumn {
  readonly byKey: boolean;
  /** Whether it is a series: as it stands, and once a product is chosen. */
  readonly byPeriod: readonly [boolean, boolean];
  readonly isMain: boolean;
}

export function slotOf(column: ValueColumn, root: Shape): Slot {
  const { path, isSetting } = column.target;
  const isEntry = typeof path.at(-1) === "number";
  const field = (isEntry ? path.slice(0, -1) : path).reduce<Shape | undefined>(childShape, root);
  const isSeries = (shape?: Shape) => !isEntry && shape?.series === true;
  return {
    ...column,
    byKey: field?.named !== undefined,
    byPeriod: [isSeries(field), isSeries(field?.named ?? field)],
    isMain: !isSetting && (!root.fields || root.series || path[0] === openFields(root).at(-1)?.[0]),
  };
}

/** The column's path with the row's product and period put in, where the field goes by them. */
export function qualified(
  { target: { path }, byKey, byPeriod }: Slot,
  key: string | undefined,
  period: number | undefined,
): Path {
  const at = typeof path.at(-1) === "number" ? path.length - 1 : path.length;
  const keyed = key !== undefined && byKey ? path.toSpliced(at, 0, key) : path;
  return period !== undefined && byPeriod[Number(key !== undefined)] ? [...keyed, period] : keyed;
}
