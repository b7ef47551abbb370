// Linear stand-ins at a reference point. Both take a product as its inputs' value at the reference's force, plus the
// reference's yield times the change of force. They leave out only (change of yield) × (change of force).
import type { Problem } from "../../model/problem.js";
import { withDecisions } from "../../model/variations.js";
import type { Sample } from "./grid.js";
import { coordinatesOf, Master } from "./master.js";
import { type CurveProduct, forceAt, inputsAt, outputOf, productAt, rangeOf } from "./product.js";

/** The inner knots of a trust region lie at this share of its radius. */
const INNER = 0.3;

/** A stand-in, and for each product the linking row of each coordinate. */
export interface Linked {
  readonly problem: Problem;
  readonly links: readonly (readonly number[])[];
}

/** Over all decisions: the inputs are a convex combination of samples, which whole states confine to one pattern. */
export function sampledAt(
  problem: Problem,
  products: readonly CurveProduct[],
  samples: readonly (readonly Sample[])[],
  reference: Float64Array,
): Linked {
  const master = new Master(problem);
  const links = products.map((product, place) => {
    const own = coordinatesOf(product).slice(0, samples[place][0].coordinates.length);
    const rows = own.map((terms) => master.link(terms));
    const withConvexity = [master.convexity(), ...rows];
    const force = forceAt(product, reference);
    for (const { coordinates, yielded, dragged } of samples[place])
      master.column(product.weight * (yielded * force - dragged), withConvexity, [1, ...coordinates]);
    return [...rows, ...addLevels(master, product, reference)];
  });
  return { problem: master.problem(), links };
}

/** With the reference's decisions, and each input within `radius`, a share of its range. Only its numbers vary. */
export function trustRegionAt(
  problem: Problem,
  products: readonly CurveProduct[],
  reference: Float64Array,
  radius: number,
): Problem {
  const master = new Master(withDecisions(problem, reference));
  for (const product of products) {
    const [xs, force] = [inputsAt(product, reference), forceAt(product, reference)];
    master.addOffset(productAt(product, xs, force));
    addLevels(master, product, reference);
    for (const [place, input] of product.inputs.entries()) {
      if (input.on !== undefined && problem.integer?.[input.on] && reference[input.on] < 0.5) continue;
      const [x, [least, most]] = [xs[place], rangeOf(input)];
      const step = radius * (most - least);
      const [from, to] = [Math.min(x, Math.max(least, x - step)), Math.max(x, Math.min(most, x + step))];
      // An optimum often lies at a point of the curve, so one within reach becomes a knot.
      const kinks = input.ratio.map(([kink]) => kink).filter((kink) => Math.abs(kink - x) > step * INNER ** 4);
      const left = kinks.findLast((kink) => kink > from && kink < x) ?? x + INNER * (from - x);
      const right = kinks.find((kink) => kink > x && kink < to) ?? x + INNER * (to - x);
      const knots = [from, left, x, right, to].map((knot) => (Math.abs(knot - x) < step * INNER ** 6 ? x : knot));
      const values = knots.map((knot) => productAt(product, xs.with(place, knot), force));
      master.pieces(input.terms, knots, values, x);
    }
  }
  return master.problem();
}

function addLevels(master: Master, product: CurveProduct, reference: Float64Array): number[] {
  const worth = product.weight * outputOf(product.inputs, inputsAt(product, reference)).yielded;
  return product.levels.map(({ variable, curve }) => {
    const [knots, values] = [curve.map(([y]) => y), curve.map(([, level]) => worth * level)];
    return master.pieces([[1, variable]], knots, values, reference[variable]);
  });
}
