import type { Problem } from "@kilter/core";

const MOST_ENTRIES = 5000;
const ROUNDS = 3;

/** Works through the small problems, so that JavaScript and WebAssembly are compiled before anything is timed. */
export function warmUp(problems: readonly Problem[], work: (problem: Problem) => unknown): void {
  const small = problems.filter(({ matrix }) => matrix.start[matrix.columns] <= MOST_ENTRIES);
  for (let round = 0; round < ROUNDS; round++) for (const problem of small) work(problem);
}
