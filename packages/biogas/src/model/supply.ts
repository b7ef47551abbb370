import type { Row, Term, Variable } from "@kilter/core";
import { addStore, at, byPeriod, type Horizon, nameIn, type Preferences, tidy } from "@kilter/scenario";
import { productionOf } from "../landfill.js";
import type { BiogasScenario, Supply } from "../schema.js";
import type { Site } from "./site.js";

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

/** In each period, production = what is burnt + what is flared + the rise of the store. */
export function addSupply(site: Site, supply: Supply, burnt: (period: number) => readonly Term[]): GasSystem {
  const { timeline, model, requirements } = site;
  const { hours } = timeline;
  const production = productionOf(supply);
  const produced = byPeriod(timeline, (period) => at(production, period) * hours);
  const { levels, balances } = supply.storage
    ? addGasStore(site, supply.storage, produced)
    : { levels: [], balances: produced.map((amount, period) => model.row(nameIn(period, "gas balance"), [], amount)) };

  const { max = Infinity, cost = 0 } = supply.flare ?? {};
  const flared = balances.map((balance, period) => {
    const flare = model.variable(nameIn(period, "flare"), { max: max * hours, cost: -cost, stage: period });
    for (const term of burnt(period)) model.addTerm(balance, ...term);
    model.addTerm(balance, 1, flare);
    if (!requirements) return flare;

    const rate = { unit: "m³/h", period, scale: 1 / hours };
    requirements.bound(flare, "upper", { ...rate, subject: "the flare", path: ["supply", "flare", "max"] });
    const field = supply.landfill ? { edit: withProduction(period) } : { path: ["supply", "production"] };
    const wording = { ...rate, ...field, limit: at(production, period), weight: PRODUCTION_WEIGHT };
    requirements.row(balance, "upper", { ...wording, subject: "the gas drawn from production" });
    requirements.row(balance, "lower", { ...wording, subject: "the gas burnt, stored or flared" });
    return flare;
  });
  return { produced, flared, stored: levels, balances };
}

function addGasStore(site: Site, { capacity, initial, final }: NonNullable<Supply["storage"]>, supply: number[]) {
  const limit = (subject: string, field: string) => ({ subject, unit: "m³", path: ["supply", "storage", field] });
  const wording = { max: limit("the gas in store", "capacity"), final: limit("the gas left in store", "final") };
  return addStore(site, { name: "gas", initial, supply, max: capacity, final, wording });
}

/** A landfill's gas has no field to change, so it is spelt out as a production. */
function withProduction(period: number) {
  return ({ supply: { landfill, ...supply } = {}, ...scenario }: BiogasScenario, to: number): BiogasScenario => {
    const given = productionOf({ ...supply, landfill });
    const production = scenario.prices.map((_, when) => (when === period ? to : tidy(at(given, when))));
    return { ...scenario, supply: { ...supply, production } };
  };
}

/** Flaring costs the same in every period, so a solver may flare while the store has room. An operator fills it first. */
export function lateFlare({ flared, stored }: GasSystem, values: Float64Array): Preferences | undefined {
  if (stored.length === 0 || !flared.some((flare) => values[flare] > 0)) return undefined;
  return { least: [flared.map((flare, period) => [flared.length - period, flare])] };
}

/** With the engines standing, the store fills and the rest is flared. */
export function* idleGas({ supply }: BiogasScenario, { periods }: Horizon, gas: GasSystem): Iterable<Term> {
  const { capacity = 0, initial = 0 } = supply?.storage ?? {};
  let level = initial;
  for (let period = 0; period < periods; period++) {
    const held = level + gas.produced[period];
    level = Math.min(held, capacity);
    yield [held - level, gas.flared[period]];
    if (supply?.storage) yield [level, gas.stored[period]];
  }
}
