import { largestOf } from "../../../proof/products.js";
import { MIP_FEASIBILITY, MIP_ROUNDING } from "../../../tolerances.js";
import { commonStep } from "../../numbers.js";
import type { Program } from "../../program.js";

/** So many units of one kind, which are taken together or not at all. */
export interface Item {
  readonly profit: number;
  readonly weight: number;
  readonly units: number;
  /** The variables that can supply those units, all with the same profit and weight. */
  readonly kind: readonly number[];
}

/** Choose items with the most profit and a weight of at most `capacity`. */
export interface Knapsack {
  /** By profit for each unit of weight, the best first. */
  readonly items: readonly Item[];
  readonly capacity: number;
  /** The program's values with no item taken. An item moves a variable in the direction that lowers the cost. */
  readonly base: Float64Array;
}

/** Reads a program of integers with one inequality as a knapsack, if it is one. */
export function knapsackOf(program: Program): Knapsack | undefined {
  const { matrix, integers, costs, lower, upper, rowLower, rowUpper } = program;
  if (matrix.rows !== 1 || integers.length < costs.length) return undefined;
  if (rowLower[0] > -Infinity === rowUpper[0] < Infinity) return undefined;
  const sign = rowUpper[0] < Infinity ? 1 : -1;
  const weights = costs.map((_, at) =>
    matrix.start[at + 1] > matrix.start[at] ? sign * matrix.value[matrix.start[at]] : 0,
  );
  const base = weights.map((weight, at) => ((weight || costs[at]) >= 0 ? lower[at] : upper[at]));
  const limit = sign > 0 ? rowUpper[0] : -rowLower[0];
  const room = weights.reduce((rest, weight, at) => rest - weight * base[at], limit);
  const capacity = room + (MIP_FEASIBILITY * Math.min(1, largestOf(weights))) / 2 + MIP_ROUNDING * Math.abs(room);
  if (!(capacity >= 0 && capacity < Infinity) || !base.every(Number.isFinite)) return undefined;

  const useful = [...integers].filter((at) => weights[at] * costs[at] < 0 && Math.abs(weights[at]) <= capacity);
  const step = commonStep(useful.map((at) => weights[at]));
  const weightOf = (at: number) => (step ? Math.round(Math.abs(weights[at]) / step) : Math.abs(weights[at]));
  const scaled = step ? Math.floor(capacity / step) : capacity;
  useful.sort((a, b) => weightOf(a) - weightOf(b) || Math.abs(costs[a]) - Math.abs(costs[b]));

  const items: Item[] = [];
  for (let first = 0, end = 0; first < useful.length; first = end) {
    const profit = Math.abs(costs[useful[first]]);
    const weight = weightOf(useful[first]);
    let supply = 0;
    for (; end < useful.length && Math.abs(costs[useful[end]]) === profit && weightOf(useful[end]) === weight; end++)
      supply += upper[useful[end]] - lower[useful[end]];
    const kind = useful.slice(first, end);
    // Bundles of 1, 2, 4… units can make up any number, so equal items cost only the logarithm of their count.
    for (let left = Math.min(supply, Math.floor(scaled / weight)), size = 1; left > 0; left -= size, size *= 2) {
      const units = Math.min(size, left);
      items.push({ profit: units * profit, weight: units * weight, units, kind });
    }
  }
  items.sort((a, b) => b.profit / b.weight - a.profit / a.weight);
  return { items, capacity: scaled, base };
}

/** The program's values when these items are taken. */
export function valuesOf({ costs, lower, upper }: Program, base: Float64Array, taken: readonly Item[]): Float64Array {
  const values = base.slice();
  for (const { units, kind } of taken) {
    for (let at = 0, left = units; left > 0; at++) {
      const variable = kind[at];
      const rises = costs[variable] < 0;
      const move = Math.min(left, rises ? upper[variable] - values[variable] : values[variable] - lower[variable]);
      values[variable] += rises ? move : -move;
      left -= move;
    }
  }
  return values;
}
