import { type Cell, cellAt, type Row, textAt, textOf } from "../cells/grid.js";
import { isBlank } from "../cells/numbers.js";
import { numberStamp, parseInterval, type Stamp } from "../cells/stamps.js";
import { quote, refuse } from "../place.js";
import { fold, splitUnit } from "../text/names.js";
import { zoneInHeader } from "./clock.js";
import { cellPlace, type Table } from "./table.js";

/** Where a table says when each row is. */
export interface TimeColumns {
  /** Dates, with or without the time of day. */
  readonly date?: number;
  /** The time of day, when it has a column of its own. */
  readonly time?: number;
  /** The number of the hour or period. */
  readonly ordinal?: number;
  /** Beside a numbered hour, the minute or the number of its part. */
  readonly part?: number;
  readonly end?: number;
  /** Which end of its period a time is, where the header says so. */
  readonly stamps?: "start" | "end";
  /** Beside times in UTC, the columns that may give the same on the local clock. */
  readonly local?: TimeColumns;
  /** These and any other columns that count time, none of which is a series. */
  readonly all: readonly number[];
}

const NAMES_TIME =
  /^(settlement|trading|local|utc)?(date|time|dat[aou]|fecha|zeit|day|tag|dia|start|begin|end|from|unix|mtu|month|delivery)/;
/** "Day-ahead price" and "Data centre.maxPower" only begin like a time, whatever the size of their numbers. */
const NAMES_SERIES = /price|preis|\/ ?[kM]Wh|\S\.(?!date|time)[a-z]{3}\w*$/i;
const NAMES_ORDINAL =
  /^(settlement|trading|delivery|opr)?(hours?(ending|ofday)?|he|hr|h|period[eo]?s?|horas?|stunde|heure|ora|uur|step|interval|index|no|nr|t|i?sp|ptu|(half|quarter)hour)$/;
const NAMES_PART = /^(delivery)?(quarter|interval|minute)$/;
const NAMES_CALENDAR = /^(year|month|week|day|weekday|minute)s?$/;
/** The Australian market's SETTLEMENTDATE is the end of its interval. */
const NAMES_END = /\b(ende?|ending|to|bis|until|fin|hasta|settlementdate)\b/i;
/** `times` is the scenario's own field. */
const NAMES_START = /\b(start(ing|s)?|begin(n|ning)?|from|von|desde|times)\b/i;
const COUNT = /^\d+(\.0+)?$/;
const SAMPLED_ROWS = 30;

export function intervalIn(cell: Cell, { from1904 }: Pick<Table, "from1904">): [start: Stamp, end?: Stamp] | undefined {
  const text = textOf(cell);
  const stamp = /^\d+([.,]\d+)?$/.test(text) ? numberStamp(Number(text.replace(",", ".")), from1904) : undefined;
  return stamp ? [stamp] : parseInterval(text);
}

/** Many series may come from one table. */
const known = new WeakMap<Table, TimeColumns>();

export function findTimeColumns(table: Table): TimeColumns {
  const columns = known.get(table) ?? timeColumnsOf(table);
  known.set(table, columns);
  return columns;
}

function timeColumnsOf(table: Table): TimeColumns {
  const columns = table.labels.map((_, index) => describeColumn(table, index));
  const stamped = columns.filter(({ hasDate, hasTime }) => hasDate || hasTime);
  // Read as a list, a file of quarter-hours would pass for one of hours.
  for (const { index, unread } of stamped.length === 0 ? columns : [])
    if (unread)
      refuse(
        { ...table.place, column: table.labels[index][0] },
        `cannot read the time ${quote(unread)}; write it as in 2025-03-31 14:00`,
      );
  const timed = columns.filter(
    (column) => stamped.includes(column) || column.isOrdinal || column.isCalendar || column.isPart,
  );
  const all = timed.map(({ index }) => index);
  const [inUtc, local] = [true, false].map((isUtc) => ({
    ...rolesOf(timed.filter((column) => column.isUtc === isUtc)),
    all,
  }));
  const hasTwoClocks = [inUtc, local].every(({ date }) => date !== undefined);
  const isWhole = (inUtc.time ?? timed.find(({ index, hasTime }) => index === inUtc.date && hasTime)) !== undefined;
  return { ...rolesOf(timed), all, ...(hasTwoClocks && isWhole && { ...inUtc, local }) };
}

type Description = ReturnType<typeof describeColumn>;

function describeColumn(table: Table, index: number) {
  const labels = table.labels[index];
  const names = labels.map((label) => fold(splitUnit(label).name));
  const words = labels.join(" ").replace(/_|(?<=[a-z])(?=[A-Z])/g, " ");
  const sample = table.rows.slice(0, SAMPLED_ROWS).map((row) => cellAt(row, index));
  const cells = sample.filter((cell) => !isBlank(cell));
  const namesTime = names.some((name) => NAMES_TIME.test(name)) && !labels.some((label) => NAMES_SERIES.test(label));
  // A bare number is a date only under a header that says so.
  const intervals = cells.map((cell) => (namesTime ? intervalIn(cell, table) : parseInterval(textOf(cell))));
  const stamps = intervals.flatMap((interval) => interval?.[0] ?? []);
  const isStamped = 2 * stamps.length > cells.length;
  const isCounted = 2 * cells.filter((cell) => COUNT.test(textOf(cell))).length > cells.length;
  const isStart = NAMES_START.test(words) || intervals.some((interval) => interval?.[1]);
  const hasTime = isStamped && stamps.some(({ time }) => time !== undefined);
  return {
    index,
    unread: namesTime && cells.map(textOf).find((text) => /\d+[-/.]\w+[-/.]\d+|\d:\d\d/.test(text)),
    hasDate: isStamped && stamps.some(({ date }) => date !== undefined),
    hasTime,
    passesMidnight: stamps.some(({ time }) => time),
    isUtc: hasTime && stamps.every(({ offset }) => (offset ?? (zoneInHeader(words) === "UTC" ? 0 : 1)) === 0),
    isStart,
    isEnd: !isStart && NAMES_END.test(words) && (stamps.some(({ time }) => time) || !/settlement/i.test(words)),
    isOrdinal: !isStamped && isCounted && names.some((name) => NAMES_ORDINAL.test(name)),
    isCalendar: isCounted && names.some((name) => NAMES_CALENDAR.test(name)),
    isPart: isCounted && names.some((name) => NAMES_PART.test(name)),
    isHour: names.some((name) => /hour|hr$/.test(name)),
  };
}

function rolesOf(columns: readonly Description[]): Omit<TimeColumns, "all"> {
  const stamped = columns.filter(({ hasDate, hasTime }) => hasDate || hasTime);
  const end = stamped.find(({ isEnd, hasTime }) => isEnd && hasTime);
  const ordinals = columns.filter(({ isOrdinal }) => isOrdinal);
  const ordinal = ordinals.find(({ isPart }) => !isPart) ?? ordinals.at(0);
  const given = stamped.filter(({ isEnd }) => !isEnd);
  const hasStarts = given.some(({ hasTime }) => hasTime) || (ordinal && given.length > 0);
  const starts = end && !hasStarts ? [...given, end] : given;
  const whole = starts.find(({ hasDate, passesMidnight }) => hasDate && passesMidnight);
  const date = whole ?? starts.find(({ hasDate }) => hasDate);
  const time = whole ? undefined : starts.find(({ hasDate }) => !hasDate);
  const clock = time ?? date;
  return {
    date: date?.index,
    time: time?.index,
    ordinal: whole || time ? undefined : ordinal?.index,
    part: ordinal?.isHour ? columns.find(({ isPart }) => isPart)?.index : undefined,
    end: clock === end ? undefined : end?.index,
    stamps: clock?.isEnd ? "end" : clock?.isStart || end ? "start" : undefined,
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
