import { Deadline } from "../../model/deadline.js";
import { checkAssignment, checkCrowding } from "../../proof/flow-assignment.js";
import { flowCost } from "../../proof/flow-cost.js";
import { Faults } from "../faults.js";
import { checked, type FlowEffort, type ImpreciseFlow, type StoppedFlow, type TimeLimit } from "../flow-result.js";
import { indicesWhere } from "../graph/adjacency.js";
import type { AssignmentMatrix, AssignmentProblem } from "../problems.js";
import { matchAll } from "./match-all.js";
import { FREE } from "./matching.js";
import { pairTable } from "./pair-table.js";

const method = "shortest-augmenting-path";

interface Pairing extends FlowEffort<typeof method> {
  /** Each worker's job, or −1. */
  readonly jobOf: Int32Array;
  /** Each job's worker, or −1. */
  readonly workerOf: Int32Array;
}

export interface OptimalAssignment extends Pairing {
  readonly status: "optimal";
  readonly objective: number;
  /** Every digit of a whole objective beyond 2^53. */
  readonly exactObjective?: string;
  /** The cost of each worker's job; 0 without one. */
  readonly costOf: Float64Array;
}

/** The smaller side cannot all be assigned. The pairing is a largest one, not the cheapest. */
export interface InfeasibleAssignment extends Pairing {
  readonly status: "infeasible";
  readonly objective?: undefined;
  /** Workers who can do only these jobs, which are too few; or, with `side: "jobs"`, jobs with too few workers. */
  readonly crowded: { readonly side: "workers" | "jobs"; readonly workers: Int32Array; readonly jobs: Int32Array };
  /** How many must go without. */
  readonly shortfall: number;
  /** The most pairs that can be made. */
  readonly deliverable: number;
}

export type AssignmentResult =
  OptimalAssignment | InfeasibleAssignment | StoppedFlow<typeof method> | ImpreciseFlow<typeof method>;

/** Gives each worker a job of their own at the best total; or, when there are fewer jobs, each job a worker. */
export function assignment(
  problem: AssignmentMatrix | AssignmentProblem,
  { timeLimitMs }: TimeLimit = {},
): AssignmentResult {
  const deadline = new Deadline(timeLimitMs);
  const faults = new Faults(timeLimitMs);
  faults.choice("sense", problem?.sense, ["minimize", "maximize"]);
  const sign = problem?.sense === "maximize" ? -1 : 1;
  const table = pairTable(problem, sign, faults);
  const matching = matchAll(table, deadline);
  if (!matching) return { status: "stopped", method, iterations: 0 };

  const { chosen, holder, distances, prices } = matching;
  const inOrder = <Side>(rows: Side, columns: Side) => (table.transposed ? [columns, rows] : [rows, columns]);
  const [jobOf, workerOf] = inOrder<Int32Array>(
    chosen.map((pair) => (pair === FREE ? FREE : table.column[pair])),
    holder,
  );
  const pairing = { method, iterations: table.rows, jobOf, workerOf } as const;
  if (chosen.includes(FREE)) {
    const columns = indicesWhere(table.columns, (column) => distances[column] === -Infinity);
    const rows = indicesWhere(
      table.rows,
      (row) => chosen[row] === FREE || distances[table.column[chosen[row]]] === -Infinity,
    );
    const [workers, jobs] = inOrder(rows, columns);
    const shortfall = rows.length - columns.length;
    const crowded = { side: table.transposed ? "jobs" : "workers", workers, jobs } as const;
    return checked(checkCrowding(problem, pairing, crowded), {
      status: "infeasible",
      ...pairing,
      crowded,
      shortfall,
      deliverable: table.rows - shortfall,
    });
  }
  const costOf = Float64Array.from(jobOf, (job, worker) =>
    job === FREE ? 0 : sign * table.cost[chosen[table.transposed ? job : worker]],
  );
  const total = flowCost(costOf, new Float64Array(costOf.length).fill(1));
  const rowPrices = Float64Array.from(chosen, (pair) => -(table.cost[pair] + prices[table.column[pair]]));
  const verdict = checkAssignment(problem, { ...pairing, costOf }, inOrder<Float64Array>(rowPrices, prices));
  return checked(verdict, { status: "optimal", ...pairing, ...total, costOf });
}
