import { InputError } from "../../model/input-error.js";
import { MAX_DIMENSION } from "../../model/size-limit.js";
import { type Faults, FINITE, indexRange, isInRange } from "../faults.js";
import { endsOfRuns } from "../graph/adjacency.js";
import type { AssignmentMatrix, AssignmentProblem } from "../problems.js";

/**
 * The allowed pairs by row, with costs to minimise. The rows are the smaller side, all of which must be assigned.
 * Row r has the pairs from `start[r]` up to, but not including, `start[r + 1]`.
 */
export interface PairTable {
  readonly rows: number;
  readonly columns: number;
  /** The rows are the jobs. */
  readonly transposed: boolean;
  readonly start: Int32Array;
  readonly column: Int32Array;
  readonly cost: Float64Array;
}

/** Checks the problem as it reads it. `sign` multiplies the costs. */
export function pairTable(problem: AssignmentProblem | AssignmentMatrix, sign: number, faults: Faults): PairTable {
  if (typeof problem?.costs?.length !== "number")
    throw new InputError("An assignment needs costs: a matrix with a row a worker, or a list beside worker and job");
  const table = "worker" in problem ? fromList(problem, sign, faults) : fromMatrix(problem, sign, faults);
  faults.throwIfAny();
  return table.rows > table.columns ? transposed(table) : table;
}

function fromMatrix({ costs }: AssignmentMatrix, sign: number, faults: Faults): PairTable {
  const [rows, columns] = [costs.length, costs[0]?.length ?? 0];
  if (rows * columns > MAX_DIMENSION) throw new InputError(`An assignment may have ${MAX_DIMENSION} pairs`);
  const start = new Int32Array(rows + 1);
  const column = new Int32Array(rows * columns);
  const cost = new Float64Array(rows * columns);
  const everyColumn = new Int32Array(columns).map((_, at) => at);
  let pairs = 0;
  for (let row = 0; row < rows; row++) {
    const entries = costs[row];
    if (!faults.row("costs", row, entries, columns)) continue;
    if (copyPlain(entries, sign, cost, pairs)) {
      column.set(everyColumn, pairs);
      pairs += columns;
      start[row + 1] = pairs;
      continue;
    }
    for (let at = 0; at < columns; at++) {
      const entry = entries[at];
      if (typeof entry === "number" && isInRange(entry, FINITE)) {
        column[pairs] = at;
        cost[pairs++] = sign * entry;
      } else if (entry !== null && entry !== sign * Infinity)
        faults.cell("costs", row, at, entry, `${FINITE.expected}, or null or ${sign * Infinity} to forbid the pair`);
    }
    start[row + 1] = pairs;
  }
  return { rows, columns, transposed: false, start, column, cost };
}

/** The fast way through a row in which every pair is allowed. False when it meets anything else. */
function copyPlain(entries: ArrayLike<number | null>, sign: number, cost: Float64Array, first: number): boolean {
  const { most } = FINITE;
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at];
    if (typeof entry !== "number" || !(Math.abs(entry) <= most)) return false;
    cost[first + at] = sign * entry;
  }
  return true;
}

function fromList({ workers, jobs, worker, job, costs }: AssignmentProblem, sign: number, faults: Faults): PairTable {
  faults.count("workers", workers);
  faults.count("jobs", jobs);
  faults.list("costs", costs, costs.length, FINITE);
  faults.list("worker", worker, costs.length, indexRange(workers, "a worker"));
  faults.list("job", job, costs.length, indexRange(jobs, "a job"));
  faults.throwIfAny();
  const cost = new Float64Array(costs).map((entry) => sign * entry);
  return { rows: workers, columns: jobs, transposed: false, ...byRow(workers, worker, job, cost) };
}

function transposed({ rows, columns, start, column, cost }: PairTable): PairTable {
  const row = new Int32Array(start[rows]);
  for (let at = 0; at < rows; at++) row.fill(at, start[at], start[at + 1]);
  return {
    rows: columns,
    columns: rows,
    transposed: true,
    ...byRow(columns, column.subarray(0, row.length), row, cost),
  };
}

function byRow(rows: number, rowOf: ArrayLike<number>, columnOf: ArrayLike<number>, costOf: Float64Array) {
  const start = new Int32Array(rows + 1);
  const column = new Int32Array(rowOf.length);
  const cost = new Float64Array(rowOf.length);
  endsOfRuns(start, rowOf);
  for (let pair = rowOf.length - 1; pair >= 0; pair--) {
    const place = --start[rowOf[pair]];
    column[place] = columnOf[pair];
    cost[place] = costOf[pair];
  }
  return { start, column, cost };
}
