// Branching on a condition itself, which needs no linking coefficient (Beale and Tomlin, 1970).

import type { SparseRow } from "../../linalg/matrix.js";
import { enforce, type Limits, restrict, widthOf } from "../../model/conditions.js";
import type { Condition, Problem } from "../../model/problem.js";

/** One side of a split. The two sides together keep every point that meets the condition. */
export type Branch = (limits: Limits) => void;

export interface Split {
  readonly condition: Condition;
  /** How far the point is from meeting the condition. */
  readonly violation: number;
  /** The nearer side first. */
  readonly branches: readonly Branch[];
}

/** The split on the condition that the values break most, if they break any that `limits` does not already settle. */
export function chooseSplit(
  problem: Problem,
  rows: readonly SparseRow[],
  limits: Limits,
  values: ArrayLike<number>,
  ray?: ArrayLike<number>,
): Split | undefined {
  let worst: Split | undefined;
  for (const condition of problem.conditions ?? []) {
    const split =
      condition.kind === "indicator"
        ? splitIndicator(problem, condition, rows[condition.row], limits, values, ray)
        : condition.kind === "semicontinuous"
          ? splitSemicontinuous(problem, condition, limits, values, ray)
          : splitOrderedSet(condition, limits, values, ray);
    if (split && split.violation > (worst?.violation ?? 0)) worst = split;
  }
  return worst;
}

type Of<Kind> = Extract<Condition, { kind: Kind }>;

function splitIndicator(
  problem: Problem,
  condition: Of<"indicator">,
  row: SparseRow,
  limits: Limits,
  values: ArrayLike<number>,
  ray?: ArrayLike<number>,
): Split | undefined {
  const { variable, value } = condition;
  const isEnforced = limits.rowLower[condition.row] === row.lower && limits.rowUpper[condition.row] === row.upper;
  if (isEnforced || Math.round(values[variable]) !== value) return undefined;
  const on: Branch = (child) => {
    restrict(child, variable, value, value);
    enforce(child, problem, condition.row);
  };
  const off: Branch = (child) => restrict(child, variable, 1 - value, 1 - value);
  const violation = excessOver(row.lower, row.upper, activityOf(row, values), ray ? activityOf(row, ray) : 0);
  return { condition, violation, branches: [off, on] };
}

function splitSemicontinuous(
  problem: Problem,
  condition: Of<"semicontinuous">,
  limits: Limits,
  values: ArrayLike<number>,
  ray?: ArrayLike<number>,
): Split | undefined {
  const { variable } = condition;
  const [least, most] = [problem.lower[variable], problem.upper[variable]];
  if (isHeldAtZero(limits, variable) || (limits.lower[variable] >= least && limits.upper[variable] <= most))
    return undefined;
  const fromZero = excessOver(0, 0, values[variable], ray?.[variable] ?? 0);
  const fromRange = excessOver(least, most, values[variable], ray?.[variable] ?? 0);
  const off: Branch = (child) => restrict(child, variable, 0, 0);
  const on: Branch = (child) => restrict(child, variable, least, most);
  return {
    condition,
    violation: Math.min(fromZero, fromRange),
    branches: fromZero < fromRange ? [off, on] : [on, off],
  };
}

/** Either all before a middle place are 0, or all after it. Each side cuts off one of the outermost non-zeros. */
function splitOrderedSet(
  condition: Of<"sos1" | "sos2">,
  limits: Limits,
  values: ArrayLike<number>,
  ray?: ArrayLike<number>,
): Split | undefined {
  const { variables } = condition;
  const width = widthOf(condition);
  const sizes = variables.map((variable) =>
    isHeldAtZero(limits, variable) ? 0 : Math.abs(values[variable]) + Math.abs(ray?.[variable] ?? 0),
  );
  const [first, last] = [sizes.findIndex(Boolean), sizes.findLastIndex(Boolean)];
  if (last - first < width) return undefined;
  const cut = Math.floor((first + last + 2 - width) / 2);
  const [head, tail] = [
    [0, cut],
    [cut + width - 1, variables.length],
  ];
  const massOf = (span: number[]) => sizes.slice(...span).reduce((total, size) => total + size, 0);
  const clear =
    (span: number[]): Branch =>
    (child) => {
      for (const variable of variables.slice(...span)) restrict(child, variable, 0, 0);
    };
  const spans = massOf(head) < massOf(tail) ? [head, tail] : [tail, head];
  return { condition, violation: massOf(spans[0]), branches: spans.map(clear) };
}

function isHeldAtZero({ lower, upper }: Limits, variable: number): boolean {
  return lower[variable] === 0 && upper[variable] === 0;
}

/** A value that moves toward a limit without end passes it in time. */
function excessOver(least: number, most: number, value: number, rate: number): number {
  const escapes = (rate > 0 && most < Infinity) || (rate < 0 && least > -Infinity);
  return Math.max(0, least - value, value - most) + (escapes ? Math.abs(rate) : 0);
}

function activityOf({ index, value }: SparseRow, values: ArrayLike<number>): number {
  let activity = 0;
  for (let at = 0; at < index.length; at++) activity += value[at] * values[index[at]];
  return activity;
}
