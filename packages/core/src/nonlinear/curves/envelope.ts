// The bound: each product is replaced by its concave envelope, by column generation (Dantzig and Wolfe, "Decomposition
// principle for linear programs", 1960). Let x solve any linear stand-in whose linking rows have the duals π. Then x is
// also best for the problem's own costs plus π, so that no solution is better than the Lagrangian bound
//
//   costs·x + Σ over products of (π·coordinates(x) + max over p of (product(p) − π·p)).
//
// At given inputs a product is piecewise linear in each level's variable, so the maximum is at a sample and at knots.
//
// Products that share a level's variable must also agree on the mean height of its curve. Otherwise one that gains from
// a high level and one that gains from a low level would each take the side of the curve's hull that suits it.
import type { SideSolves } from "../../driver/side-solves.js";
import type { Monitor } from "../../mip/monitor.js";
import type { Basis } from "../../model/basis.js";
import { NONE } from "../../model/network.js";
import type { Problem } from "../../model/problem.js";
import type { SolvedPlan } from "../../model/solution.js";
import { withoutIntegers } from "../../model/variations.js";
import { byCurves, gridOf, type Sample } from "./grid.js";
import type { Linked } from "./linearisation.js";
import { coordinatesOf, Master } from "./master.js";
import {
  type CurveLevel,
  type CurveProduct,
  forceAt,
  inputsAt,
  objectiveAt,
  polylineAt,
  productAt,
  sumAt,
} from "./product.js";

const MOST_ROUNDS = 25;
/** Generation ends once it could close no more than this share of the gap that is left. */
const WORTHWHILE = 0.1;

/** A point of a product, with a value that is at least the product's there. */
interface Column {
  readonly coordinates: readonly number[];
  readonly value: number;
  /** The value less π·coordinates. */
  readonly gain: number;
}

/** Bounds a problem that is maximised, and tells the monitor. */
export class Envelope {
  private readonly grids: (readonly Sample[])[];
  /** For each level of each product, the heights at its knots on which the products agree; empty if it is not shared. */
  private readonly heights: (readonly (readonly number[])[])[];
  /** Each product's best columns at the duals of the best bound. */
  private seeds: Column[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly products: readonly CurveProduct[],
    private readonly monitor: Monitor,
  ) {
    this.grids = products.map(byCurves(({ inputs }) => gridOf(inputs)));
    this.heights = sharedHeights(products);
  }

  /** Takes the bound from a stand-in's linear optimum, and gives each product's best column for each pattern. */
  price(links: Linked["links"], { values, duals }: SolvedPlan): Column[][] {
    const { problem, products, monitor } = this;
    let bound = objectiveAt(problem, [], values);
    const columns: Column[][] = [];
    for (const [place, product] of products.entries()) {
      if (monitor.passed() && monitor.bound > -Infinity) return [];
      const slopes = links[place].map((row) => duals[row] ?? 0);
      columns.push(bestColumns(product, this.grids[place], this.heights[place], slopes));
      bound += Math.max(...columns[place].map(({ gain }) => gain));
      for (const [at, terms] of coordinatesOf(product).entries()) bound += slopes[at] * sumAt(terms, values);
    }
    if (-bound > monitor.bound) [monitor.bound, this.seeds] = [-bound, columns];
    return columns;
  }

  /** Generates columns from a feasible point, until the bound is the envelope's or `isClosed`. */
  tighten(point: Float64Array, solves: SideSolves, isClosed: () => boolean): void {
    const { products, monitor } = this;
    const master = new Master(withoutIntegers(this.problem));
    const links = products.map((product) => coordinatesOf(product).map((terms) => master.link(terms)));
    this.linkHeights(master, links);
    const convexity = products.map(() => master.convexity());
    const add = (place: number, { coordinates, value }: Omit<Column, "gain">) =>
      master.column(value, [convexity[place], ...links[place]], [1, ...coordinates]);

    for (const [place, product] of products.entries()) {
      const own = coordinatesOf(product).map((terms) => sumAt(terms, point));
      const heights = this.heights[place];
      for (const coordinates of [own, ...(this.seeds[place] ?? []).map((seed) => seed.coordinates)])
        for (const column of atEveryKnot(
          product,
          heights,
          coordinates.slice(0, this.grids[place][0].coordinates.length),
        ))
          add(place, column);
      for (const [at, { variable, curve }] of product.levels.entries())
        own.push(
          polylineAt(
            curve.map(([y], knot) => [y, heights[at][knot] ?? 0]),
            point[variable],
          ),
        );
      add(place, { coordinates: own, value: productAt(product, inputsAt(product, point), forceAt(product, point)) });
    }

    let basis: Basis | undefined;
    for (let round = 0; round < MOST_ROUNDS && !isClosed(); round++) {
      const solution = solves.run(master.problem(), { basis });
      if (solution.status !== "optimal") return;
      basis = solution.basis;
      for (const [place, columns] of this.price(links, solution).entries())
        for (const column of columns) if (column.gain > solution.duals[convexity[place]]) add(place, column);
      if (-monitor.bound - solution.objective <= WORTHWHILE * (monitor.objective - monitor.bound)) return;
    }
  }

  /** One more coordinate for each level. The mean height is a variable without a cost, so it adds nothing to the bound. */
  private linkHeights(master: Master, links: number[][]): void {
    const rowsOf = new Map<number, number[]>();
    for (const [place, { levels }] of this.products.entries())
      for (const [at, { variable }] of levels.entries()) {
        const row = this.heights[place][at].length > 0 ? master.link([]) : NONE;
        links[place].push(row);
        if (row !== NONE) rowsOf.set(variable, [...(rowsOf.get(variable) ?? []), row]);
      }
    for (const rows of rowsOf.values())
      master.column(
        0,
        rows,
        rows.map(() => -1),
      );
  }
}

/** A curve's heights count from its lowest. Only curves with the same knots, and a bend, are tied. */
function sharedHeights(products: readonly CurveProduct[]): number[][][] {
  const keyOf = ({ variable, curve }: CurveLevel) => [variable, ...curve.map(([y]) => y)].join();
  const firsts = new Map<number, { key: string; heights: number[]; users: number }>();
  for (const level of products.flatMap(({ levels }) => levels)) {
    const lowest = Math.min(...level.curve.map(([, height]) => height));
    const heights = level.curve.map(([, height]) => height - lowest);
    const first = firsts.get(level.variable) ?? { key: keyOf(level), heights, users: 0 };
    if (first.key === keyOf(level)) first.users++;
    firsts.set(level.variable, first);
  }
  return products.map(({ levels }) =>
    levels.map((level) => {
      const first = firsts.get(level.variable);
      return first && first.users > 1 && first.key === keyOf(level) && level.curve.length > 2 ? first.heights : [];
    }),
  );
}

function bestColumns(
  product: CurveProduct,
  grid: readonly Sample[],
  heights: readonly (readonly number[])[],
  slopes: readonly number[],
): Column[] {
  const { weight, constant, levels } = product;
  const size = grid[0].coordinates.length;
  const [least, most] = [Math.min, Math.max].map((extreme) =>
    levels.reduce((force, { curve }) => force + extreme(...curve.map(([, level]) => level)), constant),
  );
  const largestForce = Math.max(-least, most);
  const charges = levels.map(({ curve }, at) =>
    curve.map(
      ([y], knot) => slopes[size + at] * y + (slopes[size + levels.length + at] ?? 0) * (heights[at][knot] ?? 0),
    ),
  );
  const tops = levels.map(() => 0);
  const best: Column[] = [];
  for (const { coordinates, pattern, yielded, dragged, margin, marginPerForce } of grid) {
    let value = weight * (yielded * constant - dragged) + Math.abs(weight) * (margin + marginPerForce * largestForce);
    let charge = 0;
    for (let at = 0; at < size; at++) charge += slopes[at] * coordinates[at];
    for (let at = 0; at < levels.length; at++) {
      const { curve } = levels[at];
      let top = 0;
      for (let knot = 1; knot < curve.length; knot++)
        if (weight * yielded * (curve[knot][1] - curve[top][1]) > charges[at][knot] - charges[at][top]) top = knot;
      tops[at] = top;
      value += weight * yielded * curve[top][1];
      charge += charges[at][top];
    }
    if (!(value - charge <= best[pattern]?.gain))
      best[pattern] = { coordinates: withKnots(product, heights, coordinates, tops), value, gain: value - charge };
  }
  return best;
}

function withKnots(
  { levels }: CurveProduct,
  heights: readonly (readonly number[])[],
  own: readonly number[],
  knots: readonly number[],
) {
  return [
    ...own,
    ...knots.map((knot, at) => levels[at].curve[knot][0]),
    ...knots.map((knot, at) => heights[at][knot] ?? 0),
  ];
}

/** The columns with these inputs and states, at every combination of the levels' knots. */
function atEveryKnot(product: CurveProduct, heights: readonly (readonly number[])[], own: readonly number[]) {
  const { inputs, levels, constant } = product;
  let combinations: number[][] = [[]];
  for (const { curve } of levels) {
    // A long table would multiply the columns; pricing brings in those of its knots that matter.
    const knots = curve.length <= 4 ? [...curve.keys()] : [0, curve.length >> 1, curve.length - 1];
    combinations = combinations.flatMap((others) => knots.map((knot) => [...others, knot]));
  }
  return combinations.map((knots) => {
    const force = knots.reduce((sum, knot, at) => sum + levels[at].curve[knot][1], constant);
    const value = productAt(product, own.slice(0, inputs.length), force);
    return { coordinates: withKnots(product, heights, own, knots), value };
  });
}
