// An engine's power is minPower × on + extra, so its minimum needs no row of its own.

import type { Term, Variable } from "@kilter/core";
import { at, type Horizon } from "@kilter/scenario";
import type { Unit, UseLimit } from "../schema.js";
import { cannotRun, idlesFreely, rangeOf } from "../units.js";
import { ceilingOf } from "./ceiling.js";
import { type Draft, KW_A_MW } from "./draft.js";

export interface Engine {
  readonly unit: Unit;
  readonly on: readonly Variable[];
  /** The power above the minimum, kW. */
  readonly extra: readonly Variable[];
  /** The most that `extra` may be; below 0 in an outage. */
  readonly ranges: readonly number[];
}

/** An engine that must run stands still in a period in which it could run only if nothing else helps. */
const LAST_RESORT = 1e5;

export function powerTerms({ unit, on, extra }: Engine, period: number): Term[] {
  return [
    [unit.minPower ?? 0, on[period]],
    [1, extra[period]],
  ];
}

/** The gas or emissions of `hours` in a period. */
export function useTerms({ unit, on, extra }: Engine, kind: UseLimit["on"], period: number, hours = 1): Term[] {
  const { idle = 0, perKwh = 0 } = unit[kind] ?? {};
  return [
    [hours * (idle + perKwh * (unit.minPower ?? 0)), on[period]],
    [hours * perKwh, extra[period]],
  ];
}

export function addEngine(draft: Draft, unit: Unit): Engine {
  const { scenario, horizon } = draft;
  const earnings = scenario.prices.map((price) => (price * horizon.hours) / KW_A_MW);
  const switches = isSwitched(unit, horizon);
  const on = earnings.map((perKw, period) => addState(draft, unit, period, perKw, switches));
  const ceiling = ceilingOf(draft, unit);
  const ranges = earnings.map((_, period) => Math.min(rangeOf(unit, period), ceiling));
  const extra = earnings.map((perKw, period) => addExtraPower(draft, { unit, on, ranges }, period, perKw, switches));
  return { unit, on, extra, ranges };
}

/**
 * Whether on and off are decisions. They are also for an engine that must run and cannot, if it has minimum times: the
 * remedy may then have to stop it in other periods too.
 */
function isSwitched(unit: Unit, horizon: Horizon): boolean {
  if (!unit.mustRun) return !idlesFreely(unit);
  const periods = Array.from({ length: horizon.periods }, (_, period) => period);
  return Boolean(unit.minUpHours || unit.minDownHours) && periods.some((period) => cannotRun(unit, period, horizon));
}

function addState(draft: Draft, unit: Unit, period: number, perKw: number, switches: boolean): Variable {
  const { model, horizon, requirements } = draft;
  const { name, mustRun, minPower = 0, runningCost = 0 } = unit;
  const min = switches && !mustRun ? 0 : 1;
  const cost = perKw * minPower - runningCost * horizon.hours;
  const on = model.variable(`${name} on ${period + 1}`, { min, max: 1, integer: switches, cost });
  if (mustRun)
    requirements?.bound(on, "lower", {
      subject: `the running of ${name}`,
      period,
      // A state that is no decision could give way by a fraction, which no engine can do.
      weight: cannotRun(unit, period, horizon) ? 1 : switches ? LAST_RESORT : Infinity,
      phrases: { must: `${name} must run`, mend: `Let ${name} stand still` },
    });
  return on;
}

function addExtraPower(draft: Draft, engine: Omit<Engine, "extra">, period: number, perKw: number, switches: boolean) {
  const { model, requirements } = draft;
  const { name, minPower, maxPower } = engine.unit;
  const range = engine.ranges[period];
  const extra = model.variable(`${name} extra power ${period + 1}`, { max: Math.max(range, 0), cost: perKw });
  const rating = { subject: `the power of ${name}`, unit: "kW", period, weight: Infinity, limit: at(maxPower, period) };
  requirements?.bound(extra, "upper", rating);
  if (minPower)
    requirements?.bound(extra, "lower", { ...rating, subject: `the power of ${name} when on`, limit: minPower });

  if (range >= 0 && !switches) return extra;
  const terms: Term[] = [
    [1, extra],
    [-range, engine.on[period]],
  ];
  const row = model.row(`${name} most power ${period + 1}`, terms, { max: 0 });
  requirements?.row(row, "upper", rating);
  return extra;
}
