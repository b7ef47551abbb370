// What each row of a table says of its time, before any clock is applied.

import { DAY, HOUR } from "../cells/calendar.js";
import { cellAt, type Row, textAt } from "../cells/grid.js";
import type { DateOrder, Stamp } from "../cells/stamps.js";
import { type Place, quote, refuse } from "../place.js";
import { shortestStep } from "./steps.js";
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
}

/** The rows in the order of the file, or in the reverse if it has the newest first. */
export function readMoments(table: Table, rows: readonly Row[], columns: TimeColumns, stated?: DateOrder): Moment[] {
  const main = columns.date ?? Number(columns.time);
  const placeOf = (row: Row) => cellPlace(table, row, main);
  let previous: Stamp | undefined;
  const intervals = rows.map((row) => {
    const read = (column: number, part: keyof Stamp) => {
      const interval = intervalIn(cellAt(row, column));
      if (interval?.[0][part] !== undefined) return interval;
      const found = textAt(row, column) === "" ? "empty" : quote(textAt(row, column));
      return refuse(cellPlace(table, row, column), `must be a ${part}, but is ${found}`);
    };
    // A date may be written only beside the first period of its day.
    const isContinued = previous && (columns.time ?? columns.ordinal) !== undefined && cellAt(row, main) === "";
    const day = columns.date === undefined || isContinued ? [previous] : read(columns.date, "date");
    const [start, end] = columns.time === undefined ? day : read(columns.time, "time");
    previous = day[0];
    const ownEnd = columns.end === undefined ? undefined : intervalIn(cellAt(row, columns.end))?.[0];
    return { row, start: { ...start, date: day[0]?.date }, end: end ?? ownEnd };
  });

  const shift = endShift(intervals.map(({ start }) => start.time));
  const order = stated ?? chooseOrder(intervals, main, placeOf);
  const moments = intervals.map(({ row, start, end }): Moment => {
    const midnight = start.date ? start.date[order] : 0;
    if (midnight === undefined) refuse(placeOf(row), `${quote(textAt(row, main))} is no date in the order ${order}`);
    return { row, wall: midnight + (start.time ?? 0) - shift, offset: start.offset, minutes: statedLength(start, end) };
  });
  if (columns.date === undefined) passMidnights(moments);
  else if (columns.ordinal !== undefined) countPeriods(moments, table, columns.ordinal);
  const [first, last] = [moments[0], moments[moments.length - 1]];
  return first.wall - (first.offset ?? 0) > last.wall - (last.offset ?? 0) ? moments.reverse() : moments;
}

/** Times that run up to 24:00, with no 00:00, are the ends of their periods. */
function endShift(times: readonly (number | undefined)[]): number {
  if (!times.includes(DAY) || times.includes(0)) return 0;
  return shortestStep(times.map(Number)) ?? HOUR;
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
function countPeriods(moments: Moment[], table: Table, column: number): void {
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
    const minutes = [60, 30, 15].find(
      (step) => count * step <= DAY + HOUR && (step === HOUR || count * step >= DAY - HOUR),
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
}
