// Netlib after a change of 1% of the costs: a solve that resumes from the old basis, beside one from cold.
import { hasPlan, type Problem, readMps, type Solution, solve } from "@kilter/core";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { warmUp } from "../lp/warm-up.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { randomOf } from "../random.js";
import { bestOf } from "../timing.js";

const CHANGED_SHARE = 0.01;
/** Each of those costs moves by up to this share of itself. */
const LARGEST_CHANGE = 0.1;
/** A cold solve with more iterations takes so long that noise matters little, and is timed once. */
const LONG_SOLVE = 2000;

export function run(options: BenchOptions): void {
  const instances = casesOf(options, "netlib").map((instance) => ({ ...instance, problem: readMps(instance.text()) }));
  warmUp(
    instances.map(({ problem }) => problem),
    (problem) => solve(withChangedCosts(problem, options.seed), { basis: basisOf(solve(problem)) }),
  );
  const runs = options.runs ?? 3;
  const comparison = new Comparison("A warm start after 1% of the costs change (target: at most 0.2)", "cold");
  for (const { name, expected, problem } of instances) {
    const first = solve(problem);
    requireObjective(name, optimumOf(first), expected.objective);
    const basis = basisOf(first);
    const changed = withChangedCosts(problem, options.seed);
    const cold = bestOf(first.iterations > LONG_SOLVE ? 1 : runs, () => solve(changed));
    const warm = bestOf(runs, () => solve(changed, { basis }));
    // A change of costs can leave a problem unbounded.
    if (cold.result.status !== "unbounded" || warm.result.status !== "unbounded")
      requireObjective(`${name}, warm`, optimumOf(warm.result), optimumOf(cold.result));
    const unchanged = solve(problem, { basis }).iterations;
    const note = `${warm.result.iterations} and ${cold.result.iterations} iterations; ${unchanged} without the change`;
    comparison.add(name, warm.ms, cold.ms, note);
  }
  comparison.finish();
}

function basisOf(solution: Solution) {
  return hasPlan(solution) ? solution.basis : undefined;
}

/** The share is of all the variables, but it is drawn from those that have a cost. */
function withChangedCosts(problem: Problem, seed: number): Problem {
  const random = randomOf(seed);
  const costs = problem.costs.slice();
  const costly = [...costs.keys()].filter((variable) => costs[variable] !== 0);
  for (let left = Math.ceil(CHANGED_SHARE * costs.length); left > 0 && costly.length > 0; left--) {
    const [variable] = costly.splice(Math.floor(random() * costly.length), 1);
    costs[variable] *= 1 + LARGEST_CHANGE * (2 * random() - 1);
  }
  return { ...problem, costs };
}
