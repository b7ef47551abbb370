import { type Amount, at, sum, tidy } from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import { type Engine, KW_A_MW } from "./model/site.js";
import type { GasSystem } from "./model/supply.js";
import type { UseLimit } from "./schema.js";
import type { BiogasPlan, LimitPlan, Money, SupplyPlan, UnitPlan } from "./types.js";
import { efficiencyOf, isCovered } from "./units.js";

/** The schedule at a point of the model, without prices. */
export function readPlan(layout: Layout, values: Float64Array): BiogasPlan {
  const { scenario, engines, gas } = layout;
  const units = engines.map((engine) => readUnit(layout, engine, values));
  const exported = scenario.prices.map((_, period) =>
    tidy(sum(units.map(({ power }) => power[period])) - at(scenario.ownUse, period, 0)),
  );
  const supply = gas && readSupply(gas, values);
  const limits = (scenario.limits ?? []).map((limit) => readLimit(layout, limit, units));
  return { units, export: exported, limits, money: moneyOf(layout, units, exported, supply), prices: "none", supply };
}

function readUnit({ scenario, horizon }: Layout, engine: Engine, values: Float64Array): UnitPlan {
  const { unit } = engine;
  const running = engine.on.map((state) => values[state] > 0.5);
  const power = engine.extra.map((extra, period) => (running[period] ? tidy((unit.minPower ?? 0) + values[extra]) : 0));
  const on = engine.idlesFreely ? power.map((kw) => kw > 0) : running;
  const use = ({ idle, perKwh } = { idle: 0, perKwh: 0 }) =>
    power.map((kw, period) => (on[period] ? tidy((idle + perKwh * kw) * horizon.hours) : 0));
  const landfill = scenario.supply?.landfill;
  return {
    name: unit.name,
    on,
    power,
    gas: use(unit.gas),
    emissions: use(unit.emissions),
    starts: on.filter((now, period) => now && !(period === 0 ? unit.initial?.on : on[period - 1])).length,
    hoursOn: tidy(on.filter(Boolean).length * horizon.hours),
    energy: tidy(sum(power) * horizon.hours),
    efficiency: landfill && efficiencyOf(unit, landfill),
  };
}

function readSupply({ produced, flared, stored }: GasSystem, values: Float64Array): SupplyPlan {
  const read = (variable: number) => tidy(values[variable]);
  const storage = stored.length > 0 ? stored.map(read) : undefined;
  return { production: produced.map(tidy), flare: flared.map(read), storage };
}

function readLimit({ scenario, horizon }: Layout, limit: UseLimit, units: readonly UnitPlan[]): LimitPlan {
  const covered = units.filter((unit) => isCovered(unit, limit));
  const amounts = scenario.prices.map((_, period) => sum(covered.map((unit) => unit[limit.on][period])));
  const perHour = amounts.map((amount) => tidy(amount / horizon.hours));
  return { name: limit.name, on: limit.on, total: tidy(sum(amounts)), perHour };
}

function moneyOf(layout: Layout, units: readonly UnitPlan[], exported: number[], supply?: SupplyPlan): Money {
  const { prices, importSurcharge = 0, units: ratings, supply: source } = layout.scenario;
  const mwh = exported.map((kw) => (kw * layout.horizon.hours) / KW_A_MW);
  const sales = tidy(sum(mwh.map((amount, period) => amount * prices[period])));
  const costs = {
    importSurcharge: tidy(importSurcharge * sum(mwh.map((amount) => Math.max(0, -amount)))),
    starts: tidy(sum(units.map(({ starts }, index) => starts * (ratings[index].startCost ?? 0)))),
    running: tidy(sum(units.map(({ hoursOn }, index) => hoursOn * (ratings[index].runningCost ?? 0)))),
    flaring: tidy(sum(supply?.flare ?? []) * (source?.flare?.cost ?? 0)),
  };
  return { sales, ...costs, profit: tidy(sales - sum(Object.values(costs))) };
}

/** Each part of the profit, with its sign. */
export function moneyByKind({ money }: BiogasPlan): Record<string, number> {
  return {
    "Sales less own use": money.sales,
    "Import surcharge": -money.importSurcharge,
    Starts: -money.starts,
    Running: -money.running,
    Flaring: -money.flaring,
  };
}

export function* amountsOf({ units, supply }: BiogasPlan): Iterable<Amount> {
  for (const { name, on, power, gas, emissions } of units) {
    const where = { unit: name };
    yield { of: "on", where, value: on.map(Number) };
    yield { of: "power", where, value: power, unit: "kW" };
    yield { of: "gas", where, value: gas, unit: "m³", derived: true };
    yield { of: "emissions", where, value: emissions, derived: true };
  }
  if (supply) yield { of: "flare", value: supply.flare, unit: "m³" };
  if (supply?.storage) yield { of: "storage", value: supply.storage, unit: "m³", derived: true };
}
