// The site's state over time: what one horizon hands to the next, and how its stores fill when there is a choice.
import type { SolvedPlan, Term } from "@kilter/core";
import { at, horizonOf, type Limit, type Preferences, requireWholeBlocks, sum, termOf, tidy } from "@kilter/scenario";
import { retainedHeat } from "./model/heat.js";
import type { Layout } from "./model/index.js";
import { KW_A_MW } from "./model/site.js";
import type { BiogasScenario, Unit } from "./schema.js";
import type { BiogasPlan, UnitPlan } from "./types.js";

/** Keeps a share of exactly three starts from rounding up to four. */
const ROUNDING = 1e-9;

export function advance(rest: BiogasScenario, plan: BiogasPlan, periods: number): BiogasScenario {
  const { supply, heat, premium, limits } = rest;
  const { hours } = horizonOf(rest);
  requireWholeBlocks(rest, periods * hours);
  const left = (total: number, rates: readonly number[] = [], unit = 1) =>
    Math.max(0, tidy(total - (sum(rates.slice(0, periods)) * hours) / unit));
  const filled = <Store extends { capacity: number }>(store: Store, levels: readonly number[] = []) => ({
    ...store,
    initial: Math.max(0, Math.min(store.capacity, levels[periods - 1])),
  });
  return {
    ...rest,
    units: rest.units.map((unit, index) => advanceUnit(unit, plan.units[index], periods, hours)),
    ...(limits && {
      limits: limits.map((limit, index) => withTotal(limit, (total) => left(total, plan.limits[index].perHour))),
    }),
    ...(supply?.storage && { supply: { ...supply, storage: filled(supply.storage, plan.supply?.storage) } }),
    ...(heat?.storage && { heat: { ...heat, storage: filled(heat.storage, plan.heat?.storage) } }),
    ...(premium?.maxEnergy !== undefined && {
      premium: { ...premium, maxEnergy: left(premium.maxEnergy, plan.premium?.paid, KW_A_MW) },
    }),
  };
}

function advanceUnit(unit: Unit, plan: UnitPlan, periods: number, hours: number): Unit {
  const { initial, maxStarts } = unit;
  const states = [initial?.on ?? false, ...plan.on.slice(0, periods)];
  const on = states[periods];
  const changed = states.lastIndexOf(!on);
  // An engine that has been off for as long as is known stays so.
  if (changed < 0 && !initial) return unit;
  const since = changed < 0 ? (initial?.hours ?? 0) + periods * hours : (periods - changed) * hours;
  const starts = states.filter((now, place) => now && states[place - 1] === false).length;
  return {
    ...unit,
    initial: { on, hours: tidy(since), ...(on && { power: plan.power[periods - 1] }) },
    ...(maxStarts !== undefined && { maxStarts: Math.max(0, maxStarts - starts) }),
  };
}

/** A share of the starts is rounded up, or else a few starts over a long horizon would never be used. */
export function shorten(window: BiogasScenario, share: number): BiogasScenario {
  const { units, limits, premium } = window;
  return {
    ...window,
    units: units.map((unit) =>
      unit.maxStarts ? { ...unit, maxStarts: Math.ceil(share * unit.maxStarts - ROUNDING) } : unit,
    ),
    limits: limits?.map((limit) => withTotal(limit, (total) => share * total)),
    premium: premium?.maxEnergy ? { ...premium, maxEnergy: share * premium.maxEnergy } : premium,
  };
}

function withTotal<Limited extends { total?: Limit }>(limit: Limited, change: (total: number) => number): Limited {
  if (!limit.total) return limit;
  const sides = Object.entries(limit.total).flatMap(([side, total]) =>
    total === undefined ? [] : [[side, change(total)]],
  );
  return { ...limit, total: Object.fromEntries(sides) };
}

/** Gas flared and heat dumped cost the same in every period, so a solver may waste them while a store has room. An operator fills it first. */
export function lateWaste({ scenario, gas, heat }: Layout, { values }: SolvedPlan): Preferences | undefined {
  const least = [scenario.supply?.storage && gas?.flared, scenario.heat?.storage && heat?.dumped]
    .flatMap((wasted) => (wasted?.some((waste) => values[waste] > 0) ? [wasted] : []))
    .map((wasted) => wasted.map((waste, period): Term => [wasted.length - period, waste]));
  return least.length > 0 ? { least } : undefined;
}

/** The engines stand unless they must run. The boiler keeps up the heat, the gas store fills, and the rest is flared. */
export function* idleSite({ scenario, horizon, engines, gas, heat }: Layout): Iterable<Term> {
  const { hours } = horizon;
  const { storage, demand, boiler } = scenario.heat ?? {};
  const { capacity = 0, initial = 0 } = scenario.supply?.storage ?? {};
  const running = engines.map(({ unit }) => unit).filter(({ mustRun }) => mustRun);
  const least = (kind: "gas" | "heat") =>
    sum(running.map((unit) => (unit[kind]?.idle ?? 0) + (unit[kind]?.perKwh ?? 0) * (unit.minPower ?? 0)));
  const [retained, warm] = [scenario.heat ? retainedHeat(scenario.heat, hours) : 1, storage?.final ?? 0];
  let [level, warmth] = [initial, storage?.initial ?? 0];
  for (let period = 0; period < horizon.periods; period++) {
    const kept = Math.max(warm, retained * warmth);
    const wanted = at(demand, period, 0) - least("heat") + (kept - retained * warmth) / hours;
    warmth = kept;
    yield* [...termOf(kept, heat?.stored[period]), ...termOf(Math.max(0, -wanted), heat?.dumped[period])];
    yield* termOf(Math.max(0, wanted), heat?.boiler[period]);
    const held =
      level + (gas?.produced[period] ?? 0) - hours * (least("gas") + Math.max(0, wanted) * (boiler?.gas ?? 0));
    level = Math.min(held, capacity);
    yield* [...termOf(level, gas?.stored[period]), ...termOf(held - level, gas?.flared[period])];
  }
}
