// The `columns` and `ignore` settings: which columns of a table are read, and as what.
import { formatList } from "@kilter/scenario";
import type { Grid, Row } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import { quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { findName, splitUnit } from "../text/names.js";
import { type Column, splitTable } from "./header-row.js";

export function selectedTable(
  draft: Draft,
  grid: Grid,
  { columns: chosen, ignore = [] }: Settings,
  isField: (header: string) => boolean,
): { columns: Column[]; rows: Row[] } {
  const wanted = Object.values(chosen ?? {});
  const isWanted = (header: string) => [header, splitUnit(header).name].some((name) => findName(wanted, name) >= 0);
  const { columns, rows } = splitTable(grid, chosen ? isWanted : isField, (place, message) =>
    draft.warn(place, message),
  );
  const headers = formatList(
    columns.map(({ header }) => quote(header)),
    30,
  );
  const ignored = ignore.flatMap((header) => {
    const found = columnsHeaded(header, columns);
    if (found.length === 0 && !grid.rows.some(({ cells }) => cells.includes(header)))
      draft.warn(grid.place, `ignore: there is no column ${quote(header)}`);
    return found;
  });
  const kept = columns.filter((column) => !ignored.includes(column));
  if (!chosen) return { columns: kept, rows };
  const renamed = Object.entries(chosen).map(([field, header]) => {
    const [column, second] = columnsHeaded(header, columns);
    if (!column) refuse(grid.place, `columns: there is no column ${quote(header)} for ${field}; there are ${headers}`);
    if (second) refuse(second.place, `columns: two columns are headed ${quote(header)}; rename one`);
    if (ignored.includes(column)) refuse(column.place, "is listed under both columns and ignore");
    return { ...column, header: field, group: "", written: column.header };
  });
  return { columns: renamed, rows };
}

/** Those that pass the strictest test which any passes. */
function columnsHeaded(wanted: string, columns: readonly Column[]): Column[] {
  const isAlike = (name: string) => findName([name], wanted) === 0;
  const tests: ((column: Column) => boolean)[] = [
    ({ header }) => header === wanted,
    ({ header }) => isAlike(header),
    ({ header, group }) => isAlike(splitUnit(header).name) || isAlike(`${group}.${header}`),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}
