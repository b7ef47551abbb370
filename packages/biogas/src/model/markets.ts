// What power earns beside its price: reserves, what is sold ahead, and the premium.
import type { Variable } from "@kilter/core";
import { addPosition, addReserves, at, nameIn, scaled, sum, type TradeModel, termOf } from "@kilter/scenario";
import { rangeOf } from "../units.js";
import { machineOf, powerTerms } from "./engines.js";
import { type Engine, KW_A_MW, type Site } from "./site.js";

export function addTrades(site: Site, engines: readonly Engine[]): TradeModel {
  const { scenario, timeline } = site;
  const power = { name: "kW", mwh: timeline.hours / KW_A_MW };
  const providers = engines.map(({ unit, index, on, extra, ranges }) => ({
    unit: unit.name,
    label: unit.name,
    group: index,
    at: (period: number) => ({
      above: termOf(1, extra[period]),
      // The export limit holds up reserves too, so it may shorten a range.
      range: Math.min(rangeOf(unit, period), site.requirements ? Infinity : mostOutput(site, period)),
      reach: ranges[period],
      on: on[period],
    }),
  }));
  const reserves = addReserves(site, scenario, providers, power);
  const bids = addPosition(site, scenario, {
    power,
    net: (period) => ({
      machines: engines.map((engine) => machineOf(engine, period)),
      used: at(scenario.ownUse, period, 0),
    }),
    range:
      ({ ownUse, units }) =>
      (period) => [0 - at(ownUse, period, 0), sum(units.map(({ maxPower }) => at(maxPower, period)))],
  });
  return { power, reserves, bids };
}

function mostOutput({ scenario }: Site, period: number): number {
  return at(scenario.exportLimit, period, Infinity) + at(scenario.ownUse, period, 0);
}

/** The power on which the premium is paid: at most output less own use, and nothing while the site buys. */
export function addPremium(site: Site, engines: readonly Engine[]): (Variable | undefined)[] {
  const { model, scenario, timeline } = site;
  if (!scenario.premium) return [];
  const { amount, minPrice = -Infinity, maxEnergy } = scenario.premium;
  const mwh = timeline.hours / KW_A_MW;
  const claims = scenario.prices.map((price, period) => {
    const ownUse = at(scenario.ownUse, period, 0);
    const most = sum(engines.map(({ unit, ranges }) => (unit.minPower ?? 0) + ranges[period])) - ownUse;
    if (price < minPrice || at(amount, period) === 0 || most <= 0) return undefined;
    const paid = model.variable(nameIn(period, "premium"), { cost: at(amount, period) * mwh, stage: period });
    const output = scaled(
      -1,
      engines.flatMap((engine) => powerTerms(engine, period)),
    );
    const addNet = (what: string, sells?: Variable) =>
      model.row(nameIn(period, "premium", what), [[1, paid], ...output, ...termOf(ownUse, sells)], { max: 0 });
    // While an engine whose least power covers the site is on, the site sells. Only other engines need a decision.
    const covering = engines.filter(({ unit }) => (unit.minPower ?? 0) >= ownUse);
    if (ownUse === 0) addNet("on output");
    else for (const { unit, on } of covering) addNet(`with ${unit.name}`, on[period]);
    if (covering.length < engines.length) {
      const sells = model.binary(nameIn(period, "sells"), { stage: period });
      addNet("while selling", sells);
      model.row(nameIn(period, "premium while buying"), [[1, paid], ...termOf(-most, sells)], { max: 0 });
    }
    return paid;
  });
  if (maxEnergy !== undefined)
    model.row(
      "premium energy",
      claims.flatMap((paid) => termOf(mwh, paid)),
      { max: maxEnergy },
    );
  return claims;
}
