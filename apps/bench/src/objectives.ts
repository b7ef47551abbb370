// A time counts only with the right answer.

/** The objective of a solution or a plan, if it is proven best. */
export function optimumOf(result: { readonly status: string; readonly objective?: number }): number | undefined {
  return result.status === "optimal" ? result.objective : undefined;
}

export function agrees(objective: number | undefined, expected: number | undefined, tolerance = 2e-6): boolean {
  if (objective === undefined || expected === undefined) return false;
  return Math.abs(objective - expected) <= tolerance * Math.max(Math.abs(expected), 1e-2);
}

/** A wrong answer fails the whole benchmark. */
export function requireObjective(who: string, objective?: number, expected?: number, tolerance?: number): void {
  if (agrees(objective, expected, tolerance)) return;
  console.error(`WRONG: ${who} gives ${objective}, not ${expected}`);
  process.exitCode = 1;
}
