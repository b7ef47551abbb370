// A list of records from its tables, and from those that are joined to them.
import { formatList, type Path, valueAt } from "@kilter/scenario";
import type { Grid } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import { quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import type { Shape } from "../shape.js";
import { likeness } from "../text/names.js";
import { isMatrix, readMatrix } from "./matrix.js";
import { bodyOf, RecordTable } from "./record-table.js";

/** The files of one reference, or a sheet of the scenario's own workbook, which has no settings. */
export interface Tables {
  readonly grids: readonly Grid[];
  readonly settings?: Settings;
}

/** Adds the tables' rows to the list of records at `path`, whose entries have this shape. */
export function readRecords(draft: Draft, path: Path, shape: Shape, own: Tables, joined?: Tables): void {
  const [field, [{ place }]] = [String(path.at(-1)), own.grids];
  if (valueAt(draft.data, path) === undefined) draft.set(path, [], place);
  const records = valueAt(draft.data, path);
  if (!Array.isArray(records)) refuse(place, `${field} is also given elsewhere`);
  const tablesOf = ({ grids, settings }: Tables) => {
    const list = { draft, field, shape, settings, isJoined: joined !== undefined, seen: new Set<string>() };
    return grids.flatMap((grid) => {
      const body = bodyOf(grid, list);
      if (joined || !isMatrix(body.columns, body.rows, shape)) return new RecordTable(body, list);
      readMatrix(draft, grid, body.columns, body.rows, path, shape, settings ?? {});
      return [];
    });
  };
  const [tables, others] = [tablesOf(own), joined ? tablesOf(joined) : []];
  const partners = joined && partnersOf(draft, tables, others);
  const kept = partners && new Set<string | undefined>(partners.values());
  const indices = new Map<string | undefined, number>();
  for (const table of tables)
    for (const [row, name] of table.names) {
      if (kept && !kept.has(name)) continue;
      if (name === undefined || !table.isGrouped || !indices.has(name)) {
        indices.set(name, records.length);
        table.open(row, [...path, records.length]);
      }
      table.read(row, [...path, Number(indices.get(name))]);
    }
  for (const table of others)
    for (const [row, name = ""] of table.names)
      if (partners?.has(name)) table.read(row, [...path, Number(indices.get(partners.get(name)))]);
  for (const table of [...tables, ...others]) table.finish();
}

/** For each name in the joined tables, the one that it matches in the first. The others are counted in a warning. */
function partnersOf(draft: Draft, tables: readonly RecordTable[], joined: readonly RecordTable[]): Map<string, string> {
  const [own, other] = [namesIn(tables), namesIn(joined)];
  const alike = new Map<string, string | undefined>();
  for (const name of own) if (!other.has(name)) alike.set(likeness(name), alike.has(likeness(name)) ? undefined : name);
  const partners = new Map<string, string>();
  for (const name of other) {
    const partner = own.has(name) ? name : alike.get(likeness(name));
    if (partner !== undefined) partners.set(name, partner);
  }
  const [first, second] = [tables, joined].map(([{ body }]) => body.grid.place);
  const fix = "if they stand in another column, set columns";
  if (partners.size === 0) refuse(second, `has none of the names in ${first.sheet ?? first.file}; ${fix}`);
  const matched = new Set(partners.values());
  const sides = [
    [first, second, [...own].filter((name) => !matched.has(name))],
    [second, first, [...other].filter((name) => !partners.has(name))],
  ] as const;
  for (const [place, { file, sheet }, names] of sides) {
    const count = names.length === 1 ? "1 record is" : `${names.length} records are`;
    if (names.length > 0)
      draft.warn(place, `${count} not in ${sheet ?? file}, and so left out: ${formatList(names.map(quote))}`);
  }
  return partners;
}

function namesIn(tables: readonly RecordTable[]): Set<string> {
  const names = new Set<string>();
  for (const table of tables)
    for (const [{ line }, name] of table.names)
      names.add(
        name ?? refuse({ ...table.body.grid.place, line }, "has no name to join by; fill it in, or set columns"),
      );
  return names;
}

/** An ingredient without nutrients has none, where a region without demand is a mistake. */
export function fillEmptySets(draft: Draft, path: Path, shape: Shape): void {
  const records = valueAt(draft.data, path);
  for (const [index, record] of (Array.isArray(records) ? records : []).entries())
    for (const [field, { named, scalar }] of shape.fields ?? [])
      if (named && !scalar && shape.required?.includes(field) && valueAt(record, [field]) === undefined)
        draft.set([...path, index, field], {}, draft.locate([...path, index]));
}
