// A piecewise linear curve by the incremental model (Markowitz and Manne, "On the solution of discrete programming
// problems", 1957), whose relaxation is the convex hull of the curve. The range is cut into zones within which a linear
// program fills the pieces in order by itself. Only the step to the next zone takes a binary, "in this zone or beyond",
// which carries x up to the zone's start; and each piece is open only in its own zone.
import type { Term, Variable } from "@kilter/core";
import type { Polyline } from "@kilter/core/nonlinear";
import type { Formulation } from "../formulation/formulation.js";
import { nameIn } from "./terms.js";

/** Points on one line give slopes that differ by rounding, which must not cost a binary. */
const SAME_SLOPE = 1e-12;

export interface CurveDefinition {
  /** Names its variables and rows: the machine, and what x is. */
  readonly name: string;
  readonly what: string;
  readonly period: number;
  readonly group?: number;
  /** x is between the first point's and the last's, or else x and y are 0 and the curve is off. */
  readonly points: Polyline;
  /** The coefficient of y in the objective. */
  readonly worth: number;
  /** Above 0 if a higher y is always better at a given x, below 0 if a lower one is, and 0 if y does not matter. */
  readonly favour: number | "neither";
  /** The state, for a curve that needs one though it starts at 0. Any other gets its own. */
  readonly on?: Variable;
}

export interface Curve {
  readonly x: readonly Term[];
  /** The slope of y along each term of x. */
  readonly slopes: readonly number[];
  readonly on?: Variable;
}

interface Zone {
  /** Where it begins. */
  readonly x: number;
  readonly y: number;
  readonly pieces: { length: number; readonly slope: number }[];
}

export function addCurve({ model }: Formulation, definition: CurveDefinition): Curve {
  const { name, what, period, group, points, worth } = definition;
  const zones = zonesOf(definition);
  const x: Term[] = [];
  const slopes: number[] = [];
  const reached = zones.map((zone, place) => {
    if (zone.x === 0) return definition.on;
    const before = zones[place - 1] ?? { x: 0, y: 0 };
    const options = { cost: worth * (zone.y - before.y), stage: period, group };
    const binary = model.binary(nameIn(period, name, place === 0 ? "on" : `zone ${place + 1} in`), options);
    x.push([zone.x - before.x, binary]);
    slopes.push((zone.y - before.y) / (zone.x - before.x));
    return binary;
  });

  let count = 0;
  for (let place = 0; place < zones.length; place++) {
    const [here, beyond] = [reached[place], reached[place + 1]];
    for (const { length, slope } of zones[place].pieces) {
      const label = points.length > 2 ? `${what} piece ${++count} in` : what;
      const options = { max: length, cost: worth * slope, stage: period, group };
      const piece = model.variable(nameIn(period, name, label), options);
      x.push([1, piece]);
      slopes.push(slope);
      if (here === undefined && beyond === undefined) continue;
      const gate = model.row(nameIn(period, name, "gate of", label), [[1, piece]], {
        max: here === undefined ? length : 0,
      });
      if (here !== undefined) model.addTerm(gate, -length, here);
      if (beyond !== undefined) model.addTerm(gate, length, beyond);
    }
  }
  // A list that was pushed to has room to spare, which adds up over a year of hours; its copy has none.
  return { x: x.slice(), slopes: slopes.slice(), on: reached[0] };
}

/** The terms whose sum is the curve's y. */
export function heightOf({ x, slopes }: Curve): Term[] {
  return x.map(([coefficient, variable], place) => [coefficient * slopes[place], variable]);
}

function zonesOf({ points, favour }: CurveDefinition): Zone[] {
  const zones: Zone[] = [{ x: points[0][0], y: points[0][1], pieces: [] }];
  for (let right = 1; right < points.length; right++) {
    const [x, y] = points[right - 1];
    const length = points[right][0] - x;
    const slope = length > 0 ? (points[right][1] - y) / length : 0;
    const { pieces } = zones[zones.length - 1];
    const last = pieces.at(-1);
    if (last && (favour === 0 || Math.abs(slope - last.slope) <= SAME_SLOPE * Math.abs(slope))) last.length += length;
    else if (!last || (favour !== "neither" && favour * slope < favour * last.slope)) pieces.push({ length, slope });
    else zones.push({ x, y, pieces: [{ length, slope }] });
  }
  return zones;
}
