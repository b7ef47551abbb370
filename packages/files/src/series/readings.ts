import { cellAt, type Row, textAt, textOf } from "../cells/grid.js";
import { isBlank, isPercent, NumberReader } from "../cells/numbers.js";
import { type Place, quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import type { Choice } from "./choice.js";
import { cellPlace, type Table } from "./table.js";

/** One cell of a series. It is judged only when it is used, so a gap outside the chosen days does no harm. */
export interface Reading {
  readonly isBlank: boolean;
  place(): Place;
  /** `when` names the period, for the message about a bad cell. */
  value(when: () => string): number;
}

export function readerOf(table: Table, choice: Choice, settings: Settings, isPrice: boolean): (row: Row) => Reading {
  const numbers = new NumberReader(table, settings.decimal);
  // The unit stands in the header, or else in a title or in a column of its own.
  const units = [choice.labels.join(" "), table.caption ?? "", choice.rows[0].cells.map(textOf).join(" ")];
  const factor = isPrice ? toPerMegawattHour(units.find((text) => /[kM]Wh/i.test(text)) ?? "") : 1;
  return (row) => {
    const cell = cellAt(row, choice.column);
    const place = () => cellPlace(table, row, choice.column);
    const value = (when: () => string) => {
      const shown = cell === "" ? "is empty" : `holds ${quote(textAt(row, choice.column))}`;
      if (isBlank(cell)) refuse(place(), `there is no ${isPrice ? "price" : "value"} for ${when()}: the cell ${shown}`);
      if (isPercent(cell) && !choice.labels.some((label) => label.includes("%")))
        refuse(place(), `${shown}, but the series is no percentage`);
      const number = numbers.read(cell, choice.column);
      if (typeof number === "string") refuse(place(), number);
      return factor === 1 ? number : Number((number * factor).toPrecision(15));
    };
    return { isBlank: isBlank(cell), place, value };
  };
}

/** Planners take prices a MWh. A hundredth of a currency a kWh is ten of it a MWh. */
function toPerMegawattHour(header: string): number {
  if (!/(\/|per[ _]|_) ?kWh/i.test(header)) return 1;
  return /(^|[^\p{L}])(c[ée]nt\p{L}*|euro ?cents?|cts?|c€?|€c|c?snt|p|pence|[øö]re|rp)\.?[ _]?(\/|per[ _]|_) ?kWh/iu.test(
    header,
  )
    ? 10
    : 1000;
}
