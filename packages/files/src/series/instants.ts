// From the times that rows show to the instants that they mean, across the changes of the clock.
import { DAY, HOUR, wallText } from "../cells/calendar.js";
import { type Place, quote, refuse } from "../place.js";
import { Clock, europeanClocks } from "./clock.js";
import type { Days } from "./horizon.js";
import type { Moment } from "./moments.js";
import type { Reading } from "./readings.js";
import { shortestStep } from "./steps.js";

export type Entry = Moment & { readonly reading: Reading };

/** A row at its instant. Its length is known only where the row states it. */
interface Timed {
  readonly start: number;
  readonly wall: number;
  readonly minutes?: number;
  readonly reading: Reading;
}

export function clockNamed(zone: string | undefined, place: Place): Clock | undefined {
  if (zone === undefined) return undefined;
  const fix = "write one such as Europe/Madrid, UTC or +01:00";
  return Clock.named(zone) ?? refuse(place, `there is no time zone ${quote(zone)}; ${fix}`);
}

export function asWritten(entries: readonly Entry[], hasOffsets: boolean): Timed[] {
  return entries.flatMap(({ wall, offset = 0, elapsed = 0, minutes, reading }): Timed[] => {
    if (elapsed >= DAY)
      return leftOut(reading, "this period lies beyond its day; if the day has 25 hours, set timeZone");
    // Across a change of offset the stated end is an hour out, so the starts decide.
    const stated = hasOffsets && Number(minutes) > HOUR ? undefined : minutes;
    return [{ start: wall + elapsed - (hasOffsets ? offset : 0), wall: wall + elapsed, minutes: stated, reading }];
  });
}

export function onClock(entries: readonly Entry[], clock: Clock): Timed[] {
  if (!endsAreInstants(entries, clock)) return startsOnClock(entries, clock);
  const lengths = new Map(entries.map(({ reading, stampedAfter = 0 }) => [reading, stampedAfter]));
  const ends = entries.map((entry) => ({ ...entry, wall: entry.wall + (entry.stampedAfter ?? 0) }));
  return startsOnClock(ends, clock).map(({ start: end, reading }) => {
    const start = end - Number(lengths.get(reading));
    return { start, wall: start + clock.offsetAt(start), reading };
  });
}

/** The hour before spring's change ends at 02:00 by the clock that it began on, and at 03:00 by the new one. */
function endsAreInstants(entries: readonly Entry[], clock: Clock): boolean {
  const counts = new Map<number, number>();
  for (const { wall, offset, stampedAfter, reading } of entries)
    if (stampedAfter && offset === undefined && !reading.isBlank) counts.set(wall, (counts.get(wall) ?? 0) + 1);
  return [...counts].some(([wall, count]) => count > clock.instantsOf(wall).length);
}

function startsOnClock(entries: readonly Entry[], clock: Clock): Timed[] {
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

/** Without the rows of days that are not planned whose offset, or lack of one, is out of line with the rest. */
export function withoutStrays(entries: readonly Entry[], { from = -Infinity, until = Infinity }: Days): Entry[] {
  const isPlanned = ({ wall }: Entry) => wall >= from && wall < until;
  const model = entries.find(isPlanned) ?? entries[0];
  return entries.filter((entry, index) => {
    const [before, after] = [entries[index - 1], entries[index + 1]];
    const isAlone = before && after && before.offset !== entry.offset && after.offset !== entry.offset;
    return isPlanned(entry) || (!isAlone && (entry.offset === undefined) === (model.offset === undefined));
  });
}

export function checkOffsets(entries: readonly Entry[], hasOffsets: boolean): void {
  const odd = entries.find(({ offset }) => (offset === undefined) !== (entries[0].offset === undefined));
  if (odd) refuse(odd.reading.place(), "some times have an offset from UTC and others none; set timeZone");
  // "14:00-15:00" after a date reads as an offset, and another in each row.
  const changes = entries.filter(({ offset }, index) => offset !== entries[index - 1]?.offset).length;
  if (hasOffsets && changes > Math.max(3, entries.length / 8))
    refuse(
      entries[0].reading.place(),
      'the times have many offsets from UTC; write an interval with spaces round the "-"',
    );
}

/** The European clock that skips or repeats an hour just where the rows do. */
export function clockOfChanges(entries: readonly Entry[]): Clock | undefined {
  const filled = entries.filter(({ reading }) => !reading.isBlank);
  const step = shortestStep(entries.map(({ wall }) => wall)) ?? HOUR;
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
  return europeanClocks().find((clock) => tests.some((test) => test(clock)));
}
