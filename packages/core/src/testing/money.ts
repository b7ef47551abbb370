// Small integer problems about money, with their optimum by brute force in whole cents.
import { Extension } from "../model/extension.js";
import { Model, type Term } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import type { Random } from "./random.js";

/** `least ≤ Σ cents·x ≤ most`, all in cents. */
interface CentRow {
  readonly cents: number[];
  readonly least: number;
  readonly most: number;
}

export interface MoneyCase {
  /** To be minimised. */
  readonly costs: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly rows: CentRow[];
}

const dot = (first: readonly number[], second: readonly number[]) =>
  first.reduce((sum, factor, at) => sum + factor * second[at], 0);

/** Equations and ranges with cents beside large, often nearly equal, coefficients. Most hold at a hidden point. */
export function centsBesideThousands(random: Random): MoneyCase {
  const count = random.between(2, 6);
  const lower = Array.from({ length: count }, () => random.pick([0, 0, 1, -3]));
  const upper = lower.map((least) => least + random.pick([1, 1, 3, 3, count > 4 ? 4 : 7]));
  const point = lower.map((least, at) => random.between(least, upper[at]));
  const size = 10 ** random.pick([4, 5, 7, 7, 7, 9, 11]);
  const coefficient = (style: number) => {
    if (random.chance(0.2)) return 0;
    const sign = random.pick([1, 1, -1]);
    if (style === 0) return sign * (size + random.between(-4, 4) * random.pick([1, 1, 100]));
    return sign * (style === 1 && random.chance(0.55) ? random.between(1, 9) : random.between(1, size));
  };
  const rows = Array.from({ length: random.between(1, 4) }, () => {
    const style = random.pick([0, 1, 1, 2]);
    const cents = point.map(() => coefficient(style));
    const centre = dot(cents, point) + (random.chance(0.1) ? random.pick([-1, 1, 3]) : 0);
    const room = () => random.pick([0, 1, random.between(0, size), Infinity]);
    return random.chance(0.5)
      ? { cents, least: centre, most: centre }
      : { cents, least: centre - room(), most: centre + room() };
  });
  return { costs: point.map(() => random.between(-1e6, 1e6)), lower, upper, rows };
}

/** Projects under budgets of up to 1e12, which some choice of them fills to the cent or misses by one. */
export function exactFitBudgets(random: Random): MoneyCase {
  const count = random.between(3, 12);
  const size = Math.floor(10 ** random.between(8, 14) / count);
  const chosen = Array.from({ length: count }, () => +random.chance(0.5));
  const rows = Array.from({ length: random.pick([1, 1, 2, 3]) }, (): CentRow => {
    const cents = chosen.map(
      () => random.pick([1, 1, 1, 1, 1, 1, 0, -1]) * random.between(1, Math.ceil(size / random.pick([1, 1, 1, 1000]))),
    );
    return { cents, least: -Infinity, most: dot(cents, chosen) - random.pick([0, 0, 1]) };
  });
  const style = random.between(0, 2);
  const worth = (at: number) =>
    style === 0
      ? Math.round(rows[0].cents[at] / 5) / 100
      : random.between(1, 1000) * (style === 1 && chosen[at] ? 1000 : 1);
  for (let links = random.pick([0, 0, 1, 3]); links > 0; links--) {
    const cents = chosen.map(() => 0);
    cents[random.between(0, count - 1)] += 100;
    cents[random.between(0, count - 1)] -= 100;
    rows.push({ cents, least: -Infinity, most: 0 });
  }
  const lower = chosen.map((isChosen) => +(isChosen === 1 && random.chance(0.2)));
  return { costs: chosen.map((_, at) => -worth(at)), lower, upper: chosen.map(() => 1), rows };
}

/** The case as its user would write it, in whole currency. */
export function problemOf({ costs, lower, upper, rows }: MoneyCase): Problem {
  const model = new Model();
  const variables = costs.map((cost, at) =>
    model.variable(`x${at}`, { cost, min: lower[at], max: upper[at], integer: true }),
  );
  for (const [row, { cents, least, most }] of rows.entries()) {
    const terms = cents.map((amount, at): Term => [amount / 100, variables[at]]);
    model.row(`r${row}`, terms, { min: least / 100, max: most / 100 });
  }
  return model.compile();
}

/** The same solutions, with some variables continuous and tied to an integer by a row of their own. */
export function withContinuousCopies(problem: Problem, random: Random): Problem {
  const extension = new Extension(problem);
  const tied = [...problem.costs.keys()].filter(() => random.chance(0.3));
  for (const variable of tied) {
    const factor = random.pick([1, 2, 0.3]);
    const limit = factor * problem.lower[variable];
    extension.row({ index: [variable, extension.variable()], value: [factor, -factor], lower: limit, upper: limit });
  }
  const extended = extension.problem();
  const integer = Uint8Array.from(extended.costs, (_, at) => +!tied.includes(at));
  return { ...extended, integer, variableNames: undefined, rowNames: undefined };
}

/** By how many cents the values miss the rows, in all. */
export function centsMissed({ rows }: MoneyCase, values: readonly number[]): number {
  let missed = 0;
  for (const { cents, least, most } of rows) {
    const sum = dot(cents, values);
    missed += Math.max(0, least - sum, sum - most);
  }
  return missed;
}

/** The least of a function over all the whole points within the bounds. */
export function leastOver({ lower, upper }: MoneyCase, measure: (values: number[]) => number): number {
  const values = [...lower];
  let least = Infinity;
  for (let at = 0; at < values.length; ) {
    least = Math.min(least, measure(values));
    for (at = 0; at < values.length && ++values[at] > upper[at]; at++) values[at] = lower[at];
  }
  return least;
}

/** Infinity if there is no solution. */
export function exactOptimum(money: MoneyCase): number {
  return leastOver(money, (values) => (centsMissed(money, values) === 0 ? dot(money.costs, values) : Infinity));
}
