import type { Row, Variable } from "@kilter/core";
import { at } from "@kilter/scenario";
import { productionOf } from "../landfill.js";
import type { Supply } from "../schema.js";
import type { Draft } from "./draft.js";
import { type Engine, useTerms } from "./engines.js";

/** Each list goes by period, in m³. */
export interface GasSystem {
  readonly produced: readonly number[];
  readonly flared: readonly Variable[];
  /** At the end of the period; empty without a store. */
  readonly stored: readonly Variable[];
  readonly balances: readonly Row[];
}

/** Production is the last thing that an operator can change. */
const PRODUCTION_WEIGHT = 10;

export function addSupply(draft: Draft, engines: readonly Engine[], supply: Supply): GasSystem {
  const { scenario, horizon, model, requirements } = draft;
  const production = productionOf(supply);
  const produced = scenario.prices.map((_, period) => at(production, period) * horizon.hours);
  const flared = addFlare(draft, supply);
  const stored = addStore(draft, supply);

  const balances = produced.map((amount, period) => {
    const burnt = engines.flatMap((engine) => useTerms(engine, "gas", period, horizon.hours));
    const opening = period === 0 ? (supply.storage?.initial ?? 0) : 0;
    const row = model.row(`gas balance ${period + 1}`, [...burnt, [1, flared[period]]], amount + opening);
    if (supply.storage) model.addTerm(row, 1, stored[period]);
    if (supply.storage && period > 0) model.addTerm(row, -1, stored[period - 1]);

    const limit = at(production, period);
    const wording = { unit: "m³/h", period, limit, scale: 1 / horizon.hours, weight: PRODUCTION_WEIGHT };
    requirements?.row(row, "upper", { ...wording, subject: "the gas drawn from production" });
    requirements?.row(row, "lower", { ...wording, subject: "the gas burnt, stored or flared" });
    return row;
  });
  return { produced, flared, stored, balances };
}

function addFlare({ scenario, horizon, model, requirements }: Draft, { flare }: Supply): Variable[] {
  const { max = Infinity, cost = 0 } = flare ?? {};
  return scenario.prices.map((_, period) => {
    const flared = model.variable(`flare ${period + 1}`, { max: max * horizon.hours, cost: -cost });
    requirements?.bound(flared, "upper", { subject: "the flare", unit: "m³/h", period, scale: 1 / horizon.hours });
    return flared;
  });
}

function addStore({ scenario, horizon, model, requirements }: Draft, { storage }: Supply): Variable[] {
  if (!storage) return [];
  return scenario.prices.map((_, period) => {
    const min = period === horizon.periods - 1 ? (storage.final ?? 0) : 0;
    const stored = model.variable(`store ${period + 1}`, { min, max: storage.capacity });
    requirements?.bound(stored, "upper", { subject: "the gas in store", unit: "m³", period });
    if (min > 0) requirements?.bound(stored, "lower", { subject: "the gas left in store", unit: "m³", period });
    return stored;
  });
}
