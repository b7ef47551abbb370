import { type Cell, cellAt, type Row, textAt, textOf } from "../cells/grid.js";
import { isBlank } from "../cells/numbers.js";
import { numberStamp, parseInterval, type Stamp } from "../cells/stamps.js";
import { quote, refuse } from "../place.js";
import { fold, splitUnit } from "../text/names.js";
import { cellPlace, type Table } from "./table.js";

/** Where a table says when each row is. */
export interface TimeColumns {
  /** Dates, with or without the time of day. */
  readonly date?: number;
  /** The time of day, when it has a column of its own. */
  readonly time?: number;
  /** The number of the hour or period. */
  readonly ordinal?: number;
  readonly end?: number;
  /** These and any other columns that count time, none of which is a series. */
  readonly all: readonly number[];
}

const NAMES_TIME = /^(date|time|dat[aou]|fecha|zeit|day|tag|dia|start|begin|end|from|unix|mtu|month|delivery)/;
const NAMES_ORDINAL =
  /^(hours?(ending|ofday)?|he|hr|h|period[eo]?s?|horas?|stunde|heure|ora|uur|step|interval|index|no|nr|t)$/;
const NAMES_CALENDAR = /^(year|month|week|day|weekday|minute)s?$/;
const NAMES_END = /(\b|(?<=[a-z])(?=[A-Z]))([Ee]nde?|END|[Tt]o|TO|[Bb]is|BIS|[Uu]ntil|[Ff]in|[Hh]asta)\b/;
const COUNT = /^\d+(\.0+)?$/;
const SAMPLED_ROWS = 30;

export function intervalIn(cell: Cell): [start: Stamp, end?: Stamp] | undefined {
  const text = textOf(cell);
  const stamp = /^\d+([.,]\d+)?$/.test(text) ? numberStamp(Number(text.replace(",", "."))) : undefined;
  return stamp ? [stamp] : parseInterval(text);
}

export function findTimeColumns({ labels, rows, place }: Table): TimeColumns {
  const unreadable: [column: number, text: string][] = [];
  const sample = rows.slice(0, SAMPLED_ROWS);
  const columns = labels.map((own, index) => {
    const names = own.map((label) => fold(splitUnit(label).name));
    const cells = sample.map((row) => cellAt(row, index)).filter((cell) => !isBlank(cell));
    // A bare number is a date only under a header that says so.
    const parse = names.some((name) => NAMES_TIME.test(name))
      ? intervalIn
      : (cell: Cell) => parseInterval(textOf(cell));
    const stamps = cells.flatMap((cell) => parse(cell)?.[0] ?? []);
    const isStamped = 2 * stamps.length > cells.length;
    // Read as a list, a file of quarter-hours would pass for one of hours.
    const unread = cells.map(textOf).find((text) => /\d+[-/.]\w+[-/.]\d+|\d:\d\d/.test(text));
    if (!isStamped && unread && names.some((name) => NAMES_TIME.test(name))) unreadable.push([index, unread]);
    const isCounted = 2 * cells.filter((cell) => COUNT.test(textOf(cell))).length > cells.length;
    return {
      index,
      hasDate: isStamped && stamps.some(({ date }) => date !== undefined),
      hasTime: isStamped && stamps.some(({ time }) => time !== undefined),
      passesMidnight: stamps.some(({ time }) => time),
      isEnd: own.some((label) => NAMES_END.test(label.replaceAll("_", " "))),
      isOrdinal: !isStamped && isCounted && names.some((name) => NAMES_ORDINAL.test(name)),
      isCalendar: isCounted && names.some((name) => NAMES_CALENDAR.test(name)),
    };
  });
  const stamped = columns.filter(({ hasDate, hasTime }) => hasDate || hasTime);
  for (const [column, text] of stamped.length === 0 ? unreadable : [])
    refuse(
      { ...place, column: labels[column][0] },
      `cannot read the time ${quote(text)}; write it as in 2025-03-31 14:00`,
    );
  const starts = stamped.filter(({ isEnd }) => !isEnd);
  const whole = starts.find(({ hasDate, passesMidnight }) => hasDate && passesMidnight);
  const date = whole ?? starts.find(({ hasDate }) => hasDate);
  const time = whole ? undefined : starts.find(({ hasDate }) => !hasDate);
  return {
    date: date?.index,
    time: time?.index,
    ordinal: whole || time ? undefined : columns.find(({ isOrdinal }) => isOrdinal)?.index,
    end: stamped.find(({ isEnd, hasTime }) => isEnd && hasTime)?.index,
    all: columns
      .filter((column) => stamped.includes(column) || column.isOrdinal || column.isCalendar)
      .map(({ index }) => index),
  };
}

export function periodNumber(table: Table, row: Row, column: number): number {
  const text = textAt(row, column).normalize("NFKC");
  if (COUNT.test(text)) return Number(text);
  return refuse(
    cellPlace(table, row, column),
    `must be the number of a period, but is ${text === "" ? "empty" : quote(text)}`,
  );
}
