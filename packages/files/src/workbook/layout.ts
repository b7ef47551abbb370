// A scenario as sheets. Whatever has periods or rows of its own gets a sheet; all else is a cell.
import { type Path, valueAt } from "@kilter/scenario";
import { type Fields, isFields } from "../data.js";
import { nameListsOf } from "../name-lists.js";
import { childShape, inlineList, isNumberList, isRecords, type Shape } from "../shape.js";
import { isRemark } from "../tables/header-row.js";
import { lookAlikes } from "../tables/respelling.js";
import { NONE } from "../tables/values.js";
import { findSlot, seriesSlots } from "./series.js";
import { SCENARIO_SHEET, SERIES_SHEET, type SheetKind, sheetKinds } from "./sheets.js";
import {
  speltEntryHeader,
  speltHeader,
  speltName,
  speltNames,
  speltNumbers,
  speltPath,
  speltPeriod,
  type Vocabulary,
} from "./spelling.js";

export type Value = string | number | boolean;

/** A cell under its header. Columns stand in order of rank, and otherwise as they first occur. */
export type Entry = readonly [header: string, value: Value, rank?: number];

/** The records in which a value lies, the outermost first. One without a name cannot be found from another sheet. */
type Owners = readonly { readonly list: readonly string[]; readonly name?: string }[];

interface Leaf {
  readonly path: Path;
  readonly value: Value;
}

export class Layout {
  readonly sheets = new Map<string, Entry[][]>([[SCENARIO_SHEET, []]]);
  private readonly kinds: ReadonlyMap<string, SheetKind>;
  private readonly vocabulary: Vocabulary;
  private readonly headers = new Map<string, string>();
  /** Prices come by the hour, and so run down a sheet. Named periods are few, and run across. */
  private readonly periodsDown?: number;

  constructor(data: Fields, shape: Shape) {
    this.vocabulary = { lists: nameListsOf({ data, shape }), lookAlikes: lookAlikes(data, shape) };
    this.kinds = new Map([...sheetKinds(shape)].map((kind) => [JSON.stringify([kind.owners, kind.path]), kind]));
    if (shape.fields?.has("times")) {
      const lists = seriesSlots(data, shape).map(({ path }) => valueAt(data, path));
      this.periodsDown = [data.prices, ...lists].find(Array.isArray)?.length;
      this.sheets.set(SERIES_SHEET, seriesRows(data, shape, this.periodsDown));
    }
    for (const { path, value } of this.leaves(data, shape, [], [])) {
      const field = speltPath(path, shape, this.vocabulary);
      const note = path.reduce<Shape | undefined>(childShape, shape)?.description ?? "";
      this.rowsOf(SCENARIO_SHEET).push(Object.entries({ field, value, note }));
    }
  }

  /** The cells for a value. Parts that have sheets of their own are added to those on the way. */
  private *leaves(value: unknown, shape: Shape, path: Path, owners: Owners): Generator<Leaf> {
    if (value === undefined) return;
    if (Array.isArray(value) && value.length === this.periodsDown && (shape.series || `${path}` === "times")) return;
    if (typeof value === "object" && value !== null && Object.keys(value).length === 0) yield { path, value: NONE };
    else if (shape.items?.scalar === "text") yield { path, value: speltNames(value, shape, this.vocabulary.lists) };
    else if (typeof value === "number" || typeof value === "boolean") yield { path, value };
    else if (typeof value !== "object" || value === null) yield { path, value: speltName(String(value)) };
    else yield* this.partLeaves(value, shape, path, owners);
  }

  private *partLeaves(value: object, shape: Shape, path: Path, owners: Owners): Generator<Leaf> {
    const kind = this.kindAt(path, owners);
    if (kind && Array.isArray(value) && isRecords(shape)) this.addRecords(value, kind, owners);
    else if (kind && owners.length > 0 && isFields(value) && shape.named?.fields) this.addNamed(value, kind, owners);
    else if (Array.isArray(value) && isNumberList(shape)) yield* this.numberLeaves(value, shape, path, owners);
    else
      for (const [key, item] of Object.entries(value))
        yield* this.leaves(item, childShape(shape, key) ?? shape, [...path, key], owners);
  }

  private numberLeaves(list: readonly number[], shape: Shape, path: Path, owners: Owners): Leaf[] {
    if (owners.length === 0) return [{ path, value: speltNumbers(list) }];
    const own = this.kindAt(path, owners);
    const kind = own ?? this.kindAt(path.slice(0, -1), owners);
    if (!kind) return list.map((value, index) => ({ path: [...path, index], value }));
    const key = own ? [] : [this.keyEntry(String(path.at(-1)), kind.shape)];
    const periods = list.map(
      (value, index): Entry => [speltPeriod(index, shape, this.vocabulary.lists, owners.at(-1)?.list.at(-1)), value],
    );
    this.rowsOf(kind.name).push([...ownerEntries(owners), ...key, ...periods]);
    return [];
  }

  private addRecords(records: readonly Fields[], { name: sheet, path, shape }: SheetKind, outer: Owners): void {
    const rows = this.rowsOf(sheet);
    const own = shape.items ?? shape;
    const [field = "", entry] = (outer.length === 0 && inlineList(own)) || [];
    for (const record of records) {
      const owners = [...outer, { list: path, name: record.name as string | undefined }];
      const inline = entry && Array.isArray(record[field]) ? record[field] : [];
      const cells = this.entries(inline.length > 0 ? { ...record, [field]: undefined } : record, own, owners);
      if (inline.length === 0) rows.push([...ownerEntries(outer), ...cells]);
      // The first row has the record's own fields, and the others only its name.
      for (const [index, item] of inline.entries()) {
        const leaves = [...this.leaves(item, entry ?? own, [], [...owners, { list: [field] }])];
        const rank = [...(own.fields?.keys() ?? [])].indexOf(field);
        rows.push([
          ...cells.filter(([header]) => index === 0 || header === "name"),
          ...leaves.map(
            ({ path, value }): Entry => [
              speltEntryHeader(path, own, this.vocabulary),
              value,
              rank + (path.length - 1) / 10,
            ],
          ),
        ]);
      }
    }
  }

  private addNamed(objects: Fields, { name: sheet, path, shape }: SheetKind, owners: Owners): void {
    for (const [key, object] of Object.entries(objects)) {
      const cells = this.entries(object, shape.named ?? shape, [...owners, { list: path }]);
      this.rowsOf(sheet).push([...ownerEntries(owners), this.keyEntry(key, shape), ...cells]);
    }
  }

  /** The cells of one record, ranked in the order of the schema. */
  private entries(record: unknown, shape: Shape, owners: Owners): Entry[] {
    const fields = [...(shape.fields?.keys() ?? [])];
    const leaves = [...this.leaves(record, shape, [], owners)].filter(({ path }) => path.length > 0);
    const lists = owners.flatMap(({ list }) => list);
    return leaves.map(({ path, value }) => {
      const key = `${lists} ${JSON.stringify(path)}`;
      const header = this.headers.get(key) ?? speltHeader(path, shape, String(lists.at(-1)), this.vocabulary);
      this.headers.set(key, header);
      return [header, value, fields.indexOf(String(path[0]))];
    });
  }

  /** Headed "product" where the field goes by one of the scenario's lists, and otherwise as its description says. */
  private keyEntry(key: string, { description, named, scalar }: Shape): Entry {
    const list = scalar && [...this.vocabulary.lists.keys()].find((field) => field !== "periods");
    const described = named?.fields ? (/\bby ([\w ]+?)(?: \(|$)/.exec(description)?.[1] ?? "of") : "field";
    return [list ? singular(list) : described, speltName(key), -1];
  }

  private kindAt(path: Path, owners: Owners): SheetKind | undefined {
    if (owners.some(({ name }) => name === undefined)) return undefined;
    return this.kinds.get(JSON.stringify([owners.map(({ list }) => list), path]));
  }

  private rowsOf(sheet: string): Entry[][] {
    const rows = this.sheets.get(sheet) ?? [];
    this.sheets.set(sheet, rows);
    return rows;
  }
}

function seriesRows(data: Fields, shape: Shape, periods: number | undefined): Entry[][] {
  const slots = seriesSlots(data, shape);
  const rows: Entry[][] = [];
  for (const slot of slots) {
    const values = valueAt(data, slot.path);
    if (!Array.isArray(values) || values.length !== periods) continue;
    const isClear = findSlot(slots, slot.short) === slot && !isRemark(slot.short) && slot.short === slot.short.trim();
    const header = isClear && !/\p{Cc}/u.test(slot.short) ? slot.short : speltName(slot.long);
    for (const [index, value] of values.entries()) {
      rows[index] ??= [Array.isArray(data.times) ? ["times", data.times[index]] : ["period", index + 1]];
      rows[index].push([header, value]);
    }
  }
  return rows;
}

function ownerEntries(owners: Owners): Entry[] {
  return owners.map(({ list, name = "" }) => [singular(list[list.length - 1]), speltName(name), -2]);
}

function singular(field: string): string {
  return field.replace(/s$/, "");
}
