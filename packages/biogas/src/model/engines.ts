import type { Term, Variable } from "@kilter/core";
import { at, byPeriod, isRuled, type Machine, nameIn } from "@kilter/scenario";
import { productionOf } from "../landfill.js";
import type { BiogasScenario, Unit } from "../schema.js";
import { cannotRun, countsStarts, isCovered, peak, rangeOf, withUnit } from "../units.js";
import { type Engine, KW_A_MW, type Site } from "./site.js";

/** An engine that must run stands still in a period in which it could run only if nothing else helps. */
const LAST_RESORT = 1e5;
/** The ceiling on power stays well clear of every plan, so that it takes no part in the value of a limit. */
const ROOM = 10;

export function powerTerms({ unit, on, extra }: Engine, period: number): Term[] {
  return [
    [unit.minPower ?? 0, on[period]],
    [1, extra[period]],
  ];
}

export function machineOf(engine: Engine, period: number): Machine {
  return { power: powerTerms(engine, period), on: engine.on[period], least: engine.unit.minPower ?? 0 };
}

/** What `hours` of a period use or give. */
export function useTerms(
  { unit, on, extra }: Engine,
  kind: "gas" | "emissions" | "heat",
  period: number,
  hours = 1,
): Term[] {
  const { idle = 0, perKwh = 0 } = unit[kind] ?? {};
  return [
    [hours * (idle + perKwh * (unit.minPower ?? 0)), on[period]],
    [hours * perKwh, extra[period]],
  ];
}

export function addEngine(site: Site, unit: Unit, index: number): Engine {
  const { model, scenario, timeline, requirements } = site;
  const { name, mustRun, minPower = 0, maxPower, runningCost = 0 } = unit;
  const idlesFreely = !(mustRun || minPower || runningCost || countsStarts(unit) || showsItsState(site, unit));
  // An engine that must run and cannot may have to stop in other periods too, if it has minimum times.
  const isStuck = () => scenario.prices.some((_, period) => cannotRun(unit, period, timeline));
  const switches = mustRun ? Boolean(unit.minUpHours || unit.minDownHours) && isStuck() : !idlesFreely;
  const ceiling = ceilingOf(site, unit);
  const ranges = byPeriod(timeline, (period) => Math.min(rangeOf(unit, period), ceiling));
  const [on, extra]: Variable[][] = [[], []];

  for (const [period, range] of ranges.entries()) {
    const perKw = (scenario.prices[period] * timeline.hours) / KW_A_MW;
    const place = { stage: period, group: index };
    const cost = perKw * minPower - runningCost * timeline.hours;
    const state = { min: switches && !mustRun ? 0 : 1, max: 1, integer: switches, cost, ...place };
    on.push(model.variable(nameIn(period, name, "on"), state));
    extra.push(model.variable(nameIn(period, name, "extra power"), { max: Math.max(range, 0), cost: perKw, ...place }));
    const row = range < 0 || switches ? model.row(nameIn(period, name, "most power"), [], { max: 0 }) : undefined;
    if (row !== undefined) {
      model.addTerm(row, 1, extra[period]);
      model.addTerm(row, -range, on[period]);
    }
    if (!requirements) continue;

    const rating = {
      subject: `the power of ${name}`,
      unit: "kW",
      period,
      weight: Infinity,
      limit: at(maxPower, period),
    };
    requirements.bound(extra[period], "upper", rating);
    if (row !== undefined) requirements.row(row, "upper", rating);
    if (minPower)
      requirements.bound(extra[period], "lower", { ...rating, subject: `${rating.subject} when on`, limit: minPower });
    if (mustRun)
      requirements.bound(on[period], "lower", {
        subject: `the running of ${name}`,
        period,
        // A state that is no decision could give way by a fraction, which no engine can do.
        weight: cannotRun(unit, period, timeline) ? 1 : switches ? LAST_RESORT : Infinity,
        phrases: { must: `${name} must run`, mend: `Let ${name} stand still` },
        edit: (given: BiogasScenario) => withUnit(given, index, { mustRun: false }),
      });
  }
  return { unit, index, on, extra, ranges, idlesFreely };
}

function showsItsState(site: Site, { gas, emissions, heat }: Unit): boolean {
  return (
    Boolean(gas.idle || emissions?.idle || heat?.idle || site.scenario.reserves) || isRuled(site.scenario, site, "on")
  );
}

/**
 * A power that no plan comes near. An engine's range ties its power to its state, and a `maxPower` of 1e9, typed for
 * "no limit", would let power through a state that is 0 within tolerance. Where the site's limits give way, the ceiling
 * is above the widest of them, and above all that the site asks for.
 */
function ceilingOf({ scenario, timeline, requirements, isPlain }: Site, unit: Unit): number {
  const { supply, exportLimit, ownUse = 0, limits = [], heat, reserves = [] } = scenario;
  const { hours } = timeline;
  const powerAt = (kind: "gas" | "emissions" | "heat", rate: number) =>
    unit[kind]?.perKwh ? rate / unit[kind].perKwh : Infinity;
  const [allowed, asked] = [[peak(exportLimit) + peak(ownUse)], [unit.minPower ?? 0]];
  if (supply) allowed.push(powerAt("gas", peak(productionOf(supply)) + (supply.storage?.capacity ?? 0) / hours));
  for (const { on, perHour, total } of limits.filter((limit) => isCovered(unit, limit))) {
    allowed.push(powerAt(on, Math.min(peak(perHour?.max), peak(total?.max) / hours)));
    asked.push(powerAt(on, Math.max(peak(perHour?.min ?? 0), (total?.min ?? 0) / hours)));
  }
  if (!requirements) return ROOM * Math.max(1, Math.min(...allowed));
  asked.push(...reserves.map(({ min = 0 }) => peak(min)), unit.initial?.power ?? 0);
  if (heat) asked.push(powerAt("heat", peak(heat.demand) + (heat.storage?.capacity ?? 0) / hours));
  if (!isPlain || !allowed.some(Number.isFinite)) return Infinity;
  return ROOM * Math.max(1, ...[...allowed, ...asked].filter(Number.isFinite));
}
