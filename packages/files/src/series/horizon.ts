import { DAY, dateText, startOfDay } from "../cells/calendar.js";
import { parseStamp } from "../cells/stamps.js";
import { LIMITS } from "../limits.js";
import { type Place, quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import type { Period, TimeKind, Timeline } from "./timeline.js";

/** Periods of one length that follow one another without a gap. */
export interface Horizon {
  readonly kind: TimeKind;
  readonly periods: readonly Period[];
}

/** From one midnight up to another, on the wall. */
export interface Days {
  readonly from?: number;
  readonly until?: number;
}

export function daysOf({ from, to, dateOrder }: Settings, place: Place): Days {
  const midnight = (key: string, text: string) => {
    const { date, time } = parseStamp(text) ?? {};
    const found = new Set(dateOrder ? [date?.[dateOrder]] : [date?.dmy, date?.mdy]);
    found.delete(undefined);
    // A month alone reads as its first day, which would cut `to` short.
    const hasDay = (text.match(/\d+|\p{L}{3,}/gu) ?? []).length >= 3;
    if (found.size === 1 && !time && hasDay) return Number([...found][0]);
    const cause = found.size > 1 ? "could have the day or the month first" : "is no day";
    return refuse(place, `${key}: ${quote(text)} ${cause}; write it as in 2025-03-31`);
  };
  const first = from === undefined ? undefined : midnight("from", from);
  const last = to === undefined ? undefined : midnight("to", to);
  if (Number(first) > Number(last)) refuse(place, `from, ${from}, is after to, ${to}`);
  return { from: first, until: last === undefined ? undefined : last + DAY };
}

/** The days that a timeline touches. */
export function extentOf({ spans }: Timeline): Required<Days> {
  const last = spans[spans.length - 1];
  return { from: startOfDay(spans[0].wall), until: startOfDay(last.wall + last.minutes - 1) + DAY };
}

/** The spans that touch those days. */
export function within(timeline: Timeline, { from = -Infinity, until = Infinity }: Days): Timeline["spans"] {
  const spans = timeline.spans.filter(({ wall, minutes }) => wall < until && wall + minutes > from);
  if (spans.length > 0) return spans;
  const extent = extentOf(timeline);
  const wanted = dateText(Number.isFinite(from) ? from : until - DAY);
  const covered = `its rows run from ${dateText(extent.from)} to ${dateText(extent.until - DAY)}`;
  return refuse(timeline.place, `has nothing for ${wanted}; ${covered}`);
}

/** Those days in the timeline's finest step, unless another is given. Missing rows are found when it is filled. */
export function horizonOf(timeline: Timeline, days: Days, stepMinutes?: number): Horizon {
  const spans = within(timeline, days);
  const [first, last] = [spans[0], spans[spans.length - 1]];
  const whole = timeline.wholeDays ? extentOf(timeline) : undefined;
  const begin = (days.from ?? whole?.from ?? first.wall) - (first.wall - first.start);
  const end = (days.until ?? whole?.until ?? last.wall + last.minutes) - (last.wall - last.start);
  const minutes = stepMinutes ?? spans.reduce((step, span) => greatestDivisor(step, span.minutes), 0);
  const count = Math.ceil((end - begin) / minutes);
  if (count > LIMITS.periods) refuse(timeline.place, `would give ${count} periods, but the limit is ${LIMITS.periods}`);

  let current = 0;
  const periods = Array.from({ length: count }, (_, index) => {
    const start = begin + index * minutes;
    while (spans[current + 1]?.start <= start) current++;
    return { start, wall: start + spans[current].wall - spans[current].start, minutes };
  });
  return { kind: timeline.kind, periods };
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}
