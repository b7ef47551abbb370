import type { Row, Term, Variable } from "@kilter/core";
import { addStore, at, byPeriod, heldBy, nameIn, type ReserveModel, tidy } from "@kilter/scenario";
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
export function addSupply(
  site: Site,
  supply: Supply,
  burnt: (period: number) => readonly Term[],
  reserves: readonly ReserveModel[],
): GasSystem {
  const { timeline, model, requirements } = site;
  const { hours } = timeline;
  const production = productionOf(supply);
  const produced = byPeriod(timeline, (period) => at(production, period) * hours);
  const { levels, balances } = supply.storage
    ? addGasStore(site, supply.storage, produced, reserves)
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

function addGasStore(
  site: Site,
  storage: NonNullable<Supply["storage"]>,
  supply: number[],
  reserves: readonly ReserveModel[],
) {
  const { model, requirements, scenario } = site;
  const { capacity, initial, final, min = 0 } = storage;
  const limit = (subject: string, field: string) => ({ subject, unit: "m³", path: ["supply", "storage", field] });
  const wording = {
    min: limit("the gas in store", "min"),
    max: limit("the gas in store", "capacity"),
    final: limit("the gas left in store", "final"),
  };
  const backing = (scenario.reserves ?? []).map(({ backedHours = 0 }) => backedHours);
  // The rows of the backing imply the store's limits, which must stand in one place only when they give way.
  const isBacked = backing.some((hours) => hours > 0);
  const limits = isBacked && requirements ? { wording: { final: wording.final } } : { min, max: capacity, wording };
  const store = addStore(site, { name: "gas", levelName: "store", initial, supply, final, ...limits });
  for (const [period, level] of isBacked ? store.levels.entries() : []) {
    const gasFor = (direction: "up" | "down", sign: number) =>
      scenario.units.flatMap(({ gas }, unit) =>
        heldBy(reserves, direction, unit, period, (reserve) => sign * gas.perKwh * backing[reserve]),
      );
    const low = model.row(nameIn(period, "gas for reserves"), [[1, level], ...gasFor("up", -1)], { min });
    const high = model.row(nameIn(period, "room for reserves"), [[1, level], ...gasFor("down", 1)], { max: capacity });
    if (min > 0) requirements?.row(low, "lower", { ...wording.min, period });
    requirements?.row(high, "upper", { ...wording.max, period });
  }
  return store;
}

/** A landfill's gas has no field to change, so it is spelt out as a production. */
function withProduction(period: number) {
  return ({ supply: { landfill, ...supply } = {}, ...scenario }: BiogasScenario, to: number): BiogasScenario => {
    const given = productionOf({ ...supply, landfill });
    const production = scenario.prices.map((_, when) => (when === period ? to : tidy(at(given, when))));
    return { ...scenario, supply: { ...supply, production } };
  };
}
