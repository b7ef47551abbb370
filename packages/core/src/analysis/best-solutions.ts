// The k best solutions. After each, a "no-good" row asks that some integer variable take another value. A variable
// strictly inside its range can leave either way, which takes two indicators.

import { solveGeneral } from "../driver/conditions/search.js";
import { checkOptionNames, type SolveOptions } from "../driver/options.js";
import { withoutConditions } from "../model/conditions.js";
import { Deadline } from "../model/deadline.js";
import { Extension } from "../model/extension.js";
import { refuse } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { type Condition, hasIntegers, type Problem } from "../model/problem.js";
import { hasPlan, type Solution, type SolvedPlan } from "../model/solution.js";
import { validGeneralProblem } from "../model/validate.js";
import { placesOf } from "../model/variations.js";
import { figuresAt } from "../proof/products.js";

export interface BestSolutions {
  /** The best first. Each differs from the others in an integer variable, and its bound holds for those after it. */
  readonly solutions: readonly SolvedPlan[];
  /** "count" when there are as many as were asked for, "exhausted" when there are no more, or else the last status. */
  readonly end: "count" | "exhausted" | Exclude<Solution["status"], "optimal" | "infeasible">;
}

export function bestSolutions(
  input: Problem | Model,
  count: number,
  options: Omit<SolveOptions, "lazy" | "basis" | "start" | "onStep" | "explain"> = {},
): BestSolutions {
  checkOptionNames(options);
  const deadline = Deadline.of(options);
  const problem = validGeneralProblem(input);
  refuse([
    !(count >= 1 && Math.floor(count) === count) && `count must be a whole number from 1, or Infinity, not ${count}`,
    !hasIntegers(problem) && "Solutions are told apart by their integer variables, and this problem has none",
    "lazy" in options && "bestSolutions cannot go with lazy rows",
  ]);
  const solutions: SolvedPlan[] = [];
  let rest = problem;
  while (solutions.length < count) {
    const solution = solveGeneral(rest, { ...options, ...deadline.limits() });
    if (!hasPlan(solution)) return { solutions, end: solution.status === "infeasible" ? "exhausted" : solution.status };
    const { rows, columns } = problem.matrix;
    const figures = figuresAt(problem, solution.values.slice(0, columns), solution.duals.slice(0, rows));
    solutions.push({ ...solution, ...figures, basis: undefined });
    if (solution.status === "feasible") return { solutions, end: "feasible" };
    rest = without(rest, problem, figures.values);
  }
  return { solutions, end: "count" };
}

/** `rest` without the solutions in which the integer variables of `original` have these values. */
function without(rest: Problem, original: Problem, values: Float64Array): Problem {
  const { lower, upper } = withoutConditions(original);
  const more = new Extension(rest);
  const conditions: Condition[] = [];
  const [index, value]: number[][] = [[], []];
  let least = 1;
  for (const variable of placesOf(original.integer ?? [])) {
    const taken = values[variable];
    const ways = [1, -1].filter((way) => taken + way >= lower[variable] && taken + way <= upper[variable]);
    for (const way of ways) {
      const leaves = ways.length === 1 ? variable : more.variable();
      index.push(leaves);
      value.push(ways.length === 1 ? way : 1);
      if (ways.length === 1) least += way * taken;
      else {
        conditions.push({ kind: "indicator", variable: leaves, value: 1, row: rest.matrix.rows + conditions.length });
        more.row({ index: [variable], value: [way], lower: way * taken + 1, upper: Infinity });
      }
    }
  }
  more.row({ index, value, lower: least, upper: Infinity });
  const larger = more.problem();
  larger.upper.fill(1, rest.costs.length);
  larger.integer?.fill(1, rest.costs.length);
  return { ...larger, conditions: [...(rest.conditions ?? []), ...conditions] };
}
