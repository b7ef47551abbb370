// The length of each row, from the starts alone. A long interval is either a longer step or a gap, and
// taking a gap for a step would invent a price; so a longer step must hold for about a day to count.
import { DAY, HOUR, startOfNextMonth, wallText } from "../cells/calendar.js";

export function lengthsOf(starts: readonly number[]): number[] {
  const intervals = starts.slice(1).map((start, index) => start - starts[index]);
  const shortest = shortestOf(intervals) ?? (starts[0] % DAY === 0 ? DAY : HOUR);
  if (shortest >= 28 * DAY && shortest <= 31 * DAY && starts.every((start) => wallText(start).endsWith("-01T00:00")))
    return starts.map((start) => startOfNextMonth(start) - start);

  const steps = provenSteps(intervals, shortest, starts);
  const following: number[] = [];
  for (let index = steps.length - 1; index >= 0; index--) following[index] = steps[index] ?? following[index + 1];
  let preceding = Infinity;
  return starts.map((_, index) => {
    preceding = steps[index] ?? preceding;
    const length = Math.min(preceding, following[index] ?? Infinity);
    return Number.isFinite(length) ? length : shortest;
  });
}

export function shortestOf(intervals: readonly number[]): number | undefined {
  const shortest = intervals.reduce((least, interval) => (interval > 0 ? Math.min(least, interval) : least), Infinity);
  return Number.isFinite(shortest) ? shortest : undefined;
}

/** Each interval that is surely a step. A file that was cut may open with less than a day of hours. */
function provenSteps(
  intervals: readonly number[],
  shortest: number,
  starts: readonly number[],
): (number | undefined)[] {
  const steps: (number | undefined)[] = intervals.map(() => undefined);
  for (let first = 0, end = 0; first < intervals.length; first = end) {
    const step = intervals[first];
    while (intervals[end] === step) end++;
    const opensFile = first === 0 && end > 1 && step === HOUR && starts[end] % HOUR === 0;
    if (step === shortest || opensFile || (step <= HOUR && (end - first) * step >= DAY - 2 * HOUR))
      steps.fill(step, first, end);
  }
  return steps;
}
