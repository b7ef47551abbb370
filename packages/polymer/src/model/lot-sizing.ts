// Lot-sizing inequalities on start-ups. They cut off no plan, but without them the relaxation keeps every line partly
// set up for every product, and never changes over.
//
// Take a product and a run of periods. Each tonne that must leave the warehouses within the run was carried into it,
// unless a line can make the product in the run's first period or changes to it before the tonne is due. Once earlier
// tonnes fill a line's first period, later ones count from its second, and so on. See Pochet and Wolsey, "Production
// Planning by Mixed Integer Programming" (2006), on the inequalities of van Hoesel and Kolen.
import type { Term, Variable } from "@kilter/core";
import { at, sum } from "@kilter/scenario";
import { type Chain, inPeriod, mostOutputOf, needOf, ofProduct } from "../chain.js";
import type { Linking } from "./decisions.js";
import { sumOf } from "./draft.js";
import { productionOf } from "./lanes.js";
import type { Campaign, Campaigns } from "./lines.js";

/** A run ends after this many periods with demand. Longer ones add rows faster than they raise the bound. */
const MOST_DUE_DATES = 5;
/** A smaller amount is what rounding left of none. */
const LEAST_TONNES = 1e-7;

/** One product by period, with all sites together. */
interface Echelon {
  /** The goods at the end of the period that a region can still get by a later departure. */
  readonly carried: readonly Term[][];
  /** What excuses a departure: lost and late demand, and the output of plants without changeovers. */
  readonly excused: readonly Term[][];
  /** The demand that must depart in the period at the latest, less the goods that come without being made. */
  readonly due: readonly number[];
  /** The least stock at its end. */
  readonly kept: readonly number[];
}

export function addLotSizing(linking: Linking, campaigns: Campaigns): void {
  const { chain } = linking;
  for (const product of chain.products.keys()) {
    const lines = [...chain.plants.keys()].filter((plant) => chain.plants[plant].line?.products.includes(product));
    if (lines.length === 0) continue;
    const echelon = echelonOf(linking, product);
    const capacities = lines.map((plant) =>
      chain.periods.map((_, period) => mostOutputOf(chain.plants[plant], period, product)),
    );
    for (const first of chain.periods.keys()) {
      const covers = lines.map((plant, line) => coverOf(campaigns[plant], capacities[line], product, first));
      addRuns(linking, product, echelon, first, covers);
    }
  }
}

/** carried + Σ excused + Σ over the tonnes due of each line's chance to make it ≥ the tonnes due */
function addRuns(
  { model, chain, gate }: Linking,
  product: number,
  echelon: Echelon,
  first: number,
  covers: readonly Cover[],
) {
  const { carried, excused, due, kept } = echelon;
  const terms = [...(carried[first - 1] ?? [])];
  let [total, covered, dueDates] = [0, kept[first - 1] ?? 0, 0];
  for (let last = first; last < due.length && dueDates < MOST_DUE_DATES; last++) {
    terms.push(...excused[last]);
    total += due[last];
    const more = total + kept[last] - covered;
    if (more < LEAST_TONNES) continue;
    for (const cover of covers) terms.push(...cover(more, last));
    covered += more;
    dueDates++;
    const label = `lots${ofProduct(chain, product)} from ${chain.periods[first]} to ${chain.periods[last]}`;
    gate(model.row(label, terms, { min: covered }));
  }
}

/** The terms that say whether a line can make so many more tonnes by a period. */
type Cover = (tonnes: number, period: number) => Term[];

function coverOf(campaigns: readonly Campaign[], capacities: readonly number[], product: number, first: number): Cover {
  let [from, room] = [first, capacities[first]];
  return (tonnes, period) => {
    const terms: Term[] = [];
    for (let left = tonnes; left > 0 && from <= period; ) {
      const taken = left < room + LEAST_TONNES ? left : room;
      terms.push([taken, campaigns[from].canMake[product]]);
      for (let later = from + 1; later <= period; later++) terms.push([taken, campaigns[later].startUp[product]]);
      [left, room] = [left - taken, room - taken];
      if (room < LEAST_TONNES) room = capacities[++from];
    }
    return terms;
  };
}

function echelonOf(linking: Linking, product: number): Echelon {
  const { model, chain, idle, stock, unmet, owed, shipments } = linking;
  const { periods, plants, warehouses, regions, routes } = chain;
  const quickest = regions.map(({ inbound }) =>
    inbound.reduce((least, { leadTime }) => Math.min(least, leadTime), Infinity),
  );
  const served = (period: number) => [...regions.keys()].filter((region) => period + quickest[region] < periods.length);
  // A sum is a variable of its own, which keeps the inequalities short.
  const named = (what: string, stage: number, terms: Term[]): Term[] => {
    if (terms.length < 2) return terms;
    const label = `${what}${ofProduct(chain, product)}${inPeriod(chain, stage)}`;
    const total = model.variable(label, { stage });
    model.row(label, [...terms, [-1, total]], 0);
    idle.set(total, sum(terms.map(([, variable]) => idle.get(variable) ?? 0)));
    return [[1, total]];
  };
  const carried = periods.slice(0, -1).map((_, period) => {
    const goods: (Variable | undefined)[] = warehouses.map((_, depot) => stock.get(depot, product, period));
    for (const { lane, region, leadTime } of routes)
      for (let age = 0; age < leadTime - (quickest[region] ?? 0) && age <= period; age++)
        goods.push(shipments.get(lane, product, period - age));
    return named("goods carried", period, sumOf(goods));
  });
  const excused = periods.map((_, period) => {
    const missed = served(period).flatMap((region) =>
      [unmet, owed].map((grid) => grid.get(region, product, period + quickest[region])),
    );
    const others = plants.flatMap(({ line }, plant) =>
      line ? [] : productionOf(chain, linking, plant, product, period),
    );
    return named("demand excused", period, [...sumOf(missed), ...others]);
  });
  const due = periods.map((_, period) => {
    const given = warehouses.map(
      ({ initialStock, arrivals }) => at(arrivals[product], period) + (period === 0 ? initialStock[product] : 0),
    );
    return (
      sum(served(period).map((region) => needOf(regions[region], product, period + quickest[region]))) - sum(given)
    );
  });
  return { carried, excused, due, kept: periods.map((_, period) => leastStockOf(chain, product, period)) };
}

function leastStockOf({ periods, warehouses }: Chain, product: number, period: number): number {
  const least = warehouses.map(({ isAlwaysOpen, minStock, finalStock }) =>
    isAlwaysOpen ? Math.max(at(minStock[product], period), period === periods.length - 1 ? finalStock[product] : 0) : 0,
  );
  return sum(least);
}
