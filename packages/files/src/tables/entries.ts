// A table whose records each take a row for every entry of a list, as a rule takes a row a term.
import { type Path, valueAt } from "@kilter/scenario";
import { cellAt, type Grid, type Row } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import { type NameLists, nameListsOf } from "../name-lists.js";
import type { Settings } from "../reference.js";
import { inlineList, type Shape } from "../shape.js";
import { fold } from "../text/names.js";
import { valueColumns } from "./columns.js";
import { type Column, cellsOf } from "./header-row.js";
import { fieldTarget } from "./headers.js";
import { RowReader } from "./rows.js";

/** The field of an entry that takes the columns which name no field: a term's `where`, with `unit` and `period`. */
export function indexField({ fields }: Shape): [field: string, shape: Shape] | undefined {
  return [...(fields ?? [])].find(([, shape]) => shape.named || shape.fields);
}

/** Takes the entries' columns from a table's, and gives what adds a row's entry to its record. */
export function takeEntryColumns(
  draft: Draft,
  grid: Grid,
  columns: Column[],
  rows: readonly Row[],
  record: Shape,
  settings: Settings,
  isKnown: (header: string) => boolean,
): ((row: Row, record: Path) => void) | undefined {
  const [field, entry] = inlineList(record) ?? [];
  if (!field || !entry) return undefined;
  const lists = nameListsOf(draft);
  const bare = (header: string) => header.replace(new RegExp(`^${field}?[. ]`, "i"), "");
  const isEntryField = ({ header }: Column) => fieldTarget(bare(header), entry, lists) !== undefined;
  // Without them, the entries have a sheet of their own.
  if (!columns.some(isEntryField)) return undefined;
  const hasName = columns.some(
    ({ header }) =>
      isKnown(header) &&
      !fieldTarget(header, entry, lists) &&
      !fieldTarget(header, record, lists)?.path.some((step) => step !== "name"),
  );
  const isIndex = (column: Column, at: number) =>
    !isKnown(column.header) && (hasName || at > 0) && cellsOf(column.index, rows).length > 0;
  const taken = columns.filter((column, at) => isEntryField(column) || isIndex(column, at));
  columns.splice(0, columns.length, ...columns.filter((column) => !taken.includes(column)));
  const own = taken.map((column) => ({
    ...column,
    header: isEntryField(column) ? bare(column.header) : indexHeader(column.header, entry, lists),
  }));
  const reader = new RowReader(draft, grid, valueColumns(draft, own, rows, entry), {}, entry, settings);
  return (row, path) => {
    if (taken.every(({ index }) => cellAt(row, index) === "")) return;
    const base = [...path, field, (valueAt(draft.data, [...path, field, "length"]) as number | undefined) ?? 0];
    draft.set(base, {}, reader.placeOf(row));
    reader.read(row, base);
  };
}

/** An index is a word of the planner's, in lower case, and never takes the spelling of one of the user's names. */
function indexHeader(header: string, entry: Shape, lists: NameLists): string {
  const [field, shape] = indexField(entry) ?? [];
  if (!shape) return header;
  if (fieldTarget(header, shape, lists)) return `${field}.${header}`;
  return shape.named ? `${field}."${fold(header)}"` : header;
}
