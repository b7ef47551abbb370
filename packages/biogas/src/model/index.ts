import type { Problem, Solution, Variable } from "@kilter/core";
import { at, type Formulation, type Horizon, horizonOf, nameIn, type TradeModel, termOf } from "@kilter/scenario";
import type { BiogasScenario } from "../schema.js";
import { cannotRun, rangeOf } from "../units.js";
import { addSwitching } from "./commitment.js";
import { addEngine, powerTerms, useTerms } from "./engines.js";
import { addGrid } from "./grid.js";
import { addHeat, type HeatSystem } from "./heat.js";
import { addLimit, type LimitRows } from "./limits.js";
import { addPremium, addTrades } from "./markets.js";
import type { Engine, Site } from "./site.js";
import { addSupply, type GasSystem } from "./supply.js";

export interface Layout {
  readonly scenario: BiogasScenario;
  readonly horizon: Horizon;
  readonly engines: readonly Engine[];
  readonly limits: readonly LimitRows[];
  readonly gas?: GasSystem;
  readonly heat?: HeatSystem;
  /** The power on which the premium is paid, by period. */
  readonly paid: readonly (Variable | undefined)[];
  readonly trades: TradeModel;
  /** The same variables held to running flat, and that problem's solution once it is known. */
  readonly flat: { problem(): Problem; solution?: Solution };
}

export function formulate(scenario: BiogasScenario, formulation: Formulation<BiogasScenario>, isFlat = false): Layout {
  const horizon = horizonOf(scenario);
  const site = { ...formulation, scenario, timeline: horizon };
  const engines = scenario.units.map((unit, index) => addEngine(site, unit, index));
  for (const engine of engines) addSwitching(site, engine);
  const trades = addTrades(site, engines);
  addGrid(site, engines, trades.reserves);
  const paid = addPremium(site, engines);
  const heat = scenario.heat && addHeat(site, scenario.heat, engines);
  const limits = (scenario.limits ?? []).map((limit, index) => addLimit(site, engines, limit, index));
  const burnt = (period: number) => [
    ...engines.flatMap((engine) => useTerms(engine, "gas", period, horizon.hours)),
    ...termOf((scenario.heat?.boiler?.gas ?? 0) * horizon.hours, heat?.boiler[period]),
  ];
  for (const period of scenario.gasPrice === undefined ? [] : scenario.prices.keys())
    for (const [gas, variable] of burnt(period)) site.model.addCost(-gas * at(scenario.gasPrice, period, 0), variable);
  const gas = scenario.supply && addSupply(site, scenario.supply, burnt, trades.reserves);
  nameQuantities(site, engines, gas);

  if (isFlat) for (const engine of engines) holdFlat(site, engine);
  const { variant } = formulation;
  const flat = { problem: () => variant((other) => formulate(scenario, other, true)).problem };
  return { scenario, horizon, engines, limits, gas, heat, paid, trades, flat };
}

function nameQuantities({ quantity, scenario, timeline }: Site, engines: readonly Engine[], gas?: GasSystem): void {
  const by = { unit: engines.map(({ unit }) => unit.name) };
  const decision = scenario.bids ? "later" : "now";
  quantity("on", { by, decision, at: (unit, period) => termOf(1, engines[unit].on[period]) });
  quantity("power", { by, decision, unit: "kW", at: (unit, period) => powerTerms(engines[unit], period) });
  for (const kind of ["gas", "emissions"] as const) {
    const amount = (unit: number, period: number) => useTerms(engines[unit], kind, period, timeline.hours);
    quantity(kind, { by, unit: kind === "gas" ? "m³" : "", at: amount });
  }
  quantity("storage", { unit: "m³", at: (period) => scenario.supply?.storage && termOf(1, gas?.stored[period]) });
  quantity("flare", { unit: "m³", decision: "later", at: (period) => gas && termOf(1, gas.flared[period]) });
}

/** Running flat: whenever it can run, an engine keeps one state and one share of its range. */
function holdFlat({ model, timeline }: Site, { unit, on, extra }: Engine): void {
  const available = [...on.keys()].filter((period) => !cannotRun(unit, period, timeline));
  for (const period of available.slice(1))
    model.row(nameIn(period, unit.name, "same state"), [[1, on[period]], ...termOf(-1, on[available[0]])], 0);
  const [first, ...others] = available.filter((period) => rangeOf(unit, period) > 0);
  for (const period of others) {
    const share = rangeOf(unit, period) / rangeOf(unit, first);
    model.row(nameIn(period, unit.name, "same load"), [[1, extra[period]], ...termOf(-share, extra[first])], 0);
  }
}
