// Mehrotra's starting point (1992). Two least-squares problems give the x that meets the rows nearest to the bounds,
// and the y that leaves the smallest reduced costs. The slacks and the duals that follow from these are then raised
// until all are positive and their products are alike.

import type { Deadline } from "../../model/deadline.js";
import type { Newton } from "./newton.js";

/** A slack of so many times the typical one is a far bound's, and has no say in the others. */
const FAR = 1e3;
/** The least slack, and the least dual as a share of the mean cost. */
const LEAST_SLACK = 1;
const LEAST_DUAL = 0.01;

export function setStartingPoint(newton: Newton, deadline: Deadline): void {
  const { form, system, iterate, diagonal, right } = newton;
  const solution = newton.changes[0].xy;
  const { variables, size, bounds } = iterate;
  const { xy, slack, dual } = iterate.point;
  const { cost, squares, lower, upper } = form;
  for (let variable = 0; variable < variables; variable++) {
    diagonal[variable] = 1 + squares[variable];
    right[variable] = Math.min(Math.max(0, lower[variable]), upper[variable]);
  }
  if (!system.factorize(diagonal, deadline)) return;
  right.set(form.right, variables);
  system.solve(right, xy);

  // With the gradient g for −f, the solution's x is minus the reduced costs, weighted by the diagonal.
  xy.fill(0, variables);
  system.multiply(xy, right);
  for (let variable = 0; variable < variables; variable++)
    right[variable] = -(right[variable] + squares[variable] * xy[variable] + cost[variable]);
  right.fill(0, variables);
  system.solve(right, solution);
  xy.set(solution.subarray(variables, size), variables);

  let largestValue = 1;
  let meanCost = 0;
  for (let variable = 0; variable < variables; variable++) {
    largestValue = Math.max(largestValue, Math.abs(xy[variable]));
    meanCost += Math.abs(right[variable]) / variables;
  }
  for (let bound = 0; bound < bounds.count; bound++) {
    const variable = bounds.variable[bound];
    const share = upper[variable] - lower[variable] < Infinity ? 0.5 : 1;
    slack[bound] = bounds.sign[bound] * (xy[variable] - bounds.limit[bound]);
    dual[bound] = -bounds.sign[bound] * share * solution[variable];
  }
  raise(slack, LEAST_SLACK);
  raise(dual, LEAST_DUAL * meanCost || 1);
  balance(slack, dual, FAR * largestValue);
  newton.measure();
}

/** Adds one amount to all, so that the least is `margin` and half of what it was below zero. */
function raise(values: Float64Array, margin: number): void {
  let least = 0;
  for (let at = 0; at < values.length; at++) if (values[at] < least) least = values[at];
  for (let at = 0; at < values.length; at++) values[at] += margin - 1.5 * least;
}

function balance(slack: Float64Array, dual: Float64Array, far: number): void {
  let [products, slacks, duals] = [0, 0, 0];
  let nearest = Infinity;
  for (let bound = 0; bound < slack.length; bound++) nearest = Math.min(nearest, slack[bound]);
  const most = far + FAR * nearest;
  for (let bound = 0; bound < slack.length; bound++) {
    if (slack[bound] > most) continue;
    products += slack[bound] * dual[bound];
    slacks += slack[bound];
    duals += dual[bound];
  }
  for (let bound = 0; bound < slack.length; bound++) {
    slack[bound] += products / duals / 2;
    dual[bound] = (dual[bound] + products / slacks / 2) * Math.min(1, most / slack[bound]);
  }
}
