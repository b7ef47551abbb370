import { type Path, suggestion, valueAt } from "@kilter/scenario";
import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import { type NameLists, nameListsOf } from "../name-lists.js";
import { type Place, quote } from "../place.js";
import type { Settings } from "../reference.js";
import type { Shape } from "../shape.js";
import { unquoted } from "../text/names.js";
import type { ValueColumn } from "./columns.js";
import { type Column, takeColumn } from "./header-row.js";
import { periodTarget } from "./headers.js";
import { ValueReader } from "./values.js";

/** The columns that say which product or period a row is for, so that one record can take several rows. */
export interface Qualifiers {
  readonly key?: Column;
  readonly period?: Column;
}

/** Takes them from the columns: each is headed like one of the scenario's lists of names. */
export function takeQualifiers(draft: Draft, columns: Column[]): Qualifiers {
  const lists = [...nameListsOf(draft).keys()];
  return {
    period: lists.includes("periods") ? takeColumn(columns, ["period"]) : undefined,
    key: takeColumn(columns, lists),
  };
}

/** Writes the rows of a table into the draft. */
export class RowReader {
  private readonly values: ValueReader;
  private readonly lists: NameLists;
  /** The columns of each list that is spread over several, in order. */
  private readonly spreads = new Map<string, ValueColumn[]>();

  constructor(
    private readonly draft: Draft,
    private readonly grid: Grid,
    private readonly columns: readonly ValueColumn[],
    private readonly qualifiers: Qualifiers,
    settings: Settings,
  ) {
    this.values = new ValueReader(draft, grid, settings);
    this.lists = nameListsOf(draft);
    const entries = columns.filter(({ target }) => typeof target.path.at(-1) === "number");
    for (const column of entries.sort((a, b) => Number(a.target.path.at(-1)) - Number(b.target.path.at(-1)))) {
      const list = JSON.stringify(column.target.path.slice(0, -1));
      if (!this.spreads.get(list)?.push(column)) this.spreads.set(list, [column]);
    }
  }

  placeOf(row: Row, column?: Column): Place {
    return { ...this.grid.place, line: row.line, column: column?.place.column };
  }

  /** `base` is the path of what the row describes, and `shape` its shape. */
  read(row: Row, base: Path, shape: Shape): void {
    for (const column of this.columns) {
      const cell = cellAt(row, column.index);
      const place = this.placeOf(row, column);
      if (cell === "") {
        // If the planner misses this field, here is where it belongs.
        const wanted = [...base, ...column.target.path];
        if (valueAt(this.draft.data, wanted) === undefined) this.draft.mark(wanted, () => place);
        continue;
      }
      const value = this.values.read(cell, column.index, column.target.shape, place);
      const own = this.qualified(row, column, shape);
      if (value === undefined || own === undefined) continue;
      const path = [...base, ...own];
      // The rows of one record may repeat what holds for all of them.
      if (valueAt(this.draft.data, path) !== value) this.draft.set(path, value, place);
      for (const depth of column.target.keys)
        this.draft.headerKeys.push({
          path: path.slice(0, base.length + depth + 1),
          place: column.place,
          doubt: column.doubt,
        });
    }
    for (const columns of this.spreads.values()) {
      const last = columns.findLastIndex(({ index }) => cellAt(row, index) !== "");
      const hole = columns.slice(0, Math.max(last, 0)).find(({ index }) => cellAt(row, index) === "");
      if (hole) this.draft.faults.add(this.placeOf(row, hole), "is empty, but needs a number like the other periods");
    }
  }

  /** The column's path with the row's product and period put in, where the field goes by them. */
  private qualified(row: Row, { target }: ValueColumn, root: Shape): Path | undefined {
    const [key, period] = [this.qualifiers.key, this.qualifiers.period].map((column) =>
      column ? textAt(row, column.index) : "",
    );
    if (key === "" && period === "") return target.path;
    const path = [...target.path];
    let [shape, depth] = [root, 0];
    for (let field = shape.fields?.get(String(path[0])); field; field = shape.fields?.get(String(path[depth])))
      [shape, depth] = [field, depth + 1];
    if (key !== "" && shape.named && typeof path[depth] !== "string") path.splice(depth, 0, unquoted(key));
    const list = key !== "" && shape.named ? shape.named : target.shape;
    if (period === "" || !list.series || typeof path.at(-1) === "number") return path;
    const found = periodTarget(period, list, this.lists);
    if (found && !found.isCounted) return [...path, ...found.path];
    const hint = suggestion(period, this.lists.get("periods") ?? []) || "; list the periods in the scenario";
    this.draft.faults.add(this.placeOf(row, this.qualifiers.period), `there is no period ${quote(period)}${hint}`);
    return undefined;
  }
}
