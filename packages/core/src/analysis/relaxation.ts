import { settingsOf } from "../driver/options.js";
import { SideSolves } from "../driver/side-solves.js";
import type { Concession, Relaxation, Requirement } from "../model/explanation.js";
import { Extension, joined } from "../model/extension.js";
import { InputError } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import { hasPlan } from "../model/solution.js";
import type { Solver } from "../model/solver.js";
import { validProblem } from "../model/validate.js";
import { asMinimum, withoutCosts } from "../model/variations.js";
import { rowProduct } from "../proof/products.js";
import { RELAXATION_NOISE } from "../tolerances.js";
import { lexicographicOptimum } from "./lexicographic/optimum.js";
import { limitAt, outwardOf, requirementAt, requirementsOf } from "./requirements.js";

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

/** The cheapest change of limits that makes a problem feasible. Undefined if there is none, or time ends first. */
export function leastRelaxation(input: Problem | Model, options: RelaxationOptions = {}): Relaxation | undefined {
  const problem = validProblem(input);
  const { weight, most, bestObjective } = options;
  const { deadline } = settingsOf(problem, options);
  const solves = new SideSolves(options, deadline);
  if (deadline.passed()) return undefined;
  const { soft, prices } = softRequirements(problem, weight);
  const elastic = elasticOf(problem, soft, prices);
  const { columns } = problem.matrix;
  if (most)
    for (const [at, id] of soft.entries()) elastic.upper[columns + at] = Math.max(0, most(requirementAt(problem, id)));

  const share = bestObjective && hasIntegers(problem) ? FIRST_SEARCH_SHARE : 1;
  let least = solves.run(elastic, { timeLimitMs: share * deadline.remainingMs() });
  if (!hasPlan(least)) return undefined;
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
    if (amounts[at] <= 0) continue;
    const requirement = requirementAt(problem, id);
    const { kind, index, limit } = requirement;
    const amount = outwardOf(id) * ((kind === "row" ? rows.sum : values)[index] - limit);
    if (amount <= RELAXATION_NOISE * Math.max(1, kind === "row" ? rows.size[index] : Math.abs(limit))) continue;
    changes.push({ ...requirement, amount });
    total += prices[at] * amount;
  }
  return { changes, total, values };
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
// A integer variable cannot be split like that: its bounds become a row.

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
export function shiftOf({ costs, integer }: Problem, id: number): number {
  return id >> 1 < costs.length && !integer?.[id >> 1] ? outwardOf(id) : 0;
}
