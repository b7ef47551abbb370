import { expect } from "vitest";
import type { Solution } from "../../model/solution.js";

/** `optimum` is undefined for a problem without a solution. */
export function expectOptimum(solution: Solution, optimum: number | undefined, seed: number): void {
  expect(solution.status, `seed ${seed}`).toBe(optimum === undefined ? "infeasible" : "optimal");
  if (solution.status === "optimal" && optimum !== undefined)
    expect(Math.abs(solution.objective - optimum), `seed ${seed}`).toBeLessThan(1e-6 * (1 + Math.abs(optimum)));
}
