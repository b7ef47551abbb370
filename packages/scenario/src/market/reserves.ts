// Reserves: power that running machines keep ready to add or to drop. For each machine,
//
//   power + its up reserves ≤ most × on,   power − its down reserves ≥ least × on.
import { InputError, type Term, type Variable } from "@kilter/core";
import { at } from "../fields.js";
import type { Formulation } from "../formulation/formulation.js";
import { sum } from "../numbers.js";
import { isWhole, type Reserve, splitBlock, type TradingScenario } from "./fields.js";
import { byPeriod, nameIn, scaled, termOf } from "./terms.js";

/** How a planner counts power. */
export interface PowerUnit {
  readonly name: string;
  /** The MWh that one unit of power gives in a period. */
  readonly mwh: number;
}

export interface Provider {
  /** The name by which a reserve's `units` picks it. */
  readonly unit: string;
  readonly label: string;
  readonly group: number;
  /** Undefined when it must stand. */
  at(period: number): Headroom | undefined;
}

export interface Headroom {
  /** Its power above its least. */
  readonly above: readonly Term[];
  /** From its least power to its most. */
  readonly range: number;
  /** As much of the range as its power could use. A huge range would be a coefficient that lets reserves through. */
  readonly reach: number;
  readonly on?: Variable;
}

export interface ReserveModel {
  readonly reserve: Reserve;
  readonly totals: readonly Variable[];
  /** By provider and period. */
  readonly held: readonly { readonly unit: string; readonly amounts: readonly (Variable | undefined)[] }[];
}

export function addReserves(
  formulation: Formulation,
  { reserves = [] }: TradingScenario,
  providers: readonly Provider[],
  power: PowerUnit,
): ReserveModel[] {
  const { model, timeline, requirements } = formulation;
  const models = reserves.map((reserve, index) => ({
    reserve,
    totals: addTotals(formulation, reserve, index, power),
    held: providers.map(({ unit }) => ({ unit, amounts: [] as (Variable | undefined)[] })),
  }));
  for (const [place, provider] of providers.entries()) {
    const own = models.filter(({ reserve }) => reserve.units?.includes(provider.unit) ?? true);
    for (let period = 0; own.length > 0 && period < timeline.periods; period++) {
      const headroom = provider.at(period);
      if (!headroom || headroom.range <= 0) continue;
      const { above, range, reach, on } = headroom;
      const addCap = (what: string, terms: readonly Term[], most: number) =>
        model.row(nameIn(period, provider.label, what), [...terms, ...termOf(-most, on)], {
          max: on === undefined ? most : 0,
        });
      for (const { reserve, held } of own) {
        const options = { max: range, stage: period, group: provider.group };
        const amount = model.variable(nameIn(period, provider.label, "holds", reserve.name), options);
        held[place].amounts[period] = amount;
        // A fraction of "on" could otherwise hold the whole of a small reserve.
        const max = at(reserve.max, period, Infinity);
        if (on !== undefined && max < range && !requirements) addCap(`cap on ${reserve.name}`, [[1, amount]], max);
      }
      const [up, down] = (["up", "down"] as const).map((direction) => heldBy(own, direction, place, period));
      const mostUp = sum(
        own.map(({ reserve }) => (reserve.direction === "down" ? 0 : at(reserve.max, period, Infinity))),
      );
      if (up.length > 0) addCap("room to rise", [...above, ...up], Math.min(range, reach + mostUp));
      if (down.length > 0)
        model.row(nameIn(period, provider.label, "room to fall"), [...above, ...scaled(-1, down)], { min: 0 });
    }
  }
  for (const { reserve, totals, held } of models)
    for (const [period, total] of totals.entries()) {
      const parts = held.flatMap(({ amounts }) => termOf(1, amounts[period]));
      model.row(nameIn(period, reserve.name, "total"), [[-1, total], ...parts], 0);
    }
  formulation.quantity("reserve", {
    by: { reserve: reserves.map(({ name }) => name) },
    unit: power.name,
    decision: "now",
    hidden: true,
    at: (reserve, period) => termOf(1, models[reserve].totals[period]),
  });
  return models;
}

/** What one provider holds in a direction, each reserve times its `factor`. */
export function heldBy(
  models: readonly ReserveModel[],
  direction: "up" | "down",
  provider: number,
  period: number,
  factor: (place: number) => number = () => 1,
): Term[] {
  return models.flatMap(({ reserve, held }, place) =>
    reserve.direction === direction || reserve.direction === "both"
      ? termOf(factor(place), held[provider].amounts[period])
      : [],
  );
}

function addTotals({ model, timeline, requirements }: Formulation, reserve: Reserve, index: number, power: PowerUnit) {
  const { name, blockHours = 0 } = reserve;
  const totals = byPeriod(timeline, (period) => {
    const [min, max] = [at(reserve.min, period, 0), at(reserve.max, period, Infinity)];
    const cost = at(reserve.prices, period, 0) * power.mwh;
    const total = model.variable(nameIn(period, name, "held"), { min, max, cost, stage: period });
    const wording = { subject: `the reserve "${name}"`, unit: power.name, period };
    if (min > 0) requirements?.bound(total, "lower", { ...wording, path: ["reserves", index, "min"] });
    // Lowering the minimum always mends a block whose limits cross.
    if (max < Infinity) requirements?.bound(total, "upper", { ...wording, weight: Infinity });
    return total;
  });
  const block = Math.max(1, Math.round(blockHours / (timeline.hours ?? 1)));
  for (const [period, total] of totals.entries())
    if (period % block > 0)
      model.row(nameIn(period, name, "block"), [[1, total], ...termOf(-1, totals[period - 1])], 0);
  return totals;
}

/** The scenario that follows counts its blocks from its own start, so it must begin where one does. */
export function requireWholeBlocks({ reserves = [] }: TradingScenario, hours: number): void {
  const split = reserves.find(({ blockHours }) => blockHours !== undefined && !isWhole(hours / blockHours));
  if (split) throw new InputError(`The time to advance by ${splitBlock(split)}`);
}
