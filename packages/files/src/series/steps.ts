// The length of each row, from the starts alone. A long interval is either a longer step or a gap, and
// taking a gap for a step would invent a price; so a longer step must hold for about a day to count.
import { DAY, HOUR, startOfNextMonth, wallText } from "../cells/calendar.js";

export function lengthsOf(starts: readonly number[]): number[] {
  const shortest = shortestStep(starts) ?? (starts[0] % DAY === 0 ? DAY : HOUR);
  if (shortest >= 28 * DAY && shortest <= 31 * DAY && starts.every((start) => wallText(start).endsWith("-01T00:00")))
    return starts.map((start) => startOfNextMonth(start) - start);

  const steps = provenSteps(starts, shortest);
  const following: number[] = [];
  for (let index = steps.length - 1; index >= 0; index--) following[index] = steps[index] ?? following[index + 1];
  let preceding = Infinity;
  return starts.map((_, index) => {
    preceding = steps[index] ?? preceding;
    const length = Math.min(preceding, following[index] ?? Infinity);
    return Number.isFinite(length) ? length : shortest;
  });
}

function intervalsOf(times: readonly number[]): number[] {
  return times.slice(1).map((time, index) => time - times[index]);
}

/** The least that time moves forward from one row to the next, if it ever does. */
export function shortestStep(times: readonly number[]): number | undefined {
  const shortest = intervalsOf(times).reduce(
    (least, interval) => (interval > 0 ? Math.min(least, interval) : least),
    Infinity,
  );
  return Number.isFinite(shortest) ? shortest : undefined;
}

/** Each interval that is surely a step. A file that was cut may open with less than a day of hours. */
function provenSteps(starts: readonly number[], shortest: number): (number | undefined)[] {
  const intervals = intervalsOf(starts);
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
