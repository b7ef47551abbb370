// Starts and minimum times by the turn-on and turn-off inequalities of Rajan and Takriti (2005), which give the
// convex hull of one engine's schedules. They make a start whole whenever the states are, so it needs no binary.
import type { Term, Variable } from "@kilter/core";
import { formatNumber } from "@kilter/scenario";
import { countsStarts, periodsHeld, periodsIn } from "../units.js";
import type { Draft } from "./draft.js";
import type { Engine } from "./engines.js";

export function addCommitment(draft: Draft, engine: Engine): void {
  if (!countsStarts(engine.unit)) return;
  const starts = addStarts(draft, engine);
  addMinimumUp(draft, engine, starts);
  addMinimumDown(draft, engine, starts);
  holdInitialState(draft, engine);
  addMostStarts(draft, engine, starts);
  addRamps(draft, engine, starts);
}

function addStarts({ model }: Draft, { unit, on }: Engine): Variable[] {
  return on.map((now, period) => {
    const start = model.variable(`${unit.name} start ${period + 1}`, { max: 1, cost: -(unit.startCost ?? 0) });
    const min = period === 0 && unit.initial?.on ? -1 : 0;
    const row = model.row(`${unit.name} switches on ${period + 1}`, [[1, start]], { min });
    model.addTerm(row, -1, now);
    if (period > 0) model.addTerm(row, 1, on[period - 1]);
    return start;
  });
}

/** An engine that started lately is on. */
function addMinimumUp({ model, horizon, requirements }: Draft, { unit, on }: Engine, starts: Variable[]): void {
  const { name, minUpHours = 0 } = unit;
  const span = Math.max(1, periodsIn(minUpHours, horizon));
  for (const [period, now] of on.entries()) {
    const row = model.row(`${name} least run ${period + 1}`, [...latest(starts, period, span), [-1, now]], { max: 0 });
    if (span > 1) requirements?.row(row, "upper", minimumTime(name, "run", minUpHours, period));
  }
}

/** An engine that was on lately has not started since. */
function addMinimumDown({ model, horizon, requirements }: Draft, { unit, on }: Engine, starts: Variable[]): void {
  const { name, minDownHours = 0, initial } = unit;
  const span = Math.max(1, periodsIn(minDownHours, horizon));
  for (const period of on.keys()) {
    const max = period < span && initial?.on ? 0 : 1;
    const row = model.row(`${name} least rest ${period + 1}`, latest(starts, period, span), { max });
    if (period >= span) model.addTerm(row, 1, on[period - span]);
    if (span > 1) requirements?.row(row, "upper", minimumTime(name, "rest", minDownHours, period));
  }
}

function holdInitialState({ model, horizon, requirements }: Draft, { unit, on }: Engine): void {
  const { name, initial, minUpHours = 0, minDownHours = 0 } = unit;
  const [side, state, time] = initial?.on
    ? (["lower", "run", minUpHours] as const)
    : (["upper", "rest", minDownHours] as const);
  for (const [period, now] of on.slice(0, periodsHeld(unit, horizon)).entries()) {
    const row = model.row(`${name} initial ${state} ${period + 1}`, [[1, now]], initial?.on ? { min: 1 } : { max: 0 });
    requirements?.row(row, side, {
      subject: `the initial ${state} of ${name}`,
      period,
      weight: 2,
      phrases: {
        must: `To complete its ${formatNumber(time)} h, ${name} must still ${state}`,
        mend: `Cut the initial ${state} of ${name} short`,
      },
    });
  }
}

function addMostStarts({ model, requirements }: Draft, { unit }: Engine, starts: Variable[]): void {
  if (unit.maxStarts === undefined) return;
  const row = model.row(`${unit.name} starts`, latest(starts, starts.length - 1, Infinity), { max: unit.maxStarts });
  requirements?.row(row, "upper", { subject: `the number of starts of ${unit.name}` });
}

/** Between two periods on, the power moves by at most the ramp. A start or a stop frees the whole range. */
function addRamps({ model, horizon, requirements }: Draft, engine: Engine, starts: Variable[]): void {
  const { unit, on, extra, ranges } = engine;
  const { name, maxRamp } = unit;
  if (maxRamp === undefined) return;
  const step = maxRamp * horizon.hours;
  for (let period = 1; period < horizon.periods; period++) {
    // on[period] − start is 1 when both periods are on, and 0 otherwise.
    const addRamp = (direction: string, low: number, high: number) => {
      const range = ranges[high];
      if (range <= step) return;
      const terms: Term[] = [
        [1, extra[high]],
        [-1, extra[low]],
        [-range, on[high]],
        [range - step, on[period]],
        [step - range, starts[period]],
      ];
      const row = model.row(`${name} ramp ${direction} ${period + 1}`, terms, { max: 0 });
      const wording = { subject: `the ramp of ${name}`, unit: "kW/h", period, limit: maxRamp, weight: Infinity };
      requirements?.row(row, "upper", wording);
    };
    addRamp("up", period - 1, period);
    addRamp("down", period, period - 1);
  }
}

function latest(starts: readonly Variable[], period: number, span: number): Term[] {
  return starts.slice(Math.max(0, period - span + 1), period + 1).map((start) => [1, start]);
}

function minimumTime(name: string, state: string, hours: number, period: number) {
  return { subject: `each ${state} of ${name}`, unit: "h", period, limit: hours, scale: -1, weight: Infinity };
}
