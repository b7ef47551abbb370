import { cellAt, filledCells, type Grid, type Row, textOf } from "./cells/grid.js";
import { isNumeric, isPercent, NumberReader, PERCENT_AS_SHOWN } from "./cells/numbers.js";
import { Faults } from "./faults.js";
import { isLabelledTotal, keptTotal, withoutUnits } from "./grids/margins.js";
import { placed, refuse } from "./place.js";
import type { Settings } from "./reference.js";
import { Shelf } from "./shelf.js";
import type { SourceOptions } from "./sources/source.js";
import { type Column, cellsOf, splitTable } from "./tables/header-row.js";
import { unquoted } from "./text/names.js";

export interface Variations {
  /** The headers, as typed. */
  readonly fields: readonly string[];
  /** A value for each field; an empty cell gives undefined. */
  readonly rows: readonly {
    readonly line: number;
    readonly values: readonly (number | string | boolean | undefined)[];
  }[];
  readonly warnings: readonly string[];
}

export type VariationSettings = Pick<Settings, "sheet" | "decimal" | "separator" | "encoding"> & SourceOptions;

/** Reads a table of cases from CSV or a workbook: a column for each field that varies, and a row a case. */
export async function readVariations(file: string, settings: VariationSettings = {}): Promise<Variations> {
  const grid = await new Shelf(settings).grid(file, settings, "variations");
  const { columns, rows } = casesIn(grid);
  if (rows.length === 0) refuse(grid.place, "needs a row of fields, and under it a row for each case");

  const [faults, numbers] = [new Faults(), new NumberReader(grid, settings.decimal)];
  const fields = columns.map(({ header }) => header);
  for (const [index, { header, place }] of columns.entries()) {
    if (header === "" || isNumeric(header)) faults.add(place, "needs the name of a field as its header");
    else if (fields.indexOf(header) < index) faults.add(place, "this field has two columns");
  }
  const cases = rows.map((row) => ({
    line: row.line,
    values: columns.map(({ index, place }) => {
      const cell = cellAt(row, index);
      if (cell === "") return undefined;
      if (/^(true|false)$/i.test(textOf(cell))) return textOf(cell).toLowerCase() === "true";
      if (typeof cell === "string" && !isNumeric(cell)) return unquoted(cell);
      const number = numbers.read(cell, index);
      if (typeof number === "string") faults.add({ ...place, line: row.line }, number);
      return number;
    }),
  }));
  faults.throwIfAny();
  return { fields, rows: cases, warnings: doubtsAbout(grid, columns, rows) };
}

/** A title is narrower than the header, which is the first row of words that is as wide as any. */
function casesIn(grid: Grid): { columns: readonly Column[]; rows: readonly Row[] } {
  const widest = grid.rows.reduce((most, row) => Math.max(most, filledCells(row).length), 0);
  const start = grid.rows.findIndex((row) => filledCells(row).length === widest && !row.cells.some(isNumeric));
  const { columns, rows } = splitTable({ ...grid, rows: grid.rows.slice(Math.max(start, 0)) }, () => false);
  return { columns, rows: withoutUnits(rows) };
}

/** A row of totals is kept even if it adds up, since a case that makes all the other cases' changes does too. */
function doubtsAbout({ place, assumption }: Grid, columns: readonly Column[], rows: readonly Row[]): string[] {
  const inPercent = columns.filter(({ index }) =>
    cellsOf(index, rows).some((cell) => isPercent(cell) && isNumeric(cell)),
  );
  return [
    ...(assumption ? [assumption] : []),
    ...inPercent.map(({ header }) => placed({ ...place, column: header }, `${PERCENT_AS_SHOWN}; a factor is x1.12`)),
    ...rows.filter(isLabelledTotal).map(({ line }) => placed({ ...place, line }, keptTotal("case"))),
  ];
}
