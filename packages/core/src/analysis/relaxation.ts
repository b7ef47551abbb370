import { settingsOf } from "../driver/options.js";
import { SideSolves } from "../driver/side-solves.js";
import { inWholeUnits } from "../driver/whole-units.js";
import type { Concession, Relaxation, Requirement, Unexplained } from "../model/explanation.js";
import { Extension, joined } from "../model/extension.js";
import { InputError } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import { hasPlan } from "../model/solution.js";
import type { ProgressListener, Solver } from "../model/solver.js";
import { validProblem } from "../model/validate.js";
import { asMinimum, withoutCosts } from "../model/variations.js";
import { greatestCommonDivisor } from "../presolve/integers.js";
import { rowProduct } from "../proof/products.js";
import { limitInUnits, wholeUnitsOf } from "../proof/whole-units.js";
import { PROOF_FEASIBILITY, RELAXATION_NOISE } from "../tolerances.js";
import { lexicographicOptimum } from "./lexicographic/optimum.js";
import { limitAt, outwardOf, reasonFor, requirementAt, requirementsOf } from "./requirements.js";

export interface RelaxationOptions {
  /** Default: no limit. When it ends an integer search, the least change found so far is returned. */
  readonly timeLimitMs?: number;
  readonly shouldStop?: () => boolean;
  readonly gap?: number;
  readonly solver?: Solver;
  /** The price of a unit of giving way. Default 1; Infinity for a requirement that never gives way. */
  readonly weight?: (requirement: Requirement) => number;
  /** The most by which a requirement may give way. Default: no limit. */
  readonly most?: (requirement: Requirement) => number;
  /** Among the least relaxations, take the point that is best for the problem's objective. Default false. */
  readonly bestObjective?: boolean;
}

/** An integer search uses all the time it gets, so some is kept back for the search for the best objective. */
const FIRST_SEARCH_SHARE = 0.6;

/** A search over integers without bounds may never raise its bound from 0. It is given up after so many nodes. */
const MOST_NODES_AT_ZERO = 5000;

/** The cheapest change of limits that makes a problem feasible. Undefined if there is none, or none was found. */
export function leastRelaxation(input: Problem | Model, options: RelaxationOptions = {}): Relaxation | undefined {
  const relaxation = seekRelaxation(input, options);
  return typeof relaxation === "string" ? undefined : relaxation;
}

/** As `leastRelaxation`, but gives the reason when it finds none. */
export function seekRelaxation(input: Problem | Model, options: RelaxationOptions = {}): Relaxation | Unexplained {
  const { weight, most, bestObjective } = options;
  const original = validProblem(input);
  const { deadline } = settingsOf(original, options);
  const solves = new SideSolves(options, deadline);
  if (deadline.passed()) return "time";
  const { soft, prices } = softRequirements(original, weight);
  if (deadline.passed()) return "time";

  // In whole units, a cent beside a budget of billions is as plain as any other amount.
  const { problem, scale } = inWholeUnits(original);
  const { columns } = problem.matrix;
  const unitOf = (id: number) => scale[(id >> 1) - columns] || 1;
  const elastic = withGapCuts(
    elasticOf(
      problem,
      soft,
      prices.map((price, at) => price / unitOf(soft[at])),
    ),
    problem,
    soft,
  );
  // A whole amount keeps its row one of integers, which is then worked exactly.
  for (const [at, id] of soft.entries())
    if (elastic.integer && scale[(id >> 1) - columns] > 0 && Number.isInteger(limitAt(problem, id)))
      elastic.integer[columns + at] = 1;
  if (most)
    for (const [at, id] of soft.entries())
      elastic.upper[columns + at] = unitOf(id) * Math.max(0, most(requirementAt(original, id)));

  const share = bestObjective && hasIntegers(problem) ? FIRST_SEARCH_SHARE : 1;
  const isOpen = (flag: number, at: number) => flag === 1 && problem.upper[at] - problem.lower[at] === Infinity;
  const onProgress: ProgressListener | undefined = problem.integer?.some(isOpen)
    ? ({ objective, bound, nodes }) =>
        objective !== undefined && bound <= PROOF_FEASIBILITY && nodes > MOST_NODES_AT_ZERO ? "stop" : undefined
    : undefined;
  const first = deadline.within(share * deadline.remainingMs());
  let least = solves.run(elastic, { ...first.limits(), onProgress });
  if (!hasPlan(least)) return least.status === "infeasible" ? "none" : reasonFor(first);
  const ending = least.status === "optimal" ? {} : { cutShort: reasonFor(first) };
  if (bestObjective && least.prices !== "none") {
    const { costs } = asMinimum(problem);
    const ofAmounts = soft.map((id) => shiftOf(problem, id) * (costs[id >> 1] ?? 0));
    least = lexicographicOptimum(elastic, least, [joined(costs, ofAmounts)], solves, Infinity);
  }

  const amounts = least.values.subarray(columns);
  const values = least.values.slice(0, columns);
  for (const [at, id] of soft.entries()) if (id >> 1 < columns) values[id >> 1] += shiftOf(problem, id) * amounts[at];
  const rows = rowProduct(problem, values);
  const changes: Concession[] = [];
  let total = 0;
  for (const [at, id] of soft.entries()) {
    const row = (id >> 1) - columns;
    const isExact = scale[row] > 0;
    if (amounts[at] <= 0 && !isExact) continue;
    const limit = limitAt(problem, id);
    const amount = (outwardOf(id) * ((row >= 0 ? rows.sum[row] : values[id >> 1]) - limit)) / unitOf(id);
    if (amount <= (isExact ? 0 : RELAXATION_NOISE * Math.max(1, row >= 0 ? rows.size[row] : Math.abs(limit)))) continue;
    changes.push({ ...requirementAt(original, id), amount });
    total += prices[at] * amount;
  }
  return { changes, total, values, ...ending };
}

/**
 * A row of integers moves in steps. If none lands between its limits, as in 2a + 2b = 1, then one limit must give way
 * as far as the next step. Branching on integers without bounds would never show that, so a cut says it.
 */
function withGapCuts(elastic: Problem, problem: Problem, soft: readonly number[]): Problem {
  if (!hasIntegers(problem)) return elastic;
  const { rows, columns, start, index, value } = problem.matrix;
  const units = wholeUnitsOf(problem);
  const step = new Float64Array(rows);
  for (let entry = 0; entry < start[columns]; entry++)
    step[index[entry]] = greatestCommonDivisor(
      step[index[entry]],
      Math.round(value[entry] * units.scale[index[entry]]),
    );

  const cuts = new Map<number, { index: number[]; value: number[]; lower: number; upper: number }>();
  for (const [at, id] of soft.entries()) {
    const row = (id >> 1) - columns;
    if (!(step[row] > 0)) continue;
    const lower = limitInUnits(problem.rowLower[row], units, row);
    const upper = limitInUnits(problem.rowUpper[row], units, row);
    const below = step[row] * Math.floor(upper / step[row]);
    if (!(below < lower)) continue;
    const cut = cuts.get(row) ?? { index: [], value: [], lower: 1, upper: Infinity };
    cut.index.push(columns + at);
    cut.value.push(units.scale[row] / (id & 1 ? below + step[row] - upper : lower - below));
    cuts.set(row, cut);
  }
  if (cuts.size === 0) return elastic;
  const extension = new Extension(elastic);
  for (const cut of cuts.values()) extension.row(cut);
  return extension.problem();
}

function softRequirements(problem: Problem, weight: RelaxationOptions["weight"]) {
  const soft: number[] = [];
  const prices: number[] = [];
  for (const id of requirementsOf(problem)) {
    const price = weight ? weight(requirementAt(problem, id)) : 1;
    if (!(price >= 0))
      throw new InputError(`The weight of "${requirementAt(problem, id).label}" must be 0 or more, not ${price}`);
    if (price === Infinity) continue;
    soft.push(id);
    prices.push(price);
  }
  return { soft, prices };
}

// The elastic form of a problem (Brown and Graves, 1975): each requirement that may give way gets a variable for the
// amount, and the objective is the price of them all. A row's is a column with one entry. A bound's is a copy of the
// variable's column that takes over beyond the bound. Both are arcs if the problem is a network, so it stays one.
// An integer variable cannot be split like that: its bounds become a row.

/** The problem's own variables, then one for each of the requirements that are numbered in `soft`, at its price. */
export function elasticOf(problem: Problem, soft: readonly number[], prices: readonly number[]): Problem {
  const { columns } = problem.matrix;
  const lower = problem.lower.slice();
  const upper = problem.upper.slice();
  const elastic = new Extension({ ...withoutCosts(problem), sense: "minimize", offset: 0, lower, upper });
  for (const [at, id] of soft.entries()) {
    const place = id >> 1;
    const outward = outwardOf(id);
    const amount = elastic.variable(prices[at]);
    if (place >= columns) elastic.entries.add(place - columns, amount, -outward);
    else if (!problem.integer?.[place]) elastic.entries.addColumn(problem.matrix, place, amount, outward);
    else {
      elastic.row({
        index: [place, amount],
        value: [outward, -1],
        lower: -Infinity,
        upper: outward * limitAt(problem, id),
      });
      (id & 1 ? upper : lower)[place] = outward * Infinity;
    }
  }
  return elastic.problem();
}

/** By how much a unit of a requirement's variable moves the variable that it takes over from: 1, -1, or 0 if none. */
function shiftOf({ costs, integer }: Problem, id: number): number {
  return id >> 1 < costs.length && !integer?.[id >> 1] ? outwardOf(id) : 0;
}
