/** How a search went, with objectives in the problem's own sense. */
export interface Trace {
  /** When each better solution was seen, and its objective. */
  readonly solutions: readonly (readonly [ms: number, objective: number])[];
  readonly bound: number | undefined;
  readonly ms: number;
  readonly proven: boolean;
}

/** The peers report no more often than this, so nobody's solution counts as found sooner. */
const RESOLUTION_MS = 100;

/** From 0 to 1, and 1 where the signs differ. */
export function gapBetween(first: number | undefined, second: number | undefined): number {
  if (first === undefined || second === undefined || first * second < 0 || !Number.isFinite(first + second)) return 1;
  const distance = Math.abs(first - second);
  return distance < 1e-9 ? 0 : distance / Math.max(Math.abs(first), Math.abs(second));
}

/** The incumbent's gap to the best known objective, summed over the milliseconds up to the limit (Berthold, 2013). */
export function primalIntegral({ solutions }: Trace, best: number, limitMs: number): number {
  let [integral, since, gap] = [0, 0, 1];
  for (const [ms, objective] of solutions) {
    const now = Math.min(Math.max(ms, RESOLUTION_MS), limitMs);
    integral += gap * (now - since);
    [since, gap] = [now, gapBetween(objective, best)];
  }
  return integral + gap * (limitMs - since);
}
