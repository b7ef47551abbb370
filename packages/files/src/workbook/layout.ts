// A scenario as sheets. Whatever has periods or rows of its own gets a sheet; all else is a cell.
import type { Path } from "@kilter/scenario";
import { type Fields, get, valueAt } from "../data.js";
import { isLabelledTotal } from "../grids/grid.js";
import { childShape, isNumberList, isRecords, type Shape } from "../shape.js";
import { isRemark } from "../tables/columns.js";
import { fieldTarget, headerOf, type NameLists, openFields, periodTarget } from "../tables/headers.js";
import { NONE } from "../tables/values.js";
import { fold, isNamed, slipOf } from "../text/names.js";
import { findSlot, seriesSlots } from "./series.js";
import { SCENARIO_SHEET, SERIES_SHEET, type SheetKind, sheetKinds } from "./sheets.js";

export type Value = string | number | boolean;

/** Rows by header. The headers stand in the order in which they first occur. */
export type Sheets = Map<string, Map<string, Value>[]>;

export class Layout {
  readonly sheets: Sheets = new Map([[SCENARIO_SHEET, []]]);
  private readonly kinds: SheetKind[];
  /** Prices come by the hour, and so run down a sheet. Named periods are few, and run across. */
  private readonly isMarket: boolean;

  constructor(
    private readonly data: Fields,
    private readonly shape: Shape,
    private readonly lists: NameLists,
  ) {
    this.kinds = [...sheetKinds(shape)];
    this.isMarket = shape.fields?.has("times") === true;
    if (this.isMarket) this.addSeries();
    for (const leaf of this.leaves(data, shape, [], undefined)) {
      const note = leaf.path.reduce<Shape | undefined>(childShape, shape)?.description ?? "";
      this.addRow(SCENARIO_SHEET, [
        ["field", this.header(leaf.path, shape)],
        ["value", leaf.value],
        ["note", note],
      ]);
    }
  }

  /** The cells for a value. Parts that have sheets of their own are added to those on the way. */
  private *leaves(value: unknown, shape: Shape, path: Path, owner: Owner | undefined): Generator<Leaf> {
    if (value === undefined || (this.isMarket && Array.isArray(value) && (shape.series || `${path}` === "times")))
      return;
    const kind = owner?.name === undefined && owner ? undefined : this.kindAt(path, owner);
    if (typeof value !== "object" || value === null) yield { path, value: cellOf(value) };
    else if (Object.keys(value).length === 0 && !(kind && !owner && isRecords(shape))) yield { path, value: NONE };
    else if (kind && Array.isArray(value) && isRecords(shape)) this.addRecords(value, kind, owner);
    else if (kind && owner && shape.named?.fields) this.addNamed(value as Fields, kind, owner);
    else if (Array.isArray(value)) yield* this.listLeaves(value, shape, path, owner);
    else
      for (const [key, item] of Object.entries(value))
        yield* this.leaves(item, childShape(shape, key) ?? shape, [...path, key], owner);
  }

  private *listLeaves(list: readonly unknown[], shape: Shape, path: Path, owner: Owner | undefined): Generator<Leaf> {
    if (!isNumberList(shape))
      return yield { path, value: list.map((name) => nameOf(String(name), /[,;\n]/)).join(", ") };
    const own = owner?.name === undefined ? undefined : this.kindAt(path, owner);
    const kind = own ?? (owner?.name === undefined ? undefined : this.kindAt(path.slice(0, -1), owner));
    if (!owner) return yield { path, value: list.join("; ") };
    if (!kind) return yield* list.map((value, index) => ({ path: [...path, index], value: Number(value) }));
    const keys: Entry[] = own ? [] : [[this.keyHeader(kind.shape), nameOf(String(path.at(-1)))]];
    const periods = list.map((value, index): Entry => [this.periodName(index, shape), Number(value)]);
    this.addRow(kind.name, [ownerEntry(owner), ...keys, ...periods]);
  }

  private addRecords(records: readonly unknown[], { name, path, shape }: SheetKind, owner: Owner | undefined): void {
    const entry = shape.items ?? shape;
    if (!this.sheets.has(name)) this.sheets.set(name, []);
    for (const record of records) {
      const own = get(record, "name");
      const holder = { list: path, name: !owner && typeof own === "string" ? own : undefined };
      const row = this.addRow(name, owner ? [ownerEntry(owner)] : []);
      for (const leaf of this.leaves(record, entry, [], holder))
        if (leaf.path.length > 0) row.set(this.recordHeader(leaf.path, entry), leaf.value);
    }
  }

  private addNamed(entries: Fields, { name, shape }: SheetKind, owner: Owner): void {
    const entry = shape.named ?? shape;
    for (const [key, value] of Object.entries(entries)) {
      const leaves = [...this.leaves(value, entry, [], { list: [] })].filter(({ path }) => path.length > 0);
      const cells = leaves.map(({ path, value }): Entry => [this.header(path, entry), value]);
      this.addRow(name, [ownerEntry(owner), [this.keyHeader(shape), nameOf(key)], ...cells]);
    }
  }

  private addSeries(): void {
    const slots = seriesSlots(this.data, this.shape);
    const times = Array.isArray(this.data.times) ? this.data.times : undefined;
    const rows: Map<string, Value>[] = [];
    for (const slot of slots) {
      const values = valueAt(this.data, slot.path);
      const header = findSlot(slots, slot.short) === slot && !isRemark(slot.short) ? slot.short : slot.long;
      for (const [index, value] of (Array.isArray(values) ? values : []).entries()) {
        rows[index] ??= new Map<string, Value>(times ? [["times", times[index]]] : [["period", index + 1]]);
        rows[index].set(header, value);
      }
    }
    this.sheets.set(SERIES_SHEET, rows);
  }

  private addRow(sheet: string, entries: Entry[]): Map<string, Value> {
    const row = new Map(entries);
    if (!this.sheets.get(sheet)?.push(row)) this.sheets.set(sheet, [row]);
    return row;
  }

  private kindAt(path: Path, owner: Owner | undefined): SheetKind | undefined {
    return this.kinds.find(
      (kind) => `${kind.owners}` === `${owner?.list}` && JSON.stringify(kind.path) === JSON.stringify(path),
    );
  }

  /** The nutrients of an ingredient go by their bare names, unless a name could be taken for something else. */
  private recordHeader(path: Path, record: Shape): string {
    const [field, key] = path;
    const open = openFields(record).filter(([, { named }]) => named);
    const isBare =
      path.length === 2 && open.length === 1 && open[0][0] === field && !open[0][1].scalar && typeof key === "string";
    const full = this.header(path, record);
    if (!isBare || full !== `${field}.${key}` || fold(key) === "" || isRemark(key)) return full;
    const isTaken = fieldTarget(key, record, this.lists) || slipOf(key, [...(record.fields?.keys() ?? [])]);
    return isTaken || this.kinds.some(({ name }) => isNamed(key, name)) ? full : key;
  }

  private header(path: Path, holder: Shape): string {
    const list = path.slice(0, -1).reduce<Shape | undefined>(childShape, holder) ?? holder;
    return headerOf(path, holder, this.lists, (index) => this.periodName(index, list));
  }

  private periodName(index: number, list: Shape): string {
    const name = list.series ? this.lists.get("periods")?.[index] : undefined;
    if (name === undefined) return String(index + 1);
    const isClear =
      periodTarget(name, list, this.lists)?.path[0] === index &&
      !isRemark(name) &&
      !fieldTarget(name, list, this.lists);
    return isClear && nameOf(name) === name ? name : JSON.stringify(name);
  }

  /** "product", where the field goes by one of the scenario's lists, and otherwise what its description says. */
  private keyHeader({ description, named }: Shape): string {
    const list = [...this.lists.keys()].find((field) => field !== "periods");
    if (list !== undefined && !named?.fields) return singular(list);
    return /\bby ([\w ]+?)(?: \(|$)/.exec(description)?.[1] ?? "of";
  }
}

interface Owner {
  readonly list: readonly string[];
  /** Without a name, a record cannot be found from another sheet. */
  readonly name?: string;
}

interface Leaf {
  readonly path: Path;
  readonly value: Value;
}

type Entry = [header: string, value: Value];

function ownerEntry({ list, name = "" }: Owner): Entry {
  return [singular(list[list.length - 1]), nameOf(name)];
}

function singular(field: string): string {
  return field.replace(/s$/, "");
}

function cellOf(value: unknown): Value {
  return typeof value === "number" || typeof value === "boolean" ? value : nameOf(String(value));
}

/** A name in quotes, if it would be read as something else without them. */
function nameOf(name: string, signs = /^$/): string {
  const isOdd = signs.test(name) || name !== name.trim() || /^(["#]|none$)|\p{Cc}/iu.test(name);
  return isOdd || isLabelledTotal({ line: 0, cells: [name] }) ? JSON.stringify(name) : name;
}
