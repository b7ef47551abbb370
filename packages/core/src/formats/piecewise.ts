/**
 * Piecewise-linear functions of a model file, as rows and an ordered set (Beale and Tomlin, 1970).
 *
 * With corners (xₖ, yₖ), x = Σ λₖ·xₖ and y = Σ λₖ·yₖ for weights λ ≥ 0 that sum to 1, of which at most two neighbours
 * are not 0. Where x may pass the first or the last corner, a ray joins that end of the set, outside the sum.
 */
import { type Draft, OBJECTIVE } from "./draft.js";
import { quote } from "./file-faults.js";

export interface Curve {
  readonly line: number;
  readonly argument: number;
  /** The variable that equals the function. Without one, the function takes the place of the argument's cost. */
  readonly result?: number;
  readonly corners: [x: number, y: number][];
  /** The slopes before the first corner and after the last. Without them, the outer pieces go on. */
  readonly slopes?: readonly [number, number];
}

/** To be called once the bounds and the sense are known. */
export function addCurve(draft: Draft, { line, argument, result, corners, slopes }: Curve): void {
  const name = draft.variableNames[result ?? argument];
  const pieces = corners.slice(1).map(([x, y], at) => (y - corners[at][1]) / (x - corners[at][0]));
  const [before, after] = slopes ?? [pieces[0], pieces[pieces.length - 1]];
  const isOrdered = corners.every(([x, y], at) => Number.isFinite(x + y) && (at === 0 || x >= corners[at - 1][0]));
  const hasLeftRay = draft.lower[argument] < corners[0]?.[0];
  const hasRightRay = draft.upper[argument] > corners[corners.length - 1]?.[0];
  const lacksSlope = (hasLeftRay && !Number.isFinite(before)) || (hasRightRay && !Number.isFinite(after));
  if (corners.length === 0 || !isOrdered || lacksSlope) {
    draft.fault(`The curve of ${quote(name)} needs finite corners in rising order, and a slope at each end`, line);
    return;
  }

  const xRow = draft.addRow(`${name}_curve_x`, 0, 0);
  const weightRow = draft.addRow(`${name}_curve_weights`, 1, 1);
  const yRow = result === undefined ? OBJECTIVE : draft.addRow(`${name}_curve_y`, 0, 0);
  draft.addTerm(xRow, argument, -1);
  if (result === undefined) draft.costs[argument] = 0;
  else draft.addTerm(yRow, result, -1);

  const variables: number[] = [];
  const addMember = (suffix: string, x: number, y: number, weight: 0 | 1) => {
    const member = draft.addVariable(`${name}_${suffix}`);
    if (weight === 1) draft.upper[member] = 1;
    draft.addTerm(xRow, member, x);
    draft.addTerm(yRow, member, y);
    draft.addTerm(weightRow, member, weight);
    variables.push(member);
  };
  if (hasLeftRay) addMember("before", -1, -before, 0);
  for (const [at, [x, y]] of corners.entries()) addMember(`corner_${at + 1}`, x, y, 1);
  if (hasRightRay) addMember("after", 1, after, 0);

  // The optimum of a convex cost takes neighbours by itself, and the problem stays linear.
  const sign = draft.sense === "minimize" ? 1 : -1;
  const all = [...(hasLeftRay ? [before] : []), ...pieces, ...(hasRightRay ? [after] : [])];
  const isConvex = all.every((slope, at) => Number.isFinite(slope) && (at === 0 || sign * (slope - all[at - 1]) >= 0));
  if (result !== undefined || !isConvex) draft.conditions.push({ kind: "sos2", name: `${name}_curve`, variables });
}
