import { BASIC } from "../model/basis.js";
import { Deadline } from "../model/deadline.js";
import { InputError } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../model/problem.js";
import type { SolvedPlan } from "../model/solution.js";
import { validProblem } from "../model/validate.js";
import { checkOptimum } from "../proof/optimum.js";
import { NO_LIMIT } from "../tolerances.js";
import { basisAt } from "./basis-at.js";
import { LpEngine } from "./engine.js";
import { withoutFarLimits } from "./far-limits.js";
import { costLeeway, isNearerLower, type Leeway, limitLeeway } from "./leeway.js";
import type { Vertex } from "./vertex.js";

/** A number of the problem, and the least and the most that it can be while all the others stay as they are. */
export interface Range {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

export interface Ranges {
  /** One a variable: the costs for which the plan stays optimal. */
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
}

const NO_LEEWAY: Leeway = [0, 0];

/** How far each cost and each right-hand side of a linear problem can move before the optimal basis changes. */
export function rangesOf(input: Problem | Model, solution: SolvedPlan, options: RangeOptions = {}): Ranges {
  const { timeLimitMs = Infinity } = options;
  if (!(timeLimitMs >= 0)) throw new InputError(`timeLimitMs must be 0 or more, not ${timeLimitMs}`);
  const deadline = new Deadline(timeLimitMs);
  const problem = validProblem(input);
  requireOptimum(problem, solution);
  const basis = solution.basis ?? basisAt(problem, solution.values);
  const engine = new LpEngine(withoutFarLimits(problem, NO_LIMIT, basis));
  engine.setBasis(basis);
  const isOptimal = engine.solve({ deadline }) === "optimal";
  const canGoOn = () => isOptimal && !deadline.passed();
  const { vertex } = engine;
  return { costs: costRanges(problem, vertex, canGoOn), rightHandSides: rightHandSideRanges(problem, vertex, canGoOn) };
}

function requireOptimum(problem: Problem, solution: SolvedPlan): void {
  if (hasIntegers(problem))
    throw new InputError("Ranges are for linear problems; fix the whole-number variables and drop `integer` first");
  if (solution?.status !== "optimal")
    throw new InputError(`Ranges need an optimal solution, not "${solution?.status}"`);
  const verdict = checkOptimum(problem, solution);
  if (!verdict.valid) throw new InputError(`The solution is not an optimum of this problem: ${verdict.reason}`);
}

function costRanges(problem: Problem, vertex: Vertex, canGoOn: () => boolean): Range[] {
  const { unit, costUnit } = vertex.form;
  const positionOf = new Int32Array(vertex.columns).fill(-1);
  for (const [position, variable] of vertex.basic.entries()) positionOf[variable] = position;
  return Array.from(problem.costs, (cost, variable) =>
    rangeOf(
      cost,
      canGoOn() ? costLeeway(vertex, variable, positionOf[variable]) : NO_LEEWAY,
      (senseSign(problem) * costUnit) / unit[variable],
    ),
  );
}

function rightHandSideRanges({ rowLower, rowUpper }: Problem, vertex: Vertex, canGoOn: () => boolean): Range[] {
  const { unit, variables } = vertex.form;
  return Array.from(rowLower, (lower, row) => {
    const logical = variables + row;
    const isLower = isNearerLower(vertex, logical);
    const value = isLower ? lower : rowUpper[row];
    const activity = vertex.value[logical] * unit[logical];
    if (!canGoOn()) return rangeOf(value, NO_LEEWAY, 1);
    if (vertex.status[logical] !== BASIC && Number.isFinite(value))
      return rangeOf(value, limitLeeway(vertex, logical), unit[logical]);
    if (lower === rowUpper[row]) return rangeOf(value, NO_LEEWAY, 1);
    if (isLower) return { value, min: -Infinity, max: Math.max(activity, value) };
    return { value, min: Math.min(activity, value), max: Infinity };
  });
}

function rangeOf(value: number, [fall, rise]: Leeway, unit: number): Range {
  const ends = [value + fall * unit, value + rise * unit];
  return { value, min: Math.min(...ends), max: Math.max(...ends) };
}
