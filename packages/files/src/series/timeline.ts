import { DAY, HOUR, offsetText, wallText } from "../cells/calendar.js";
import type { Row } from "../grids/grid.js";
import { type Place, quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { CENTRAL_EUROPE, Clock, EASTERN_EUROPE, WESTERN_EUROPE, zoneInHeader } from "./clock.js";
import { type Moment, readMoments } from "./moments.js";
import type { Reading } from "./readings.js";
import { lengthsOf, shortestOf } from "./steps.js";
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
  read(row: Row): Reading;
  warn(place: Place, message: string): void;
}

type Entry = Moment & { readonly reading: Reading };

export function timelineOf({ table, rows, columns, settings, read, warn }: TimelineParts): Timeline {
  const { place, wholeDays } = table;
  const entries = readMoments(table, rows, columns, settings.dateOrder).map((moment) => ({
    ...moment,
    reading: read(moment.row),
  }));
  const headerZone = zoneInHeader(columns.all.flatMap((column) => table.labels[column]).join(" "));
  if (headerZone === "UTC") for (const entry of entries) entry.offset ??= 0;

  // Whole days follow one another on the wall, however long they are.
  const isByDay = entries.every(({ wall, elapsed, minutes }) => wall % DAY === 0 && elapsed === undefined && !minutes);
  const hasOffsets = entries.every(({ offset }) => offset !== undefined);
  const needsClock = columns.date !== undefined && !isByDay;
  const zone = settings.timeZone ?? (hasOffsets ? undefined : headerZone);
  const named =
    zone === undefined
      ? undefined
      : (Clock.named(zone) ??
        refuse(place, `there is no time zone ${quote(zone)}; write one such as Europe/Madrid, UTC or +01:00`));
  const clock = needsClock ? (named ?? (hasOffsets ? undefined : clockOfChanges(entries))) : undefined;
  if (clock && !named)
    warn(place, `names no time zone, but its clock changes as that of ${clock.name}, which was assumed; set timeZone`);
  if (needsClock && !clock) checkOffsets(entries, hasOffsets);

  const kind = columns.date === undefined ? "daily" : needsClock && (clock || hasOffsets) ? "zoned" : "local";
  const timed = clock ? onClock(entries, clock) : entries.flatMap((entry) => asWritten(entry, kind));
  if (timed.length === 0) refuse(place, "has no rows of numbers");
  timed.sort((a, b) => a.start - b.start);
  const lengths = lengthsOf(timed.map(({ start }) => start));
  const spans = timed.map(({ start, wall, minutes, reading }, index) => ({
    start,
    wall,
    reading,
    minutes: minutes ?? lengths[index],
  }));
  return { kind, spans, place, wholeDays };
}

type Timed = Omit<Span, "minutes"> & { readonly minutes?: number };

function asWritten({ wall, offset = 0, elapsed = 0, minutes, reading }: Entry, kind: TimeKind): Timed[] {
  if (elapsed >= DAY)
    return leftOut(reading, "this period lies beyond the end of its day; set timeZone if the day has 25 hours");
  const start = wall + elapsed - (kind === "zoned" ? offset : 0);
  // Across a change of offset the stated end is an hour out, so the starts decide.
  return [
    { start, wall: wall + elapsed, minutes: kind === "zoned" && Number(minutes) > HOUR ? undefined : minutes, reading },
  ];
}

function onClock(entries: readonly Entry[], clock: Clock): Timed[] {
  const seen = new Set<number>();
  return entries.flatMap(({ wall, offset, elapsed, minutes, reading }): Timed[] => {
    const instants = offset === undefined ? clock.instantsOf(wall) : [wall - offset];
    if (instants.length === 0) {
      const fix = "if the file keeps winter time all year, set timeZone to an offset such as +01:00";
      return leftOut(reading, `the clock in ${clock.name} skips ${wallText(wall)}; ${fix}`);
    }
    // Autumn's repeated hour is written twice, summer time first.
    const start =
      (elapsed === undefined && seen.has(wall) ? instants[instants.length - 1] : instants[0]) + (elapsed ?? 0);
    if (instants.length > 1) seen.add(wall);
    const shown = start + clock.offsetAt(start);
    if (elapsed !== undefined && shown >= wall + DAY)
      return leftOut(reading, "this period lies beyond the end of its day");
    const isAtChange = elapsed === undefined && clock.offsetAt(start) !== clock.offsetAt(start + 2 * HOUR);
    return [{ start, wall: shown, minutes: isAtChange ? undefined : minutes, reading }];
  });
}

/** A row for a time that never was may stand in a file, but only empty. */
function leftOut(reading: Reading, cause: string): [] {
  return reading.isBlank ? [] : refuse(reading.place(), cause);
}

function checkOffsets(entries: readonly Entry[], hasOffsets: boolean): void {
  const odd = entries.find(({ offset }) => (offset === undefined) !== (entries[0].offset === undefined));
  if (odd) refuse(odd.reading.place(), "some times have an offset from UTC and others none; set timeZone");
  if (hasOffsets && new Set(entries.map(({ offset }) => offset)).size > 3)
    refuse(
      entries[0].reading.place(),
      'the times have many offsets from UTC; write an interval with spaces round the "-"',
    );
}

/** The European clock that skips or repeats an hour just where the rows do. */
function clockOfChanges(entries: readonly Entry[]): Clock | undefined {
  const filled = entries.filter(({ reading }) => !reading.isBlank);
  const step = shortestOf(entries.slice(1).map(({ wall }, index) => wall - entries[index].wall)) ?? HOUR;
  const tests = filled.flatMap(({ wall, elapsed, minutes = 0 }, index): ((clock: Clock) => boolean)[] => {
    const next = filled[index + 1]?.wall;
    if (elapsed !== undefined) {
      const length = elapsed + minutes;
      const isOdd = next !== wall && Math.abs(length - DAY) === HOUR;
      return isOdd ? [(clock) => clock.instantsOf(wall + DAY)[0] - clock.instantsOf(wall)[0] === length] : [];
    }
    if (next <= wall) return [(clock) => clock.instantsOf(next).length === 2];
    return next === wall + step + HOUR ? [(clock) => clock.instantsOf(wall + step).length === 0] : [];
  });
  if (tests.length === 0) return undefined;
  const clocks = [CENTRAL_EUROPE, EASTERN_EUROPE, WESTERN_EUROPE].map((name) => Clock.named(name));
  return clocks.find((clock) => clock && tests.some((test) => test(clock)));
}
