// Decisions are carried from one model to another by name: between futures, from a window to the whole horizon, and
// from an earlier plan to the start of a search.
import type { Timeline } from "./formulation.js";
import { type Amount, combinations, namesOf, type Quantity, type Sum, sumAt } from "./quantity.js";

/** One entry of a quantity. */
export interface Cell {
  readonly of: string;
  readonly where: Readonly<Record<string, string>>;
  /** From 0. */
  readonly period?: number;
  readonly unit?: string;
}

export interface Entry extends Cell {
  readonly sum: Sum;
}

export function keyOf({ of, where, period }: Cell): string {
  return JSON.stringify([of, Object.entries(where).sort(), period]);
}

/** The entries, in so many first periods, of the quantities that are wanted. */
export function entriesOf(
  quantities: ReadonlyMap<string, Quantity>,
  periods: number,
  isWanted: (quantity: Quantity, name: string) => boolean,
): Entry[] {
  const entries: Entry[] = [];
  for (const [of, quantity] of quantities) {
    if (!isWanted(quantity, of)) continue;
    const { by = {}, byPeriod = true, unit } = quantity;
    const indices = Object.entries(by).map(([index, names]) => [index, namesOf(names)] as const);
    for (const places of combinations(indices.map(([, names]) => [...names.keys()]))) {
      const where = Object.fromEntries(indices.map(([index, names], at) => [index, names[places[at]]]));
      for (let period = 0; period < (byPeriod ? periods : 1); period++) {
        const sum = sumAt(quantity, byPeriod ? [...places, period] : places);
        if (sum) entries.push({ of, where, period: byPeriod ? period : undefined, unit, sum });
      }
    }
  }
  return entries;
}

/** A plan's amounts one by one, by their keys. */
export function cellsOf(amounts: Iterable<Amount>): Map<string, Cell & { value: number }> {
  const cells = new Map<string, Cell & { value: number }>();
  for (const { of, where = {}, value, period, unit } of amounts) {
    for (const [place, each] of [value].flat().entries()) {
      const cell = { of, where, period: typeof value === "number" ? period : place, unit };
      const key = keyOf(cell);
      cells.set(key, { ...cell, value: each + (cells.get(key)?.value ?? 0) });
    }
  }
  return cells;
}

/** "power of Engine in period 3" */
export function describeCell({ of, where, period }: Cell, timeline?: Pick<Timeline, "name">): string {
  const names = Object.values(where).join(", ");
  const when = period === undefined ? "" : ` in ${timeline?.name(period) ?? `period ${period + 1}`}`;
  return `${of}${names && ` of ${names}`}${when}`;
}
