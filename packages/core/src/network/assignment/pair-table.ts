import type { SparseMatrix } from "../../linalg/matrix.js";
import { InputError } from "../../model/input-error.js";
import type { AssignmentMatrix, AssignmentProblem } from "../../model/network.js";
import { MAX_DIMENSION } from "../../model/problem.js";
import { FINITE, validated } from "../faults.js";
import { endsOfRuns } from "../graph/adjacency.js";
import { tableEntries } from "../table.js";
import { checkPairs } from "../validate.js";

/**
 * Checks the problem, and lists the allowed pairs with a column a worker and a row a job. `sign` multiplies the costs.
 * A pair may stand twice.
 */
export function pairTable(
  problem: AssignmentProblem | AssignmentMatrix,
  sign: number,
  timeLimitMs?: number,
): SparseMatrix {
  if (typeof problem?.costs?.length !== "number")
    throw new InputError("An assignment needs costs: a matrix with a row a worker, or a list beside worker and job");
  const pairs = validated((faults) => {
    faults.choice("sense", problem.sense, ["minimize", "maximize"]);
    if ("worker" in problem) {
      checkPairs(problem, faults);
      return problem;
    }
    const jobs = problem.costs[0]?.length ?? 0;
    if (problem.costs.length * jobs > MAX_DIMENSION)
      throw new InputError(`An assignment may have ${MAX_DIMENSION} pairs`);
    const expected = `${FINITE.expected}, or null or ${sign * Infinity} to forbid the pair`;
    return tableEntries(faults, "costs", problem.costs, jobs, { ...FINITE, expected }, sign);
  }, timeLimitMs);
  return "worker" in pairs ? byWorker(pairs, sign) : pairs;
}

function byWorker({ workers, jobs, worker, job, costs }: AssignmentProblem, sign: number): SparseMatrix {
  const start = endsOfRuns(workers, worker);
  const index = new Int32Array(costs.length);
  const value = new Float64Array(costs.length);
  for (let pair = costs.length - 1; pair >= 0; pair--) {
    const place = --start[worker[pair]];
    index[place] = job[pair];
    value[place] = sign * costs[pair];
  }
  return { rows: jobs, columns: workers, start, index, value };
}
