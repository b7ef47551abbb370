import type { Deadline } from "../model/deadline.js";
import type { Concession, Relaxation, Requirement } from "../model/explanation.js";
import { InputError } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import { hasPlan } from "../model/solution.js";
import type { Solver } from "../model/solver.js";
import { validProblem } from "../model/validate.js";
import { findIncidence } from "../network/recognition/incidence.js";
import { rowProduct } from "../proof/products.js";
import { solveChecked } from "../solve/checked.js";
import { type SolveOptions, settingsOf } from "../solve/options.js";
import { RELAXATION_NOISE } from "../tolerances.js";
import { elasticOf } from "./elastic.js";
import { optimalFace } from "./optimal-face.js";
import { requirementAt, requirementsOf } from "./requirements.js";

export interface RelaxationOptions {
  /** Default: no limit. When it ends an integer search, the least change found so far is returned. */
  readonly timeLimitMs?: number;
  readonly gap?: number;
  readonly solver?: Solver;
  /** The price of a unit of giving way. Default 1; Infinity for a requirement that never gives way. */
  readonly weight?: (requirement: Requirement) => number;
  /** Among the least relaxations, take the point that is best for the problem's objective. Default false. */
  readonly bestObjective?: boolean;
}

/** The cheapest change of limits that makes a problem feasible. Undefined if there is none, or time ends first. */
export function leastRelaxation(input: Problem | Model, options: RelaxationOptions = {}): Relaxation | undefined {
  const problem = validProblem(input);
  const { timeLimitMs, gap, solver, weight, bestObjective } = options;
  const { deadline } = settingsOf(problem, { timeLimitMs, gap, solver });
  const { soft, prices } = softRequirements(problem, weight);
  const { problem: elastic, shift } = elasticOf(problem, soft, prices);
  const { columns } = problem.matrix;

  // An integer search uses all the time it gets, so some is kept back for the second one.
  const share = bestObjective && hasIntegers(problem) ? 0.6 : 1;
  const start = solver ? {} : primalStart(problem, elastic, soft, prices, deadline);
  const least = solveChecked(elastic, { gap, solver, ...start, timeLimitMs: share * deadline.remainingMs() });
  if (!hasPlan(least)) return undefined;
  let point = least.values;
  if (bestObjective) {
    const costs = new Float64Array(point.length);
    costs.set(problem.costs);
    for (const [at, id] of soft.entries()) if (shift[at] !== 0) costs[columns + at] = shift[at] * costs[id >> 1];
    const face = { ...optimalFace(elastic, least), sense: problem.sense, offset: problem.offset, costs };
    const best = solveChecked(face, { gap, solver, timeLimitMs: deadline.remainingMs(), start: point });
    if (hasPlan(best)) point = best.values;
  }

  const values = point.slice(0, columns);
  for (const [at, id] of soft.entries()) if (shift[at] !== 0) values[id >> 1] += shift[at] * point[columns + at];
  const rows = rowProduct(problem, values);
  const changes: Concession[] = [];
  let total = 0;
  for (const [at, id] of soft.entries()) {
    if (point[columns + at] <= 0) continue;
    const requirement = requirementAt(problem, id);
    const { kind, index, limit } = requirement;
    const reached = kind === "row" ? rows.sum[index] : values[index];
    const amount = id & 1 ? reached - limit : limit - reached;
    if (amount <= RELAXATION_NOISE * Math.max(1, kind === "row" ? rows.size[index] : Math.abs(limit))) continue;
    changes.push({ ...requirement, amount });
    total += prices[at] * amount;
  }
  return { changes, total, values };
}

/**
 * When every row may give way, any point is a feasible start, which suits the primal simplex. Bounds seldom need to give
 * way as well, and their columns triple the problem, so the optimum without them is found first.
 */
function primalStart(
  problem: Problem,
  elastic: Problem,
  soft: readonly number[],
  prices: readonly number[],
  deadline: Deadline,
): SolveOptions {
  const ofRows = requirementsOf(problem).filter((id) => id >> 1 >= problem.matrix.columns);
  const rowsAreSoft = ofRows.every((id, at) => soft[at] === id);
  if (!rowsAreSoft || hasIntegers(problem) || typeof findIncidence(elastic) !== "string") return {};
  if (ofRows.length === soft.length) return { method: "primal" };
  const rowsOnly = elasticOf(problem, ofRows, prices.slice(0, ofRows.length)).problem;
  const first = solveChecked(rowsOnly, { method: "primal", timeLimitMs: deadline.remainingMs() });
  return { method: "primal", basis: hasPlan(first) ? first.basis : undefined };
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
