// A conflict and its remedies as sentences. A limit that recurs over periods takes one line, not one for each.
import { largest, sum, tidy } from "./numbers.js";
import type { Change, Stated } from "./requirements.js";
import type { Impossibility } from "./result.js";
import { capitalise, formatAmount, formatExactly, formatList, formatNumber, withUnit } from "./words.js";

export type PeriodName = (period: number) => string;

/** Up to this many periods of one limit are told one by one. */
const MOST_PERIODS = 3;
/** More subjects of one topic than this are summed up in a line. */
const MOST_SUBJECTS = 6;

export function sentencesOf(
  conflict: readonly Stated[],
  changes: readonly Change[],
  periodName: PeriodName,
): Omit<Impossibility<never>, "nearest"> {
  const remedies = groupBy(changes, ({ subject, by, future }) => `${by > 0} ${subject} ${future}`).flatMap((group) =>
    remedyLines(group, periodName),
  );
  const lines = groupBy(conflict, ({ topic, subject }) => topic ?? subject).flatMap((group) =>
    topicLines(group, periodName),
  );
  return { summary: summaryOf(conflict, remedies), conflict: lines, remedies };
}

function summaryOf(conflict: readonly Stated[], remedies: readonly string[]): string {
  const subjects = [...new Set(conflict.map(({ subject }) => subject))];
  const limits =
    subjects.length === 0
      ? "No plan meets every requirement."
      : subjects.length === 1
        ? `No plan meets the limit on ${subjects[0]}.`
        : `No plan meets the limits on ${formatList(subjects, 4)} together.`;
  const cause = [limits, culprit(conflict)].filter(Boolean).join(" ");
  if (remedies.length === 0) return cause;
  return remedies.length === 1
    ? `${cause} ${remedies[0]}`
    : `${cause} The first of ${remedies.length} changes that mend it: ${remedies[0]}`;
}

function culprit(conflict: readonly Stated[]): string | undefined {
  const futures = [...new Set(conflict.flatMap(({ future }) => (future === undefined ? [] : `"${future}"`)))];
  if (futures.length === 0) return undefined;
  return futures.length === 1
    ? `The future ${futures[0]} is at fault.`
    : `No decisions for now suit the futures ${formatList(futures, 4)} at once.`;
}

function topicLines(members: readonly Stated[], periodName: PeriodName): string[] {
  const bySubject = groupBy(members, ({ subject, relation, future }) => `${relation} ${subject} ${future}`);
  const lines = bySubject.flatMap((group) => limitLines(group, periodName));
  if (bySubject.length <= MOST_SUBJECTS) return lines;
  const shown = bySubject.slice(0, MOST_SUBJECTS - 1).flatMap((group) => limitLines(group, periodName));
  return [...shown, `Likewise ${bySubject.length - MOST_SUBJECTS + 1} more ${members[0].topic ?? "futures"}.`];
}

function limitLines(group: readonly Stated[], periodName: PeriodName): string[] {
  const { subject, relation, unit, phrases } = group[0];
  if (phrases) return [`${phrases.must}${when(group, periodName)}.`];
  const opening = `${capitalise(subject)} must be ${relation}`;
  const byLimit = groupBy(group, ({ limit }) => formatNumber(limit));
  if (byLimit.length <= MOST_PERIODS)
    return byLimit.map((alike) => `${opening} ${formatAmount(alike[0].limit, unit)}${when(alike, periodName)}.`);
  const limits = group.map(({ limit }) => limit).sort((a, b) => a - b);
  const span = `${formatNumber(limits[0])} to ${formatAmount(limits[limits.length - 1], unit)}`;
  return [`${opening} its given figure, ${span},${when(group, periodName)}.`];
}

function remedyLines(group: readonly Change[], periodName: PeriodName): string[] {
  const { subject, unit, by, phrases } = group[0];
  if (phrases?.mend) return [`${phrases.mend}${when(group, periodName)}.`];
  const opening = `${by > 0 ? "Raise" : "Lower"} ${subject}`;
  if (group.length <= MOST_PERIODS)
    return group.map((change) => {
      const span = `from ${formatExactly(tidy(change.limit))} to ${withUnit(formatExactly(change.to ?? tidy(change.limit + change.by)), unit)}`;
      return `${opening} by ${formatAmount(Math.abs(change.by), unit)}${when([change], periodName)}, ${span}.`;
    });
  const sizes = group.map((change) => Math.abs(change.by));
  const [mean, most] = [sum(sizes) / sizes.length, largest(sizes)].map((size) => formatAmount(size, unit));
  return [`${opening}${when(group, periodName)}: by ${mean} on average, and ${most} at most.`];
}

/** " in period 2 and period 5 to period 9", or nothing for a limit on the whole horizon. */
function when(group: readonly Stated[], periodName: PeriodName): string {
  const periods = [...new Set(group.flatMap(({ period }) => period ?? []))].sort((a, b) => a - b);
  const runs: [first: number, last: number][] = [];
  for (const period of periods) {
    const run = runs.at(-1);
    if (run?.[1] === period - 1) run[1] = period;
    else runs.push([period, period]);
  }
  const names = runs.map(([first, last]) =>
    first === last ? periodName(first) : `${periodName(first)} to ${periodName(last)}`,
  );
  const { future } = group[0];
  return (
    (names.length > 0 ? ` in ${formatList(names, 4)}` : "") + (future === undefined ? "" : ` in the future "${future}"`)
  );
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
