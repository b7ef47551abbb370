// Ranging for problems with integers. Each solution's objective is a line in one variable's cost, and the optimum is
// their lower envelope. Solve at a far cost; if another solution is better there, move to where its line crosses that
// of the present one, and repeat until none is (Eisner and Severance, 1976).

/** A minimum at some cost of the variable: its objective, and the variable's value in it. */
export interface CostLine {
  readonly objective: number;
  readonly value: number;
}

/** Another solution must be better by this share of the objective to count, so `minimumAt` should solve to this gap. */
export const BREAKPOINT_GAP = 1e-7;

/**
 * The cost between `cost` and `far` beyond which another solution is better. It is infinite when the present one is
 * still the best at `far`, and NaN when `minimumAt` proves nothing.
 */
export function costBreakpoint(
  present: CostLine,
  cost: number,
  far: number,
  minimumAt: (cost: number) => CostLine | undefined,
): number {
  const outward = Math.sign(far - cost);
  for (let tried = far; ; ) {
    const [best, kept] = [minimumAt(tried), present.objective + (tried - cost) * present.value];
    if (!best) return NaN;
    if (kept - best.objective <= BREAKPOINT_GAP * Math.abs(kept)) return tried === far ? outward * Infinity : tried;
    tried += (best.objective - kept) / (present.value - best.value);
    // Within the gap, another solution may be the better one at the present cost already.
    if (!(outward * (tried - cost) > 0 && outward * (far - tried) > 0)) return cost;
  }
}
