// A requirement is numbered 2k for the lower side and 2k + 1 for the upper, where k counts the variables and then the rows.
import type { Deadline } from "../model/deadline.js";
import type { Requirement } from "../model/explanation.js";
import { type Problem, rowName, variableName } from "../model/problem.js";

export function requirementAt(problem: Problem, id: number): Requirement {
  const { columns } = problem.matrix;
  const place = id >> 1;
  const side = id & 1 ? "upper" : "lower";
  const limit = limitAt(problem, id);
  return place < columns
    ? { kind: "variable", index: place, side, label: variableName(problem, place), limit }
    : { kind: "row", index: place - columns, side, label: rowName(problem, place - columns), limit };
}

export function limitAt({ lower, upper, rowLower, rowUpper }: Problem, id: number): number {
  const place = id >> 1;
  if (place < lower.length) return (id & 1 ? upper : lower)[place];
  return (id & 1 ? rowUpper : rowLower)[place - lower.length];
}

/** The direction in which a requirement gives way. */
export function outwardOf(id: number): 1 | -1 {
  return id & 1 ? 1 : -1;
}

/** Every side that has a limit: those of the rows, then those of the variables. */
export function requirementsOf(problem: Problem): number[] {
  const { rows, columns } = problem.matrix;
  const count = 2 * (columns + rows);
  const ids: number[] = [];
  for (let at = 0; at < count; at++) {
    const id = (at + 2 * columns) % count;
    if (Number.isFinite(limitAt(problem, id))) ids.push(id);
  }
  return ids;
}

/** Why an explanation ended without its answer. The clock is blamed only if it has run out. */
export function reasonFor(deadline: Deadline): "time" | "undecided" {
  return deadline.passed() ? "time" : "undecided";
}
