// Networks of stores over time: each store in each period is a node, and its level is an arc to the next period.
import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";

/** One store's arcs, as variables of a problem. */
export interface StoreArcs {
  /** By period. */
  readonly levels: readonly number[];
  /** By period: the arc that takes what neither the store nor its outlets can. */
  readonly overflows: readonly number[];
  /** The arcs that earn, in any order. */
  readonly outlets: readonly number[];
  /** The arcs out of any further nodes that the store's flow passes. */
  readonly onward: readonly number[];
  /** All that reaches the store over the horizon. */
  readonly throughput: number;
}

/**
 * A crash basis that saves most of the network simplex's pivots: the best outlets are open, as many as the throughput
 * fills, and the level takes up the rest. With `keepFull`, or where all outlets are too few, the store is full and overflows.
 */
export function crashBasis(problem: Problem, stores: readonly StoreArcs[], keepFull = false): Basis {
  const { costs, upper, matrix } = problem;
  const sign = senseSign(problem);
  const variables = new Uint8Array(matrix.columns).fill(AT_LOWER);
  for (const { levels, overflows, outlets: all, onward, throughput } of stores) {
    const outlets = all.filter((arc) => upper[arc] > 0);
    const sorted = new Float64Array(outlets).map((arc) => sign * costs[arc]).sort();
    const capacity = outlets.reduce((sum, arc) => sum + upper[arc], 0);
    const dearest = sorted[Math.floor((outlets.length * Math.max(0, throughput)) / capacity)] ?? Infinity;
    for (const arc of outlets) if (sign * costs[arc] < dearest) variables[arc] = AT_UPPER;
    const isFull = keepFull || dearest === Infinity;
    for (const arc of levels) variables[arc] = isFull ? AT_UPPER : BASIC;
    for (const arc of overflows) variables[arc] = isFull ? BASIC : AT_LOWER;
    for (const arc of onward) variables[arc] = BASIC;
  }
  return { variables, rows: new Uint8Array(matrix.rows).fill(AT_LOWER) };
}

/** The stores and periods whose supplies cannot add up. */
export interface StoreImbalance {
  /** Places in the list of stores. */
  readonly stores: readonly number[];
  readonly first: number;
  readonly last: number;
  /** At least this much is too much, or too little when below 0. */
  readonly surplus: number;
}

/** A multiplier below this share of the largest is rounding. */
const NOISE = 1e-9;

/** Reads a Farkas certificate, given each store's balance rows by period. Undefined if it weighs none of them. */
export function storeImbalance(
  problem: Problem,
  balances: readonly (readonly number[])[],
  certificate: Float64Array,
): StoreImbalance | undefined {
  let heaviest = 0;
  for (const rows of balances)
    for (const row of rows) if (Math.abs(certificate[row]) > Math.abs(heaviest)) heaviest = certificate[row];
  if (heaviest === 0) return undefined;
  const isWeighed = (row: number) => certificate[row] / heaviest > NOISE;
  const stores = [...balances.keys()].filter((store) => balances[store].some(isWeighed));
  return {
    stores,
    first: Math.min(...stores.map((store) => balances[store].findIndex(isWeighed))),
    last: Math.max(...stores.map((store) => balances[store].findLastIndex(isWeighed))),
    surplus: shortfallOf(problem, certificate) / heaviest,
  };
}

/** By how much the weighted rows miss their limits when every variable does its best. */
function shortfallOf({ matrix, lower, upper, rowLower, rowUpper }: Problem, weights: Float64Array): number {
  const finite = (term: number) => (Number.isFinite(term) ? term : 0);
  let shortfall = weights.reduce(
    (total, weight, row) => total + finite(weight * (weight > 0 ? rowLower : rowUpper)[row]),
    0,
  );
  for (let variable = 0; variable < matrix.columns; variable++) {
    let weight = 0;
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++)
      weight += matrix.value[entry] * weights[matrix.index[entry]];
    shortfall -= finite(weight * (weight > 0 ? upper : lower)[variable]);
  }
  return shortfall;
}
