// Functions that are linear in pieces, written exactly with special ordered sets (Beale and Tomlin, 1970). The sets
// need no linking coefficient, and cost no search where the objective already pushes the right way.

import { equal } from "./constraint.js";
import { type Expression, sum, termsOf } from "./expression.js";
import { refuse } from "./input-error.js";
import type { Model } from "./model.js";

export type CurvePoint = readonly [x: number, y: number];

export function absoluteValue(model: Model, expression: Expression, name: string): Expression {
  termsOf(expression, model);
  const above = model.continuous(`${name} above`);
  const below = model.continuous(`${name} below`);
  model.require(equal(expression, above.minus(below)), { name });
  model.sos1([above, below], name);
  return above.plus(below);
}

/** Both x and y are the same blend of two neighbouring points. Two points with one x make a jump. */
export function piecewiseLinear(model: Model, x: Expression, points: readonly CurvePoint[], name: string): Expression {
  termsOf(x, model);
  const arePairs = Array.isArray(points) && points.every((point) => [point?.[0], point?.[1]].every(Number.isFinite));
  refuse([!(arePairs && points.length >= 2) && `"${name}" needs two or more points, each [x, y] in finite numbers`]);
  const falling = points.findIndex(([at], place) => place > 0 && at < points[place - 1][0]);
  refuse([falling >= 0 && `The points of "${name}" must rise in x, and point ${falling + 1} does not`]);

  const weights = model.variables(name, [points.length], { max: 1 });
  const blend = (axis: 0 | 1) => sum(points, (point, place) => weights.at(place).times(point[axis]));
  model.require(equal(sum(weights), 1), { name: `${name} weights` });
  model.require(equal(x, blend(0)), { name });
  model.sos2(weights, name);
  return blend(1);
}
