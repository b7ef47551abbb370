import { refuse } from "../place.js";
import type { Source } from "./source.js";
import type { Span } from "./timeline.js";

/** Dated files go together by time, and may repeat one another. Others follow in the order given. */
export function joined(sources: readonly Source[]): Source {
  const [first] = sources;
  if (sources.length === 1) return first;
  const odd = sources.find(({ kind }) => kind !== first.kind);
  if (odd) {
    const isZone = [odd, first].every(({ kind }) => kind === "zoned" || kind === "local");
    const difference = isZone ? "a time zone; set timeZone" : "dates";
    refuse(odd.place, `cannot be joined to ${first.place.file}: only one has ${difference}`);
  }
  if (first.kind === "daily")
    refuse(first.place, "has times of day but no dates, so it cannot be joined to other files");

  const place = { file: `${first.place.file} and ${sources.length - 1} more` };
  if (first.kind === "undated")
    return {
      ...first,
      place,
      readings: sources.flatMap((source) => (source.kind === "undated" ? source.readings : [])),
    };
  const spans = sources.flatMap((source) => (source.kind === "undated" ? [] : source.spans));
  return { ...first, place, spans: withoutRepeats(spans.sort((a, b) => a.start - b.start)) };
}

function withoutRepeats(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    const last = kept.at(-1);
    if (!last || !isRepeat(last, span)) kept.push(span);
    else if (last.reading.isBlank) kept[kept.length - 1] = span;
  }
  return kept;
}

/** Two downloads of the same period, of which the earlier may have come before the price did. */
function isRepeat(one: Span, other: Span): boolean {
  if (one.start !== other.start || one.minutes !== other.minutes) return false;
  const [a, b] = [one.reading, other.reading];
  const when = () => "a period that two files give";
  return a.place().file !== b.place().file && (a.isBlank || b.isBlank || a.value(when) === b.value(when));
}
