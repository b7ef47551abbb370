import { type Amount, amountsOfTrades, at, byPeriod, readTrades, sum, tidy } from "@kilter/scenario";
import type { HeatSystem } from "./model/heat.js";
import type { Layout } from "./model/index.js";
import { type Engine, KW_A_MW } from "./model/site.js";
import type { GasSystem } from "./model/supply.js";
import { moneyOf } from "./money.js";
import type { UseLimit } from "./schema.js";
import type { BiogasPlan, HeatPlan, LimitPlan, SupplyPlan, UnitPlan } from "./types.js";
import { efficiencyOf, isCovered } from "./units.js";

/** The schedule at a point of the model, without prices. */
export function readPlan(layout: Layout, values: Float64Array): BiogasPlan {
  const { scenario, engines, gas, heat } = layout;
  const units = engines.map((engine) => readUnit(layout, engine, values));
  const exported = scenario.prices.map((_, period) =>
    tidy(sum(units.map(({ power }) => power[period])) - at(scenario.ownUse, period, 0)),
  );
  const supply = gas && readSupply(gas, values);
  const limits = (scenario.limits ?? []).map((limit) => readLimit(layout, limit, units));
  const plan = {
    units,
    export: exported,
    limits,
    supply,
    ...(heat && { heat: readHeat(layout, heat, values) }),
    ...(scenario.premium && { premium: readPremium(layout, exported, values) }),
    ...readTrades(scenario, layout.trades, values, (period) => exported[period]),
  };
  return { ...plan, money: moneyOf(plan, scenario), prices: "none" };
}

function readUnit({ scenario, horizon }: Layout, engine: Engine, values: Float64Array): UnitPlan {
  const { unit } = engine;
  const running = engine.on.map((state) => values[state] > 0.5);
  const power = engine.extra.map((extra, period) => (running[period] ? tidy((unit.minPower ?? 0) + values[extra]) : 0));
  const on = engine.idlesFreely ? power.map((kw) => kw > 0) : running;
  const use = ({ idle, perKwh } = { idle: 0, perKwh: 0 }, hours = horizon.hours) =>
    power.map((kw, period) => (on[period] ? tidy((idle + perKwh * kw) * hours) : 0));
  const landfill = scenario.supply?.landfill;
  return {
    name: unit.name,
    on,
    power,
    gas: use(unit.gas),
    emissions: use(unit.emissions),
    ...(scenario.heat && { heat: use(unit.heat, 1) }),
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

function readHeat({ scenario, horizon }: Layout, heat: HeatSystem, values: Float64Array): HeatPlan {
  const read = (variables: readonly number[]) => byPeriod(horizon, (period) => tidy(values[variables[period]] ?? 0));
  const boiler = read(heat.boiler);
  return {
    demand: byPeriod(horizon, (period) => at(scenario.heat?.demand, period, 0)),
    boiler,
    boilerGas: boiler.map((kw) => tidy(kw * horizon.hours * (scenario.heat?.boiler?.gas ?? 0))),
    dumped: read(heat.dumped),
    ...(scenario.heat?.storage && { storage: read(heat.stored) }),
  };
}

/** Without a cap, all that is due is paid, whatever a search that ended early has claimed. */
function readPremium({ scenario, horizon, paid: claims }: Layout, exported: readonly number[], values: Float64Array) {
  const isCapped = scenario.premium?.maxEnergy !== undefined;
  const paid = claims.map((claim, period) =>
    claim === undefined ? 0 : Math.max(0, Math.min(exported[period], isCapped ? tidy(values[claim]) : Infinity)),
  );
  return { paid, energy: tidy((sum(paid) * horizon.hours) / KW_A_MW) };
}

export function* amountsOf(plan: BiogasPlan): Iterable<Amount> {
  const { units, supply, heat } = plan;
  yield* amountsOfTrades(plan, "kW");
  if (heat) yield { of: "boiler", value: heat.boiler, unit: "kW" };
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
