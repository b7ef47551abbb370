import { withoutFarLimits } from "../driver/far-limits.js";
import { basisAt } from "../lp/basis-at.js";
import { LpEngine } from "../lp/simplex/engine.js";
import { roomAt } from "../lp/simplex/feasibility.js";
import { computePivotRow } from "../lp/simplex/pivot.js";
import { EITHER_WAY, type SimplexState } from "../lp/simplex/state.js";
import { AT_LOWER, BASIC } from "../model/basis.js";
import { Deadline } from "../model/deadline.js";
import { InputError } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../model/problem.js";
import type { SolvedPlan } from "../model/solution.js";
import { validProblem } from "../model/validate.js";
import { checkOptimum } from "../proof/optimum.js";
import { NO_LIMIT, SIMPLEX_PIVOT } from "../tolerances.js";

/** A number of the problem, and the least and the most that it can be while all the others stay as they are. */
export interface Range {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

export interface Ranges {
  /** One a variable: the costs for which the solution stays optimal. */
  readonly costs: readonly Range[];
  /**
   * One a row: the right-hand sides for which the duals hold. A row's right-hand side is the limit that binds, or
   * else the nearer one; an equation's two limits move together.
   */
  readonly rightHandSides: readonly Range[];
}

export interface RangeOptions {
  /** Default: no limit. A range that was not reached in time is its value alone. */
  readonly timeLimitMs?: number;
  readonly shouldStop?: () => boolean;
}

const NO_LEEWAY: RangingInterval = [0, 0];

/** How far each cost and each right-hand side of a linear problem can move before the optimal basis changes. */
export function rangesOf(input: Problem | Model, solution: SolvedPlan, options: RangeOptions = {}): Ranges {
  const deadline = Deadline.of(options);
  const problem = validProblem(input);
  requireOptimum(problem, solution);
  const basis = solution.basis ?? basisAt(problem, solution.values);
  const engine = new LpEngine(withoutFarLimits(problem, NO_LIMIT, basis));
  engine.setBasis(basis);
  const isOptimal = engine.solve({ deadline }) === "optimal";
  const canGoOn = () => isOptimal && !deadline.passed();
  const { state } = engine;
  return { costs: costRanges(problem, state, canGoOn), rightHandSides: rightHandSideRanges(problem, state, canGoOn) };
}

function requireOptimum(problem: Problem, solution: SolvedPlan): void {
  if (hasIntegers(problem))
    throw new InputError("Ranges are for linear problems; fix the whole-number variables and drop `integer` first");
  if (solution?.status !== "optimal")
    throw new InputError(`Ranges need an optimal solution, not "${solution?.status}"`);
  const verdict = checkOptimum(problem, solution);
  if (!verdict.valid) throw new InputError(`The solution is not an optimum of this problem: ${verdict.reason}`);
}

function costRanges(problem: Problem, state: SimplexState, canGoOn: () => boolean): Range[] {
  const { unit, costUnit } = state.form;
  const positionOf = new Int32Array(state.columns).fill(-1);
  for (const [position, variable] of state.basic.entries()) positionOf[variable] = position;
  return Array.from(problem.costs, (cost, variable) =>
    rangeOf(
      cost,
      canGoOn() ? costInterval(state, variable, positionOf[variable]) : NO_LEEWAY,
      (senseSign(problem) * costUnit) / unit[variable],
    ),
  );
}

function rightHandSideRanges({ rowLower, rowUpper }: Problem, state: SimplexState, canGoOn: () => boolean): Range[] {
  const { unit, variables } = state.form;
  return Array.from(rowLower, (lower, row) => {
    const logical = variables + row;
    const isLower = isNearerLower(state, logical);
    const value = isLower ? lower : rowUpper[row];
    const activity = state.value[logical] * unit[logical];
    if (!canGoOn()) return rangeOf(value, NO_LEEWAY, 1);
    if (state.status[logical] !== BASIC && Number.isFinite(value))
      return rangeOf(value, rhsInterval(state, logical), unit[logical]);
    if (lower === rowUpper[row]) return rangeOf(value, NO_LEEWAY, 1);
    if (isLower) return { value, min: -Infinity, max: Math.max(activity, value) };
    return { value, min: Math.min(activity, value), max: Infinity };
  });
}

function rangeOf(value: number, [fall, rise]: RangingInterval, unit: number): Range {
  const ends = [value + fall * unit, value + rise * unit];
  return { value, min: Math.min(...ends), max: Math.max(...ends) };
}

// Sensitivity analysis. A basis stays optimal while its reduced costs keep their signs and its values their bounds.
// A basic variable's cost moves the reduced costs along that variable's row of the tableau, and a binding limit moves
// the basic values along its column, so each range is a ratio test in both directions.

/** How far a number can fall (0 or less) and rise (0 or more), in the vertex's units. */
export type RangingInterval = [fall: number, rise: number];

/** For a variable's cost. `position` is its place in the basis, or -1. */
function costInterval(state: SimplexState, variable: number, position: number): RangingInterval {
  const { factors, inverseRow, direction, reducedCost } = state;
  const interval: RangingInterval = [-Infinity, Infinity];
  const keepSign = (column: number, rate: number) => {
    const way = direction[column];
    if (way !== EITHER_WAY) narrow(interval, way * reducedCost[column], way * rate);
    else if (Math.abs(rate) > SIMPLEX_PIVOT) interval.fill(0);
  };
  if (position < 0) keepSign(variable, -1);
  else {
    factors.btranRow(position, inverseRow);
    computePivotRow(state);
    const { index, value, count } = state.pivotRow.listed();
    for (let at = 0; at < count; at++) keepSign(index[at], value[index[at]]);
  }
  return interval;
}

/** For the bound on which a non-basic variable rests, or for both if they are equal. */
function rhsInterval(state: SimplexState, variable: number): RangingInterval {
  const { factors, pivotColumn, direction, lower, upper } = state;
  const interval: RangingInterval = [-Infinity, Infinity];
  narrow(interval, upper[variable] - lower[variable], direction[variable]);
  factors.ftranColumn(variable, pivotColumn);
  for (let at = 0; at < pivotColumn.count; at++) {
    const position = pivotColumn.index[at];
    narrow(interval, roomAt(state, position, 1), pivotColumn.value[position]);
    narrow(interval, roomAt(state, position, -1), -pivotColumn.value[position]);
  }
  return interval;
}

/** Keeps to the changes that, multiplied by `rate`, fit in the `room`. */
function narrow(interval: RangingInterval, room: number, rate: number): void {
  const change = Math.max(room, 0) / rate;
  if (rate > SIMPLEX_PIVOT) interval[1] = Math.min(interval[1], change);
  if (rate < -SIMPLEX_PIVOT) interval[0] = Math.max(interval[0], change);
}

/** Whether a variable's lower bound is the one that it rests on or, if it is basic, the nearer one. */
function isNearerLower({ status, value, lower, upper }: SimplexState, variable: number): boolean {
  if (status[variable] !== BASIC) return status[variable] === AT_LOWER;
  return value[variable] - lower[variable] < upper[variable] - value[variable];
}
