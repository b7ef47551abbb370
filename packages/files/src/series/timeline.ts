import { DAY, HOUR, offsetText, startOfDay, wallText } from "../cells/calendar.js";
import type { Row } from "../cells/grid.js";
import { type Place, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { zoneInHeader } from "./clock.js";
import type { Days } from "./horizon.js";
import { asWritten, checkOffsets, clockNamed, clockOfChanges, type Entry, onClock, withoutStrays } from "./instants.js";
import { type Moment, readMoments } from "./moments.js";
import type { Reading } from "./readings.js";
import { endsByPattern, fromEnds, onLocalClock } from "./stamping.js";
import { lengthsOf } from "./steps.js";
import type { Table } from "./table.js";
import type { TimeColumns } from "./time-columns.js";

/** `zoned` times are instants; `local` ones have a date but no zone, and `daily` ones only a time of day. */
export type TimeKind = "zoned" | "local" | "daily";

export interface Period {
  /** The instant where the zone is known, and otherwise the same as `wall`. */
  readonly start: number;
  readonly wall: number;
  readonly minutes: number;
}

export interface Span extends Period {
  readonly reading: Reading;
}

export interface Timeline {
  readonly kind: TimeKind;
  /** In order of their starts. There may be gaps and overlaps. */
  readonly spans: readonly Span[];
  readonly place: Place;
  readonly wholeDays?: boolean;
}

export function timeText({ start, wall }: Omit<Period, "minutes">, kind: TimeKind): string {
  if (kind === "daily") return wallText(wall).slice(11);
  return kind === "zoned" ? wallText(wall) + offsetText(wall - start) : wallText(wall);
}

export interface TimelineParts {
  readonly table: Table;
  readonly rows: readonly Row[];
  readonly columns: TimeColumns;
  readonly settings: Settings;
  readonly days: Days;
  read(row: Row): Reading;
  warn(place: Place, message: string): void;
}

export function timelineOf(parts: TimelineParts): Timeline {
  const { table, columns, settings, read, warn } = parts;
  const { place, wholeDays } = table;
  const { date, time, ordinal, end } = columns;
  // Each clock is named by its own header.
  const headers = [date, time, ordinal, end].map((column) => table.labels[column ?? -1]?.join(" ") ?? "");
  const headerZone = headers.map(zoneInHeader).find(Boolean);
  const written = startsOf(parts).map((moment) => ({ ...moment, reading: read(moment.row) }));
  // With `timeZone`, the days are not those of the times as they are written.
  const all = settings.timeZone === undefined ? withoutStrays(written, parts.days) : written;
  const entries = withoutEmptyQuarters(all);
  if (entries.length < all.length)
    warn(place, "some days have values only on the hour; each was taken for its whole hour");
  if (headerZone === "UTC") for (const entry of entries) entry.offset ??= 0;

  // Whole days follow one another on the wall, however long they are.
  const isByDay = entries.every(({ wall, elapsed, minutes }) => wall % DAY === 0 && elapsed === undefined && !minutes);
  const needsClock = columns.date !== undefined && !isByDay;
  const hasOffsets = entries.every(({ offset }) => offset !== undefined);
  const named = clockNamed(settings.timeZone ?? (hasOffsets ? undefined : headerZone), place);
  const clock = needsClock ? (named ?? (hasOffsets ? undefined : clockOfChanges(entries))) : undefined;
  if (clock && !named)
    warn(place, `names no time zone, but its clock changes as that of ${clock.name}, which was assumed; set timeZone`);
  if (needsClock && !clock) checkOffsets(entries, hasOffsets);

  const kind = columns.date === undefined ? "daily" : needsClock && (clock || hasOffsets) ? "zoned" : "local";
  const timed = clock ? onClock(entries, clock) : asWritten(entries, kind === "zoned");
  if (timed.length === 0) refuse(place, "has no rows of numbers");
  timed.sort((a, b) => a.start - b.start);
  const lengths = lengthsOf(timed.map(({ start }) => start));
  const spans = timed.map((span, index) => ({ ...span, minutes: span.minutes ?? lengths[index] }));
  return { kind, spans, place, wholeDays };
}

/** When each row's period starts, by the local clock where there is one. */
function startsOf({ table, rows, columns, settings, warn }: TimelineParts): Moment[] {
  const read = (own: TimeColumns) => {
    const moments = readMoments(table, rows, own, settings.dateOrder);
    const stamps = own.ordinal === undefined ? (settings.stamps ?? own.stamps) : "start";
    const pattern = settings.stamps || stamps === "end" ? undefined : endsByPattern(moments);
    // A day of the local clock may well run from 01:00 to 00:00 in UTC.
    const isGuess = pattern === "likely" && !stamps && !own.local;
    const fix = 'set stamps to "end" or "start"';
    if (isGuess)
      warn(table.place, `its days run up to midnight, so each time was taken for the end of its period; ${fix}`);
    return { moments, areEnds: stamps === "end" || pattern === "surely" || isGuess };
  };
  const main = read(columns);
  const starts = ({ moments }: typeof main, areEnds: boolean) => (areEnds ? fromEnds(moments) : moments);
  if (!columns.local) return starts(main, main.areEnds);
  const local = read(columns.local);
  // A column that does not say which end it gives is like the other.
  const inUtc = starts(main, main.areEnds || (local.areEnds && !columns.stamps));
  const areEnds = local.areEnds || (main.areEnds && !columns.local.stamps && columns.local.ordinal === undefined);
  return onLocalClock(inUtc, starts(local, areEnds)) ?? inUtc;
}

/** Beside columns in quarter-hours, an hourly series is filled only on the hour. It must be so for a whole day. */
function withoutEmptyQuarters(entries: readonly Entry[]): readonly Entry[] {
  const days = new Map<number, { hours: number; others: number }>();
  for (const { wall, minutes, reading } of entries) {
    const day = days.get(startOfDay(wall)) ?? { hours: 0, others: 0 };
    if (!reading.isBlank) day[wall % HOUR === 0 && minutes === undefined ? "hours" : "others"]++;
    days.set(startOfDay(wall), day);
  }
  const hourly = new Set([...days].filter(([, { hours, others }]) => hours >= 23 && others === 0).map(([day]) => day));
  return entries.filter(({ wall }) => wall % HOUR === 0 || !hourly.has(startOfDay(wall)));
}
