import { indicesWhere } from "../../linalg/lists.js";
import { type SparseMatrix, transpose } from "../../linalg/matrix.js";
import { Deadline, type TimeLimit } from "../../model/deadline.js";
import { type AssignmentMatrix, type AssignmentProblem, NONE } from "../../model/network.js";
import { checkAssignment, checkCrowding } from "../../proof/flow-assignment.js";
import { totalCost } from "../../proof/flow-cost.js";
import { checked, type FlowEffort, type ImpreciseFlow, type StoppedFlow } from "../flow-result.js";
import { auctionPrices } from "./auction.js";
import { type Matching, match } from "./matching.js";
import { pairTable } from "./pair-table.js";

const method = "shortest-augmenting-path";

/** An auction costs about this many full readings of each buyer's list. */
const AUCTION_READINGS = 40;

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
  { timeLimitMs, shouldStop }: TimeLimit = {},
): AssignmentResult {
  const deadline = new Deadline(timeLimitMs, shouldStop);
  const sign = problem?.sense === "maximize" ? -1 : 1;
  const byWorker = pairTable(problem, sign, timeLimitMs);
  const jobsBuy = byWorker.columns > byWorker.rows;
  const pairs = jobsBuy ? transpose(byWorker) : byWorker;
  const matching = matchAll(pairs, deadline);
  if (!matching) return { status: "stopped", method, iterations: 0 };

  const { columns: buyers, rows: goods, index: goodOf, value: cost } = pairs;
  const { chosen, holder, distances, prices } = matching;
  const workersFirst = <Side>(ofBuyers: Side, ofGoods: Side) => (jobsBuy ? [ofGoods, ofBuyers] : [ofBuyers, ofGoods]);
  const bought = chosen.map((pair) => (pair === NONE ? NONE : goodOf[pair]));
  const [jobOf, workerOf] = workersFirst<Int32Array>(bought, holder);
  const pairing = { method, iterations: buyers, jobOf, workerOf } as const;
  if (chosen.includes(NONE)) {
    const isScarce = (good: number) => distances[good] === -Infinity;
    const scarce = indicesWhere(goods, isScarce);
    const crowd = indicesWhere(buyers, (buyer) => bought[buyer] === NONE || isScarce(bought[buyer]));
    const [workers, jobs] = workersFirst(crowd, scarce);
    const shortfall = crowd.length - scarce.length;
    const crowded = { side: jobsBuy ? "jobs" : "workers", workers, jobs } as const;
    const verdict = checkCrowding(problem, pairing, crowded);
    return checked(verdict, { status: "infeasible", ...pairing, crowded, shortfall, deliverable: buyers - shortfall });
  }
  const costOf = Float64Array.from(jobOf, (job, worker) =>
    job === NONE ? 0 : sign * cost[chosen[jobsBuy ? job : worker]],
  );
  const buyerPrices = Float64Array.from(chosen, (pair) => -(cost[pair] + prices[goodOf[pair]]));
  const verdict = checkAssignment(problem, { ...pairing, costOf }, workersFirst<Float64Array>(buyerPrices, prices));
  return checked(verdict, { status: "optimal", ...pairing, ...totalCost(costOf), costOf });
}

/** In a full square, searches that grow long start again from an auction's prices. */
function matchAll(pairs: SparseMatrix, deadline: Deadline): Matching | undefined {
  const { columns, rows, start } = pairs;
  const isFullSquare = columns === rows && start[columns] === columns * rows;
  const direct = match(pairs, deadline, isFullSquare ? AUCTION_READINGS * columns : Infinity);
  return direct || deadline.passed() ? direct : match(pairs, deadline, Infinity, auctionPrices(pairs, deadline));
}
