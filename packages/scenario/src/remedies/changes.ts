// Remedies as data: the scenario after them, and how that differs from the one before.

import { type Job, timelineOf } from "../formulation/build.js";
import { type Future, futuresOf, withSetting } from "../futures/futures.js";
import { type Path, valueAt, withValueAt } from "../paths.js";
import type { Change } from "../requirements.js";
import type { FieldChange } from "../result.js";
import type { SharedScenario } from "../shared-fields.js";

/** One change for each figure of the scenario: the largest that any period or future needs of it. */
export function merged(job: Job<unknown>, changes: readonly Change[]): Change[] {
  const futures = new Map(futuresOf(job).map((future) => [future.name, future]));
  const figures = new Map<string, Change>();
  for (const each of changes) {
    const future = futures.get(each.future ?? "");
    const change = future && !isOwn(job, each, future) ? { ...each, future: undefined } : each;
    const { subject, period, path, field, by } = change;
    const isOneFigure = path && field && !field.isSeries;
    const key = JSON.stringify([path ?? subject, isOneFigure || period, change.future, by > 0]);
    const other = figures.get(key);
    const largest = other && (other.limit + other.by - change.limit - by) * by > 0 ? other : change;
    figures.set(key, other && other.period !== period ? { ...largest, period: undefined } : largest);
  }
  return [...figures.values()];
}

/** Whether a future needs a figure of its own: it has one already, or the figure must be met exactly. */
function isOwn(job: Job<unknown>, change: Change, { scenario, paths }: Future): boolean {
  if (change.relation === "exactly") return true;
  const touched = change.path
    ? [change.path]
    : differences(scenario, applied(job, scenario, [change])).map(({ path }) => path);
  return touched.some((path) => paths.some((set) => set.every((step, at) => at >= path.length || step === path[at])));
}

/** The scenario after these changes. */
export function mended(job: Job<unknown>, changes: readonly Change[]): SharedScenario {
  const of = (name?: string) => changes.filter(({ future }) => future === name);
  let scenario = applied(job, job.scenario, of());
  for (const [place, future] of futuresOf({ ...job, scenario }).entries())
    for (const { path, to } of differences(future.scenario, applied(job, future.scenario, of(future.name)), true))
      scenario = withSetting({ ...job, scenario }, place, path, to);
  return scenario;
}

function applied(job: Job<unknown>, scenario: SharedScenario, changes: readonly Change[]): SharedScenario {
  const { periods } = timelineOf(job);
  let data: unknown = scenario;
  // A long series may change in every period, so it is copied only once.
  const copies = new Set<unknown>();
  // Where several edit one figure, the largest must have the last word.
  for (const change of changes.toSorted((a, b) => Math.abs(a.by) - Math.abs(b.by))) {
    const { edit, path, field, period, limit, to = limit + change.by } = change;
    if (edit) data = edit(data as never, to);
    else if (path) {
      const old = valueAt(data, path) ?? limit;
      const isList = field?.isSeries && (Array.isArray(old) || (period !== undefined && periods > 1));
      if (!isList) data = withValueAt(data, path, to);
      else {
        const list: unknown[] = !Array.isArray(old) ? Array(periods).fill(old) : copies.has(old) ? old : old.slice();
        if (period === undefined) list.fill(to);
        else list[period] = to;
        copies.add(list);
        data = withValueAt(data, path, list);
      }
    }
  }
  return data as SharedScenario;
}

/** Each path's parent exists in `before`, so a plain assignment makes the change. */
export function differences(before: unknown, after: unknown, wholeSeries = false, path: Path = []): FieldChange[] {
  if (before === after) return [];
  const isList = Array.isArray(before) && Array.isArray(after) && before.length === after.length;
  if (isList && wholeSeries && typeof before[0] === "number")
    return before.every((each, at) => each === after[at]) ? [] : [{ path, from: before, to: after }];
  const isRecord = [before, after].every((value) => typeof value === "object" && value && !Array.isArray(value));
  const steps = isList ? [...after.keys()] : isRecord ? Object.keys(after as object) : undefined;
  const loses = isRecord && Object.keys(before as object).some((key) => !Object.hasOwn(after as object, key));
  if (!steps || loses) return [{ path, ...(before !== undefined && { from: before }), to: after }];
  return steps.flatMap((step) =>
    differences(valueAt(before, [step]), valueAt(after, [step]), wholeSeries, [...path, step]),
  );
}
