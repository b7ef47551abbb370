import { invalid } from "./verdict.js";

/** The verdict on whole numbers that have grown too large to be checked. */
export const BEYOND_EXACT = invalid("sums of costs pass 2^53, beyond which whole numbers are not exact");

/** The cost of a flow, with every digit when it is whole and too large for a number to hold. */
export function flowCost(
  costs: ArrayLike<number>,
  flows: ArrayLike<number>,
): { objective: number; exactObjective?: string } {
  let sum = 0;
  let lost = 0;
  let size = 0;
  let whole = true;
  for (let arc = 0; arc < flows.length; arc++) {
    if (flows[arc] === 0) continue;
    const term = costs[arc] * flows[arc];
    const next = sum + term;
    // Neumaier's compensation keeps what each addition rounds away.
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
    size += Math.abs(term);
    whole &&= Number.isInteger(costs[arc]) && Number.isInteger(flows[arc]);
  }
  if (!whole || size <= Number.MAX_SAFE_INTEGER) return { objective: sum + lost };
  let exact = 0n;
  for (let arc = 0; arc < flows.length; arc++) if (flows[arc] !== 0) exact += BigInt(costs[arc]) * BigInt(flows[arc]);
  const objective = Number(exact);
  return Number.isSafeInteger(objective) ? { objective } : { objective, exactObjective: `${exact}` };
}

/** The sum of some costs, as exactly. */
export function totalCost(costs: Float64Array): ReturnType<typeof flowCost> {
  return flowCost(costs, new Float64Array(costs.length).fill(1));
}

/** The cost of one unit along the arcs. */
export function pathCost(costs: ArrayLike<number>, arcs: ArrayLike<number>): number {
  return totalCost(Float64Array.from(arcs, (arc) => costs[arc])).objective;
}
