import type { Term, Variable } from "@kilter/core";
import { addCommitment, formatNumber, nameIn, termOf, tidy } from "@kilter/scenario";
import type { BiogasScenario } from "../schema.js";
import { countsStarts, periodsHeld, periodsIn, withUnit } from "../units.js";
import type { Engine, Site } from "./site.js";

/** Starts, minimum times and ramps. */
export function addSwitching(site: Site, engine: Engine): void {
  const { model, timeline, requirements } = site;
  const { unit, index, on } = engine;
  const { name, startCost, maxStarts, minUpHours = 0, minDownHours = 0 } = unit;
  if (!countsStarts(unit)) return;
  const time = (state: string, hours: number) => ({
    periods: periodsIn(hours, timeline),
    wording: { subject: `each ${state} of ${name}`, unit: "h", limit: hours, scale: -1, weight: Infinity },
  });
  const starts = addCommitment(site, {
    name,
    group: index,
    on,
    wasOn: unit.initial?.on ?? false,
    startCost,
    up: time("run", minUpHours),
    down: time("rest", minDownHours),
    isExact: unit.maxRamp !== undefined,
  });
  holdInitialState(site, engine);
  addRamps(site, engine, starts);
  if (maxStarts === undefined) return;
  const all = starts.flatMap((start) => termOf(1, start));
  const row = model.row(`${name} starts`, all, { max: maxStarts });
  requirements?.row(row, "upper", { subject: `the number of starts of ${name}`, path: ["units", index, "maxStarts"] });
}

function holdInitialState({ model, timeline, requirements }: Site, { unit, index, on }: Engine): void {
  const { name, initial, minUpHours = 0, minDownHours = 0 } = unit;
  if (!initial) return;
  const [state, time] = initial.on ? ["run", minUpHours] : ["rest", minDownHours];
  for (const [period, now] of on.slice(0, periodsHeld(unit, timeline)).entries()) {
    const row = model.row(nameIn(period, name, "initial", state), [[1, now]], initial.on ? { min: 1 } : { max: 0 });
    requirements?.row(row, initial.on ? "lower" : "upper", {
      subject: `the initial ${state} of ${name}`,
      period,
      weight: 2,
      phrases: {
        must: `To complete its ${formatNumber(time)} h, ${name} must still ${state}`,
        mend: `Cut the initial ${state} of ${name} short`,
      },
      edit: (given: BiogasScenario) => {
        const hours = Math.max(given.units[index].initial?.hours ?? 0, tidy(time - period * timeline.hours));
        return withUnit(given, index, { initial: { ...initial, hours } });
      },
    });
  }
}

/** Between two periods on, the power moves by at most the ramp. A start or a stop frees the whole range. */
function addRamps(site: Site, { unit, index, on, extra, ranges }: Engine, starts: (Variable | undefined)[]): void {
  const { model, timeline, requirements } = site;
  const { name, maxRamp } = unit;
  if (maxRamp === undefined) return;
  const step = maxRamp * timeline.hours;
  const addRamp = (direction: string, period: number, terms: Term[]) => {
    const row = model.row(nameIn(period, name, "ramp", direction), terms, { max: 0 });
    requirements?.row(row, "upper", {
      subject: `the ramp of ${name}`,
      unit: "kW/h",
      period,
      limit: maxRamp,
      scale: 1 / timeline.hours,
      weight: 3,
      path: ["units", index, "maxRamp"],
    });
  };
  if (unit.initial?.on && unit.initial.power !== undefined) {
    const before = unit.initial.power - (unit.minPower ?? 0);
    addRamp("up", 0, [[1, extra[0]], ...termOf(-before - step, on[0])]);
    addRamp("down", 0, [[-1, extra[0]], ...termOf(before - step, on[0])]);
  }
  for (let period = 1; period < timeline.periods; period++) {
    for (const [direction, low, high] of [
      ["up", period - 1, period],
      ["down", period, period - 1],
    ] as const) {
      // on − start is 1 when both periods are on, and 0 otherwise.
      const slack = ranges[high] - step;
      if (slack <= 0) continue;
      const bothOn = [...termOf(slack, on[period]), ...termOf(-slack, starts[period])];
      addRamp(direction, period, [[1, extra[high]], [-1, extra[low]], [-ranges[high], on[high]], ...bothOn]);
    }
  }
}
