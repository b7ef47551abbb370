import type { Problem } from "../../model/problem.js";
import type { Program } from "../program.js";

/** The program with its integers fixed where a starting plan gives them, as near as their bounds allow. */
export function aroundStart(program: Program, start: ArrayLike<number>): Problem {
  const lower = program.lower.slice();
  const upper = program.upper.slice();
  for (const variable of program.integers) {
    if (!Number.isFinite(start[variable])) continue;
    const value = Math.max(lower[variable], Math.min(Math.round(start[variable]), upper[variable]));
    lower[variable] = Math.max(lower[variable], value);
    upper[variable] = Math.min(upper[variable], value);
  }
  return { ...program, lower, upper };
}
