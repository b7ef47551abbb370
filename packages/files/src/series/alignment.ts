// A series on the periods of a horizon. Every series is a rate or a level, so a row that is longer than a
// period holds for each period in it, and shorter rows give their mean.
import { DAY, startOfDay } from "../cells/calendar.js";
import { type Place, refuse } from "../place.js";
import type { Horizon } from "./horizon.js";
import type { Reading } from "./readings.js";
import { type Period, type Span, type Timeline, timeText } from "./timeline.js";

export interface Values {
  readonly values: number[];
  /** The first cell behind each value. */
  readonly readings: readonly Reading[];
  /** Whether any value is the mean of several rows. */
  readonly isAveraged?: boolean;
}

export function align(timeline: Timeline, horizon: Horizon): Values {
  const { spans, kind } = timeline;
  const startOf = startsOn(timeline, horizon);
  const readings: Reading[] = [];
  let isAveraged = false;
  const values = horizon.periods.map((period) => {
    const start = startOf(period);
    const end = start + period.minutes;
    let index = Math.max(lastStartingBy(spans, start), 0);
    let [reached, total] = [start, 0];
    readings.push(spans[index].reading);
    for (; reached < end; index++) {
      const span = spans[index];
      if (!span || span.start > reached || span.start + span.minutes <= reached) refuseGap(timeline, reached);
      for (const later of [index, index + 1]) checkOverlap(timeline, later);
      const value = span.reading.value(() => timeText(span, kind));
      const minutes = Math.min(span.start + span.minutes, end) - reached;
      if (minutes === period.minutes) return value;
      [reached, total, isAveraged] = [reached + minutes, total + value * minutes, true];
    }
    return Number((total / period.minutes).toPrecision(15));
  });
  return { values, readings, isAveraged };
}

/** Where a period lies on the timeline. Without a zone on both sides, the clocks on the wall are taken to agree. */
function startsOn({ kind, spans }: Timeline, horizon: Horizon): (period: Period) => number {
  const opening = horizon.periods[0].wall;
  if (kind === "daily") {
    const last = spans[spans.length - 1];
    const isOneDay = spans[0].start === 0 && last.start + last.minutes === DAY;
    return ({ wall }) => wall - startOfDay(isOneDay ? wall : opening);
  }
  if (kind === "local") return ({ wall }) => wall;
  if (horizon.kind === "zoned") return ({ start }) => start;
  const { wall, start } = spans.findLast((span) => span.wall <= opening) ?? spans[0];
  return (period) => period.wall - (wall - start);
}

function lastStartingBy(spans: readonly Span[], time: number): number {
  let [low, high] = [-1, spans.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (spans[middle].start <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

function refuseGap({ spans, kind }: Timeline, time: number): never {
  const index = lastStartingBy(spans, time);
  const [before, after] = [spans[index], spans[index + 1]];
  const nearest = before ?? after;
  const missing = timeText({ start: time, wall: time + nearest.wall - nearest.start }, kind);
  const edge = after ? `${before ? "next" : "first"} row is for` : "last row is for";
  const hint = kind === "local" && before && after ? "; if the clock changed there, set timeZone" : "";
  const place = (after ?? before).reading.place();
  return refuse(place, `there is no row for ${missing}: the ${edge} ${timeText(after ?? before, kind)}${hint}`);
}

function checkOverlap({ spans, kind }: Timeline, index: number): void {
  const [earlier, later] = [spans[index - 1], spans[index]];
  if (!earlier || !later || earlier.start + earlier.minutes <= later.start) return;
  const [first, second]: Place[] = [earlier.reading.place(), later.reading.place()];
  const where = first.file === second.file ? `row ${first.line}` : `${first.file}, with another value`;
  const hint = kind === "local" ? "; if the clock changed there, set timeZone" : "";
  refuse(second, `${timeText(later, kind)} is also given in ${where}${hint}`);
}
