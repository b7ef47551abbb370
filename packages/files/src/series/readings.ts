import { cellAt, type Row, textAt, textOf } from "../cells/grid.js";
import { isBlank, isGap, isNumeric, isPercent, NumberReader } from "../cells/numbers.js";
import { type Place, quote, refuse, type Warn } from "../place.js";
import type { Settings } from "../reference.js";
import { unitFault } from "../tables/units.js";
import { splitUnit } from "../text/names.js";
import type { Choice, Wish } from "./choice.js";
import { currencyOf, hintsAtUnit, isSameCurrency, type PriceUnit, priceUnitIn } from "./price-units.js";
import { cellPlace, type Table, titleOf } from "./table.js";

/** One cell of a series. It is judged only when it is used, so a gap outside the chosen days does no harm. */
export interface Reading {
  readonly isBlank: boolean;
  place(): Place;
  /** `when` names the period, for the message about a bad cell. */
  value(when: () => string): number;
  currency?(): string | undefined;
}

export function readerOf(
  table: Table,
  choice: Choice,
  settings: Settings,
  wish: Wish,
  warn: Warn,
): (row: Row) => Reading {
  const numbers = new NumberReader(table, settings.decimal);
  const header = { ...table.place, column: titleOf(table, choice.column) };
  const units = wish.isPrice ? new PriceUnits(table, choice, settings.unit, numbers, warn) : undefined;
  const { unit = "" } = splitUnit(header.column);
  const doubt = !units && unitFault(unit, { description: wish.description ?? "" });
  if (doubt) warn(header, doubt);
  if (!units && settings.unit) refuse(header, "only prices a MWh take unit; convert the column");
  return (row) => {
    const cell = cellAt(row, choice.column);
    const place = () => cellPlace(table, row, choice.column);
    const value = (when: () => string) => {
      if (settings.blank !== undefined && isGap(cell)) return settings.blank;
      const shown = () => (cell === "" ? "is empty" : `holds ${quote(textAt(row, choice.column))}`);
      if (isBlank(cell)) refuse(place(), `there is no ${units ? "price" : "value"} for ${when()}: the cell ${shown()}`);
      if (isPercent(cell) && !choice.labels.some((label) => label.includes("%")))
        refuse(place(), `${shown()}, but the series is no percentage`);
      const number = numbers.read(cell, choice.column);
      if (typeof number === "string") refuse(place(), number);
      const factor = units?.factorOf(row) ?? 1;
      return factor === 1 ? number : Number((number * factor).toPrecision(15));
    };
    return { isBlank: isBlank(cell), place, value, currency: units && (() => units.currencyOf(row)) };
  };
}

/** Currencies are not converted, so the periods that are planned must share one. */
export function checkCurrency(readings: readonly Reading[]): void {
  const currencies = readings.map((reading) => reading.currency?.());
  const first = currencies.find(Boolean) ?? "";
  const odd = currencies.findIndex((currency) => currency && !isSameCurrency(currency, first));
  const fix = "convert the prices to one currency, or set from and to";
  if (odd >= 0) refuse(readings[odd].place(), `is in ${currencies[odd]}, but earlier prices are in ${first}; ${fix}`);
}

const UNIT_HEADER = /unit|einheit|unidad|enhe[dt]|eenheid|uom|currency|w[äa]hrung|valuta|moneda|devise/i;
/** In a header such as "Up to 5 ct/kWh.set.prices", what looks like a unit is part of a name. */
const FIELD_PATH = /\S\.(?![km]wh)[a-z]+"?$/;
const SET_UNIT = 'set unit in the file reference, such as "ct/kWh" or "EUR/MWh"';
/** No price of a kWh in a whole currency that leaves its name out is as high, and few in hundredths are lower. */
const MOST_WHOLE_PRICE = 2;

/** The unit stands in the setting, or else in the header, in columns of its own or in a title. */
class PriceUnits {
  private readonly stated?: PriceUnit;
  private readonly header: string;
  private readonly inHeader?: PriceUnit;
  private readonly inTitle?: PriceUnit;
  private readonly columns: readonly number[];
  private readonly byText = new Map<string, { factor: number; currency?: string }>();

  constructor(
    private readonly table: Table,
    private readonly choice: Choice,
    stated: string | undefined,
    private readonly numbers: NumberReader,
    private readonly warn: Warn,
  ) {
    this.stated = priceUnitIn(stated ?? "");
    if (stated !== undefined && this.stated?.factor === undefined)
      refuse(table.place, `${quote(stated)} is no known unit of a price; ${SET_UNIT}`);
    this.header = table.labels[choice.column].filter((label) => !FIELD_PATH.test(label)).join(" ");
    this.inHeader = priceUnitIn(this.header);
    this.inTitle = priceUnitIn(table.caption ?? "");
    const namesUnit = (column: number) => {
      const cell = cellAt(choice.rows.find((row) => cellAt(row, column) !== "") ?? choice.rows[0], column);
      if (typeof cell !== "string" || isNumeric(cell)) return false;
      const isHeaded = table.labels[column].some((label) => UNIT_HEADER.test(label));
      return (
        isHeaded || (!this.inHeader && priceUnitIn(cell) !== undefined) || /^[A-Z]{3}$/.test(currencyOf(cell) ?? "")
      );
    };
    this.columns = [...table.labels.keys()].filter((column) => column !== choice.column && namesUnit(column));
  }

  factorOf(row: Row): number {
    return this.unitOf(row).factor;
  }

  currencyOf(row: Row): string | undefined {
    const [sign = ""] = /\p{Sc}|[A-Z]{3}/u.exec(textOf(cellAt(row, this.choice.column))) ?? [];
    return (sign && currencyOf(sign)) || this.unitOf(row).currency;
  }

  private unitOf(row: Row) {
    const cells = this.columns.map((column) => textAt(row, column));
    const unit = this.byText.get(`${cells}`) ?? this.settle(cells, cellPlace(this.table, row, this.choice.column));
    this.byText.set(`${cells}`, unit);
    return unit;
  }

  private settle(cells: readonly string[], place: Place) {
    const { stated, header, inHeader, inTitle } = this;
    // The money and the energy may each have a column.
    const money = cells.filter((cell) => !/Wh/i.test(cell)).join(" ");
    const energy = cells.find((cell) => /^[kMG]Wh$/i.test(cell));
    const inRow =
      cells.map(priceUnitIn).find(Boolean) ??
      (energy && !inHeader?.factor ? priceUnitIn(`${money || header}/${energy}`) : undefined) ??
      (inHeader?.isBare && money ? priceUnitIn(`${inHeader.text} ${money}`) : undefined);
    const units = [stated, inRow, inHeader, inTitle].filter((unit) => unit !== undefined);
    const unit = units.find(({ isBare }) => !isBare) ?? units[0];
    if (!stated && inRow?.factor && inHeader?.factor && !inHeader.isBare && inRow.factor !== inHeader.factor)
      refuse(place, `is in ${inRow.text} by its row, but the header has another unit; ${SET_UNIT}`);
    if (!unit && this.columns.length > 0 && this.choice.rows.some((row) => this.hasUnit(row)))
      refuse(place, `has no unit, where other rows have one; fill it in, or ${SET_UNIT}`);
    if (!unit && hintsAtUnit(header)) refuse(place, `the unit in ${quote(header)} is not known; ${SET_UNIT}`);
    const currency = cells.map(currencyOf).find(Boolean) ?? inRow?.currency ?? unit?.currency;
    if (currency && inHeader?.currency && !isSameCurrency(currency, inHeader.currency))
      this.warn(
        { ...place, line: undefined },
        `its rows are in ${currency}, and not in ${inHeader.currency} as its header says`,
      );
    return { factor: unit ? (unit.factor ?? this.withoutMoney(unit, place)) : 1, currency };
  }

  private hasUnit(row: Row): boolean {
    return this.columns.some((column) => priceUnitIn(textAt(row, column)));
  }

  private withoutMoney({ isBare, text }: PriceUnit, place: Place): number {
    const { rows, column } = this.choice;
    const isHigh = (row: Row) => Math.abs(Number(this.numbers.read(cellAt(row, column), column))) > MOST_WHOLE_PRICE;
    if (!isBare || rows.some(isHigh))
      refuse(place, `${quote(text)} does not say whether a price is in a whole currency or in hundredths; ${SET_UNIT}`);
    this.warn({ ...place, line: undefined }, `names no currency, and was read as whole units a kWh; ${SET_UNIT}`);
    return 1000;
  }
}
