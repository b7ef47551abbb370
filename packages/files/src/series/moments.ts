// What each row of a table says of its time, before any clock is applied.

import { DAY, HOUR, startOfDay } from "../cells/calendar.js";
import { cellAt, type Row, textAt } from "../cells/grid.js";
import type { DateOrder, Stamp } from "../cells/stamps.js";
import { type Place, quote, refuse } from "../place.js";
import { cellPlace, type Table } from "./table.js";
import { intervalIn, periodNumber, type TimeColumns } from "./time-columns.js";

export interface Moment {
  readonly row: Row;
  wall: number;
  offset?: number;
  /** Where periods are numbered, `wall` is midnight, and this much time passes before the row starts. */
  elapsed?: number;
  /** The length that the row states, by the clock on the wall. */
  minutes?: number;
  /** Whether its time is the midnight at the end of its date. */
  closesDay?: boolean;
  /** Where the row gives the end of its period, how far that is from `wall`. */
  stampedAfter?: number;
}

/** The rows day by day. Within a day they keep the order of the file, or its reverse if it has the newest first. */
export function readMoments(table: Table, rows: readonly Row[], columns: TimeColumns, stated?: DateOrder): Moment[] {
  const main = columns.date ?? Number(columns.time);
  const placeOf = (row: Row) => cellPlace(table, row, main);
  let previous: Stamp | undefined;
  const intervals = rows.map((row) => {
    const read = (column: number, part: keyof Stamp) => {
      const interval = intervalIn(cellAt(row, column), table);
      if (interval?.[0][part] !== undefined) return interval;
      const found = textAt(row, column) === "" ? "empty" : quote(textAt(row, column));
      return refuse(cellPlace(table, row, column), `must be a ${part}, but is ${found}`);
    };
    // A date may be written only beside the first period of its day.
    const isContinued = previous && (columns.time ?? columns.ordinal) !== undefined && cellAt(row, main) === "";
    const day = columns.date === undefined || isContinued ? [previous] : read(columns.date, "date");
    const [start, end] = columns.time === undefined ? day : read(columns.time, "time");
    previous = day[0];
    const ownEnd = columns.end === undefined ? undefined : intervalIn(cellAt(row, columns.end), table)?.[0];
    return { row, start: { ...start, date: day[0]?.date }, end: end ?? ownEnd };
  });

  const order = stated ?? chooseOrder(intervals, main, placeOf);
  const moments = intervals.map(({ row, start, end }): Moment => {
    const midnight = start.date ? start.date[order] : 0;
    if (midnight === undefined) refuse(placeOf(row), `${quote(textAt(row, main))} is no date in the order ${order}`);
    const { time = 0, offset } = start;
    return { row, wall: midnight + time, offset, minutes: statedLength(start, end), closesDay: time === DAY };
  });
  if (columns.date === undefined) passMidnights(moments);
  else if (columns.ordinal !== undefined) countPeriods(moments, table, columns.ordinal, columns.part);
  else closeDays(moments);
  const steps = moments.slice(1).map(({ wall, elapsed = 0 }, index) => {
    const before = moments[index];
    return Math.sign(wall + elapsed - before.wall - (before.elapsed ?? 0));
  });
  if (steps.reduce((total, step) => total + step, 0) < 0) moments.reverse();
  return moments.sort((a, b) => startOfDay(a.wall) - startOfDay(b.wall));
}

/** A spreadsheet shows 24:00 as 00:00, so that each day seems to end with its own first moment. */
function closeDays(moments: Moment[]): void {
  const midnights = [...moments.keys()].filter((index) => moments[index].wall % DAY === 0);
  const isLast = (index: number) => {
    const back = moments[index - 1]?.wall - moments[index].wall;
    return back >= DAY - HOUR && back < DAY;
  };
  if (!midnights.every(isLast)) return;
  for (const index of midnights) Object.assign(moments[index], { wall: moments[index].wall + DAY, closesDay: true });
}

/** By the times of day alone, since SMARD's end date is wrong in spring. An end may be given as 00:59. */
function statedLength(start: Stamp, end: Stamp | undefined): number | undefined {
  if (start.time === undefined || end?.time === undefined) return undefined;
  const minutes = (end.time - start.time + DAY) % DAY;
  return (minutes % 5 === 4 ? minutes + 1 : minutes) || undefined;
}

function chooseOrder(
  intervals: readonly { row: Row; start: Stamp }[],
  column: number,
  placeOf: (row: Row) => Place,
): DateOrder {
  const telling = intervals.find(({ start: { date } }) => date && (date.dmy === undefined || date.mdy === undefined));
  if (telling) return telling.start.date?.dmy === undefined ? "mdy" : "dmy";
  const doubtful = intervals.find(({ start: { date } }) => date?.dmy !== date?.mdy);
  if (!doubtful) return "dmy";
  // Hours run on from one day to the next, and not to the same day of the next month.
  const runsOn = (order: DateOrder) => {
    const days = [...new Set(intervals.map(({ start }) => Number(start.date?.[order])))];
    return (
      days.length < intervals.length &&
      days.length > 1 &&
      Math.max(...days) - Math.min(...days) === (days.length - 1) * DAY
    );
  };
  if (runsOn("dmy") !== runsOn("mdy")) return runsOn("dmy") ? "dmy" : "mdy";
  const fix = 'set dateOrder to "dmy" or "mdy" in the file reference';
  return refuse(
    placeOf(doubtful.row),
    `${quote(textAt(doubtful.row, column))} could have the day or the month first; ${fix}`,
  );
}

/** Times of day without dates start a new day where they fall back. */
function passMidnights(moments: Moment[]): void {
  for (let index = 1; index < moments.length; index++) {
    const behind = moments[index - 1].wall - moments[index].wall;
    moments[index].wall += Math.max(0, Math.ceil((behind - 2 * HOUR) / DAY)) * DAY;
  }
}

/** Hours from 0 are read off the clock. Periods from 1 are counted, so that a day may have 23 or 25 hours of them. */
function countPeriods(moments: Moment[], table: Table, column: number, part?: number): void {
  const numbers = moments.map(({ row }) => periodNumber(table, row, column));
  const first = numbers.includes(0) ? 0 : 1;
  const counts = new Map<number, number>();
  for (const [index, { wall }] of moments.entries())
    counts.set(wall, Math.max(counts.get(wall) ?? 0, numbers[index] - first + 1));
  // The last day may be incomplete, and markets have only ever made their periods shorter.
  let most = 0;
  for (const day of [...counts.keys()].sort((a, b) => a - b)) {
    most = Math.max(most, Number(counts.get(day)));
    counts.set(day, most);
  }
  for (const [index, moment] of moments.entries()) {
    const count = Number(counts.get(moment.wall));
    const minutes = (table.periodMinutes ? [table.periodMinutes] : [60, 30, 15, 5]).find(
      (step) => count * step <= DAY + HOUR && (step === (table.periodMinutes ?? HOUR) || count * step >= DAY - HOUR),
    );
    if (!minutes)
      refuse(
        cellPlace(table, moment.row, column),
        `this day has ${count} periods, which are neither hours, half-hours nor quarter-hours of a whole day`,
      );
    moment.minutes = minutes;
    if (first === 0 && count * minutes <= DAY) moment.wall += numbers[index] * minutes;
    else moment.elapsed = (numbers[index] - first) * minutes;
  }
  if (part !== undefined && most <= 25) splitHours(moments, table, part);
}

/** The parts of an hour are its minutes from 0, or are counted. */
function splitHours(moments: Moment[], table: Table, column: number): void {
  const numbers = moments.map(({ row }) => periodNumber(table, row, column));
  const parts = [...new Set(numbers)].sort((a, b) => a - b);
  const minutes = HOUR / parts.length;
  const isEven = [minutes, 1].some((step) => parts.every((number, index) => number === parts[0] + index * step));
  if (parts.length === 1 || !isEven || !Number.isInteger(minutes)) return;
  for (const [index, moment] of moments.entries()) {
    moment[moment.elapsed === undefined ? "wall" : "elapsed"] =
      (moment.elapsed ?? moment.wall) + parts.indexOf(numbers[index]) * minutes;
    moment.minutes = minutes;
  }
}
