// A scenario as sheets. Whatever has periods or rows of its own gets a sheet; all else is a cell.
import { type Path, valueAt } from "@kilter/scenario";
import type { Fields } from "../data.js";
import { nameListsOf } from "../name-lists.js";
import { childShape, isNumberList, isRecords, type Shape } from "../shape.js";
import { isRemark } from "../tables/header-row.js";
import { lookAlikes } from "../tables/respelling.js";
import { NONE } from "../tables/values.js";
import { findSlot, seriesSlots } from "./series.js";
import { SCENARIO_SHEET, SERIES_SHEET, type SheetKind, sheetKinds } from "./sheets.js";
import { speltHeader, speltName, speltPath, speltPeriod, type Vocabulary } from "./spelling.js";

export type Value = string | number | boolean;

/** A cell under its header. Columns stand in order of rank, and otherwise as they first occur. */
export type Entry = readonly [header: string, value: Value, rank?: number];

/** The record in which a value lies. Without a name, it cannot be found from another sheet. */
interface Owner {
  readonly list: readonly string[];
  readonly name?: string;
}

interface Leaf {
  readonly path: Path;
  readonly value: Value;
}

export class Layout {
  readonly sheets = new Map<string, Entry[][]>([[SCENARIO_SHEET, []]]);
  private readonly kinds: SheetKind[];
  private readonly vocabulary: Vocabulary;
  /** Prices come by the hour, and so run down a sheet. Named periods are few, and run across. */
  private readonly seriesRunDown: boolean;

  constructor(data: Fields, shape: Shape) {
    this.vocabulary = { lists: nameListsOf({ data, shape }), lookAlikes: lookAlikes(data, shape) };
    this.kinds = [...sheetKinds(shape)];
    this.seriesRunDown = shape.fields?.has("times") === true;
    if (this.seriesRunDown) this.sheets.set(SERIES_SHEET, seriesRows(data, shape));
    for (const { path, value } of this.leaves(data, shape, [], undefined)) {
      const field = speltPath(path, shape, this.vocabulary);
      const note = path.reduce<Shape | undefined>(childShape, shape)?.description ?? "";
      this.rowsOf(SCENARIO_SHEET).push(Object.entries({ field, value, note }));
    }
  }

  /** The cells for a value. Parts that have sheets of their own are added to those on the way. */
  private *leaves(value: unknown, shape: Shape, path: Path, owner: Owner | undefined): Generator<Leaf> {
    const isInSeriesSheet = this.seriesRunDown && Array.isArray(value) && (shape.series || `${path}` === "times");
    if (value === undefined || isInSeriesSheet) return;
    const kind = this.kindAt(path, owner);
    if (typeof value === "number" || typeof value === "boolean") yield { path, value };
    else if (typeof value !== "object" || value === null) yield { path, value: speltName(String(value)) };
    else if (Object.keys(value).length === 0) yield { path, value: NONE };
    else if (kind && Array.isArray(value) && isRecords(shape)) this.addRecords(value, kind, owner);
    else if (kind && owner && shape.named?.fields) this.addNamed(value as Fields, kind, owner);
    else if (Array.isArray(value) && isNumberList(shape)) yield* this.numberLeaves(value, shape, path, owner);
    else if (Array.isArray(value)) yield { path, value: value.map((name) => speltName(name, true)).join(", ") };
    else
      for (const [key, item] of Object.entries(value))
        yield* this.leaves(item, childShape(shape, key) ?? shape, [...path, key], owner);
  }

  private numberLeaves(list: readonly number[], shape: Shape, path: Path, owner: Owner | undefined): Leaf[] {
    if (!owner) return [{ path, value: list.join("; ") }];
    const own = this.kindAt(path, owner);
    const kind = own ?? this.kindAt(path.slice(0, -1), owner);
    if (!kind) return list.map((value, index) => ({ path: [...path, index], value }));
    const key = own ? [] : [this.keyEntry(String(path.at(-1)), kind.shape)];
    const periods = list.map(
      (value, index): Entry => [speltPeriod(index, shape, this.vocabulary.lists, owner.list.at(-1)), value],
    );
    this.rowsOf(kind.name).push([ownerEntry(owner), ...key, ...periods]);
    return [];
  }

  private addRecords(
    records: readonly unknown[],
    { name: sheet, path, shape }: SheetKind,
    owner: Owner | undefined,
  ): void {
    const rows = this.rowsOf(sheet);
    for (const record of records) {
      const name = owner ? undefined : (valueAt(record, ["name"]) as string | undefined);
      const cells = this.entries(record, shape.items ?? shape, { list: path, name });
      rows.push(owner ? [ownerEntry(owner), ...cells] : cells);
    }
  }

  private addNamed(objects: Fields, { name: sheet, path, shape }: SheetKind, owner: Owner): void {
    for (const [key, object] of Object.entries(objects)) {
      const cells = this.entries(object, shape.named ?? shape, { list: path });
      this.rowsOf(sheet).push([ownerEntry(owner), this.keyEntry(key, shape), ...cells]);
    }
  }

  /** The cells of one record, ranked in the order of the schema. */
  private entries(record: unknown, shape: Shape, owner: Owner): Entry[] {
    const fields = [...(shape.fields?.keys() ?? [])];
    const leaves = [...this.leaves(record, shape, [], owner)].filter(({ path }) => path.length > 0);
    const list = String(owner.list.at(-1));
    return leaves.map(({ path, value }) => [
      speltHeader(path, shape, list, this.vocabulary),
      value,
      fields.indexOf(String(path[0])),
    ]);
  }

  /** Headed "product" where the field goes by one of the scenario's lists, and otherwise as its description says. */
  private keyEntry(key: string, { description, named }: Shape): Entry {
    const list = named?.fields ? undefined : [...this.vocabulary.lists.keys()].find((field) => field !== "periods");
    return [list ? singular(list) : (/\bby ([\w ]+?)(?: \(|$)/.exec(description)?.[1] ?? "of"), speltName(key), -1];
  }

  private kindAt(path: Path, owner: Owner | undefined): SheetKind | undefined {
    if (owner && owner.name === undefined) return undefined;
    const wanted = JSON.stringify([owner?.list, path]);
    return this.kinds.find((kind) => JSON.stringify([kind.owners, kind.path]) === wanted);
  }

  private rowsOf(sheet: string): Entry[][] {
    const rows = this.sheets.get(sheet) ?? [];
    this.sheets.set(sheet, rows);
    return rows;
  }
}

function seriesRows(data: Fields, shape: Shape): Entry[][] {
  const slots = seriesSlots(data, shape);
  const rows: Entry[][] = [];
  for (const slot of slots) {
    const values = valueAt(data, slot.path);
    if (!Array.isArray(values)) continue;
    const isClear = findSlot(slots, slot.short) === slot && !isRemark(slot.short) && slot.short === slot.short.trim();
    const header = isClear && !/\p{Cc}/u.test(slot.short) ? slot.short : speltName(slot.long);
    for (const [index, value] of values.entries()) {
      rows[index] ??= [Array.isArray(data.times) ? ["times", data.times[index]] : ["period", index + 1]];
      rows[index].push([header, value]);
    }
  }
  return rows;
}

function ownerEntry({ list, name = "" }: Owner): Entry {
  return [singular(list[list.length - 1]), speltName(name), -2];
}

function singular(field: string): string {
  return field.replace(/s$/, "");
}
