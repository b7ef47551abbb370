// An assignment is the best when workers and jobs have prices under which no pair costs less than 0, with both prices
// added, and the chosen pairs cost exactly 0; on a side with some left over, no price is negative and theirs are 0.
// No assignment exists when some of the smaller side can only be paired with fewer than they are (Hall).

import type { AssignmentMatrix, AssignmentProblem } from "../model/network.js";
import { FLOW_PROOF_IMBALANCE } from "../tolerances.js";
import { BEYOND_EXACT } from "./flow-cost.js";
import { largestOf } from "./products.js";
import { invalid, VALID, type Verdict } from "./verdict.js";

type Assignment = AssignmentMatrix | AssignmentProblem;

type CostRow = ArrayLike<number | null>;

interface ClaimedPairing {
  readonly jobOf: Int32Array;
  readonly workerOf: Int32Array;
}

export function checkAssignment(
  problem: Assignment,
  pairing: ClaimedPairing & { readonly costOf: Float64Array },
  [workerPrices, jobPrices]: readonly Float64Array[],
): Verdict {
  const { jobOf, workerOf, costOf } = pairing;
  const sign = problem.sense === "maximize" ? -1 : 1;
  const pairs = Math.min(jobOf.length, workerOf.length);
  const [larger, prices] = jobOf.length > pairs ? [jobOf, workerPrices] : [workerOf, jobPrices];
  if (larger.length > pairs && prices.some((price, at) => (larger[at] < 0 ? price !== 0 : price < 0)))
    return invalid("one who is left over could do better");

  const size = largestOf(workerPrices) + largestOf(jobPrices);
  const confirmed = new Set<number>();
  let whole = true;
  let miss = 0;
  const examine = (worker: number, job: number, cost: number) => {
    const reduced = sign * cost + jobPrices[job] + workerPrices[worker];
    const isChosen = jobOf[worker] === job && cost === costOf[worker];
    if (reduced >= 0 && !isChosen) return;
    if (isChosen && workerOf[job] === worker) confirmed.add(worker);
    miss = Math.max(miss, Math.abs(reduced));
  };
  eachPair(problem, examine, (row, worker) => {
    const cost = row[jobOf[worker]];
    if (!Number.isFinite(cost) || leastReduced(row, sign, jobPrices) + workerPrices[worker] < 0) return false;
    examine(worker, jobOf[worker], Number(cost));
    return true;
  });
  if (confirmed.size !== pairs) return invalid("the smaller side is not all paired");
  if (miss === 0 && size <= Number.MAX_SAFE_INTEGER) return VALID;
  eachPair(problem, (_, __, cost) => {
    whole &&= Number.isSafeInteger(cost);
  });
  if (whole && size > Number.MAX_SAFE_INTEGER) return BEYOND_EXACT;
  return !whole && miss <= FLOW_PROOF_IMBALANCE * size ? VALID : invalid(`a pair is better than its price by ${miss}`);
}

/** Whether the crowd can be paired only within the group, and outnumbers the rest of it by all who go without. */
export function checkCrowding(
  problem: Assignment,
  { jobOf, workerOf }: ClaimedPairing,
  group: { readonly side: "workers" | "jobs"; readonly workers: Int32Array; readonly jobs: Int32Array },
): Verdict {
  const workers = new Set(group.workers);
  const jobs = new Set(group.jobs);
  const confirmed = new Set<number>();
  let confined = true;
  eachPair(problem, (worker, job) => {
    if (jobOf[worker] === job && workerOf[job] === worker) confirmed.add(worker);
    if (workers.has(worker) !== jobs.has(job) && workers.has(worker) === (group.side === "workers")) confined = false;
  });
  if (!confined) return invalid("the crowd has another way out");
  const left = Math.min(jobOf.length, workerOf.length) - confirmed.size;
  const excess = (group.side === "workers" ? 1 : -1) * (workers.size - jobs.size);
  return left > 0 && excess === left ? VALID : invalid("more could be paired");
}

/** A forbidden pair counts as costing 0 or infinity, which at worst sends its row the slow way. */
function leastReduced(row: CostRow, sign: number, jobPrices: Float64Array): number {
  let least = Infinity;
  for (let job = 0; job < row.length; job++) {
    const reduced = sign * (row[job] as number) + jobPrices[job];
    if (reduced < least) least = reduced;
  }
  return least;
}

/** `settles` may deal with a whole row of a matrix at once, which is much faster. */
function eachPair(
  problem: Assignment,
  visit: (worker: number, job: number, cost: number) => void,
  settles?: (row: CostRow, worker: number) => boolean,
): void {
  if ("worker" in problem) {
    for (let pair = 0; pair < problem.costs.length; pair++)
      visit(problem.worker[pair], problem.job[pair], problem.costs[pair]);
    return;
  }
  for (let worker = 0; worker < problem.costs.length; worker++) {
    const row = problem.costs[worker];
    if (settles?.(row, worker)) continue;
    for (let job = 0; job < row.length; job++) {
      const cost = row[job];
      if (cost !== null && Number.isFinite(cost)) visit(worker, job, cost);
    }
  }
}
