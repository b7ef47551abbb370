// A switch keeps a variable at 0 unless a binary variable is 1, by the row x ≤ M·y. The ceiling M must not cut off
// every optimum, and the smaller it is, the tighter the relaxation and the less can leak past a y that is almost 0.
// It comes from the first of these that gives a modest one: bound propagation on the rows; propagation with the
// objective of a trial solution as a cutoff; the most that the linear relaxation allows within that cutoff
// (optimisation-based bound tightening: Gleixner, Berthold, Müller and Weltge, 2017).

import { type SolveOptions, settingsOf } from "../driver/options.js";
import { SideSolves } from "../driver/side-solves.js";
import { transpose } from "../linalg/matrix.js";
import { Extension } from "../model/extension.js";
import { type Problem, senseSign, variableName } from "../model/problem.js";
import { hasPlan, type Solution } from "../model/solution.js";
import { placesOf, withoutIntegers } from "../model/variations.js";

export interface Switch {
  /** At least 0. */
  readonly variable: number;
  readonly binary: number;
}

type Limits = Pick<SolveOptions, "timeLimitMs" | "shouldStop" | "gap" | "solver">;

export interface CeilingOptions extends Limits {
  /** Keep every solution, and not only every optimum: for a problem that is part of a larger one. Default false. */
  readonly keepAll?: boolean;
  /** Solves a variation of the problem, where its solutions must meet more than its rows, such as chance constraints. */
  readonly solve?: (problem: Problem, limits: Limits) => Solution;
}

/** A ceiling above this is worth the solves that may lower it. */
const LOOSE_CEILING = 1e7;
/** A figure that comes from a solve is raised by this share, which is more than the solve's error. */
const HEADROOM = 1e-6;
/** 0.3 / 0.1 is 3, whatever rounding says. */
const WHOLE_ROUNDING = 1e-9;
/** The trial allows each variable this many times the largest figure in sight. */
const TRIAL_ROOM = 100;
/** The trial's solution need only be good enough to give modest ceilings. */
const TRIAL_GAP = 0.5;
/** Bounds pass through one row a round at least, and models define few variables in terms of one another. */
const PROPAGATION_ROUNDS = 6;

/** The problem with a row for each switch that has a finite ceiling. */
export function withSwitches(problem: Problem, switches: readonly Switch[], ceilings: ArrayLike<number>): Problem {
  if (switches.length === 0) return problem;
  const extension = new Extension(problem);
  const rowNames = problem.rowNames?.slice();
  for (const [place, { variable, binary }] of switches.entries()) {
    if (ceilings[place] === Infinity) continue;
    extension.row({ index: [variable, binary], value: [1, -ceilings[place]], lower: -Infinity, upper: 0 });
    rowNames?.push(`${variableName(problem, variable)} only if ${variableName(problem, binary)}`);
  }
  return { ...extension.problem(), rowNames };
}

/** A ceiling for each switch that keeps every optimum: Infinity where none follows, or time ends first. */
export function findCeilings(problem: Problem, switches: readonly Switch[], options: CeilingOptions = {}): number[] {
  if (switches.length === 0) return [];
  const solves = new SideSolves(options, settingsOf(problem, options).deadline);
  const ceilingsIn = (variation: Problem) => {
    const upper = impliedUpperBounds(variation);
    return switches.map(({ variable }) => Math.max(0, upper[variable]));
  };
  const implied = ceilingsIn(problem);
  if (implied.every((ceiling) => ceiling <= LOOSE_CEILING)) return implied;

  const trial = trialOf(problem, switches, implied, (variation, gap) => {
    const limits = { ...solves.deadline.limits(), solver: options.solver, gap };
    return options.solve?.(variation, limits) ?? solves.run(variation, limits);
  });
  // Without any solution, any ceiling will do.
  if (trial.status === "infeasible") return implied.map((ceiling) => (ceiling < Infinity ? ceiling : 0));
  const relaxed = withoutIntegers(hasPlan(trial) && !options.keepAll ? withCutoff(problem, trial.objective) : problem);
  return ceilingsIn({ ...relaxed, integer: problem.integer }).map((ceiling, place) => {
    if (ceiling <= LOOSE_CEILING || solves.deadline.passed()) return ceiling;
    const costs = new Float64Array(problem.costs.length).with(switches[place].variable, 1);
    const most = solves.run({ ...relaxed, sense: "maximize", offset: 0, costs });
    return most.status === "optimal" ? Math.max(0, most.objective) * (1 + HEADROOM) : ceiling;
  });
}

/** Some solution, sought within guessed ceilings. It is "infeasible" only if the guesses are not to blame. */
function trialOf(
  problem: Problem,
  switches: readonly Switch[],
  ceilings: readonly number[],
  solve: (problem: Problem, gap?: number) => Solution,
): Solution {
  const relaxed = solve(withoutIntegers(problem));
  if (!hasPlan(relaxed)) return relaxed;
  const { start, value } = problem.matrix;
  let largest = relaxed.values.reduce((most, each) => Math.max(most, each), 1);
  for (const { binary } of switches)
    for (let entry = start[binary]; entry < start[binary + 1]; entry++)
      largest = Math.max(largest, Math.abs(value[entry]));
  const guesses = ceilings.map((ceiling) => Math.min(ceiling, TRIAL_ROOM * largest));
  const trial = solve(withSwitches(problem, switches, guesses), TRIAL_GAP);
  if (hasPlan(trial)) return trial;
  const unguessed = solve(withSwitches(problem, switches, ceilings), TRIAL_GAP);
  // With a switch left out, a solution is not one of the real problem.
  return hasPlan(unguessed) && ceilings.includes(Infinity) ? { ...relaxed, status: "stopped" } : unguessed;
}

/** With a row that keeps the objective at least as good as this. */
function withCutoff(problem: Problem, objective: number): Problem {
  const sign = senseSign(problem);
  const index = placesOf(problem.costs);
  const limit = sign * (objective - problem.offset);
  const extension = new Extension(problem);
  const value = index.map((variable) => sign * problem.costs[variable]);
  extension.row({ index, value, lower: -Infinity, upper: limit + HEADROOM * Math.abs(limit) });
  return { ...extension.problem(), rowNames: undefined };
}

/** In Σ a·x ≤ b, each term is at most b less the least that the others can be. */
function impliedUpperBounds({ matrix, integer, rowLower, rowUpper, ...problem }: Problem): Float64Array {
  const { start, index, value } = transpose(matrix);
  const [lower, upper] = [problem.lower.slice(), problem.upper.slice()];
  let changed = true;
  const propagate = (row: number, sign: 1 | -1, limit: number) => {
    const leastOf = (entry: number) => sign * value[entry] * (sign * value[entry] > 0 ? lower : upper)[index[entry]];
    let [least, size, unbounded] = [0, 0, 0];
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const term = leastOf(entry);
      if (term === -Infinity) unbounded++;
      else [least, size] = [least + term, size + Math.abs(term)];
    }
    for (let entry = start[row]; entry < start[row + 1] && unbounded <= 1; entry++) {
      const [own, variable, coefficient] = [leastOf(entry), index[entry], sign * value[entry]];
      if (coefficient < 0 || unbounded > (own === -Infinity ? 1 : 0)) continue;
      const others = own === -Infinity ? least : least - own;
      // What the sum lost to cancellation is given back.
      const bound = (limit - others + Number.EPSILON * (size - Math.abs(least))) / coefficient;
      const rounded = integer?.[variable] ? Math.floor(bound + WHOLE_ROUNDING * (1 + Math.abs(bound))) : bound;
      if (rounded < upper[variable]) [upper[variable], changed] = [Math.max(rounded, lower[variable]), true];
    }
  };
  for (let round = 0; changed && round < PROPAGATION_ROUNDS; round++) {
    changed = false;
    for (let row = 0; row < matrix.rows; row++) {
      if (rowUpper[row] < Infinity) propagate(row, 1, rowUpper[row]);
      if (rowLower[row] > -Infinity) propagate(row, -1, -rowLower[row]);
    }
  }
  return upper;
}
