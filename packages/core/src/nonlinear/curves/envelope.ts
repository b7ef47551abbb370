// The bound: each product is replaced by its concave envelope, by column generation (Dantzig and Wolfe, "Decomposition
// principle for linear programs", 1960). Let x solve any linear stand-in whose linking rows have the duals π. Then x is
// also best for the problem's own costs plus π, so that no solution is better than the Lagrangian bound
//
//   costs·x + Σ over products of (π·coordinates(x) + max over p of (product(p) − π·p)).
//
// At given inputs a product is piecewise linear in each level's variable, so the maximum is at a sample and at knots.
import type { SideSolves } from "../../driver/side-solves.js";
import type { Monitor } from "../../mip/monitor.js";
import type { Basis } from "../../model/basis.js";
import type { Problem } from "../../model/problem.js";
import type { SolvedPlan } from "../../model/solution.js";
import { withoutIntegers } from "../../model/variations.js";
import { byCurves, gridOf, type Sample } from "./grid.js";
import type { Linked } from "./linearisation.js";
import { coordinatesOf, Master } from "./master.js";
import { type CurveProduct, forceAt, inputsAt, objectiveAt, productAt, sumAt } from "./product.js";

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
  /** Each product's best columns at the duals of the best bound. */
  private seeds: Column[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly products: readonly CurveProduct[],
    private readonly monitor: Monitor,
  ) {
    this.grids = products.map(byCurves(({ inputs }) => gridOf(inputs)));
  }

  /** Takes the bound from a stand-in's linear optimum, and gives each product's best column for each pattern. */
  price(links: Linked["links"], { values, duals }: SolvedPlan): Column[][] {
    const { problem, products, monitor } = this;
    let bound = objectiveAt(problem, [], values);
    const columns: Column[][] = [];
    for (const [place, product] of products.entries()) {
      if (monitor.passed() && monitor.bound > -Infinity) return [];
      const slopes = links[place].map((row) => duals[row]);
      columns.push(bestColumns(product, this.grids[place], slopes));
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
    const convexity = products.map(() => master.convexity());
    const add = (place: number, { coordinates, value }: Omit<Column, "gain">) =>
      master.column(value, [convexity[place], ...links[place]], [1, ...coordinates]);

    for (const [place, product] of products.entries()) {
      const own = coordinatesOf(product).map((terms) => sumAt(terms, point));
      for (const coordinates of [own, ...(this.seeds[place] ?? []).map((seed) => seed.coordinates)])
        for (const column of atEveryKnot(product, coordinates)) add(place, column);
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
}

function bestColumns(product: CurveProduct, grid: readonly Sample[], slopes: readonly number[]): Column[] {
  const { weight, constant, levels } = product;
  const size = grid[0].coordinates.length;
  const [least, most] = [Math.min, Math.max].map((extreme) =>
    levels.reduce((force, { curve }) => force + extreme(...curve.map(([, level]) => level)), constant),
  );
  const largestForce = Math.max(-least, most);
  const ys = levels.map(() => 0);
  const best: Column[] = [];
  for (const { coordinates, pattern, yielded, dragged, margin, marginPerForce } of grid) {
    let value = weight * (yielded * constant - dragged) + Math.abs(weight) * (margin + marginPerForce * largestForce);
    let charge = 0;
    for (let at = 0; at < size; at++) charge += slopes[at] * coordinates[at];
    for (let at = 0; at < levels.length; at++) {
      const { curve } = levels[at];
      const slope = slopes[size + at];
      let top = curve[0];
      for (let knot = 1; knot < curve.length; knot++)
        if (weight * yielded * (curve[knot][1] - top[1]) > slope * (curve[knot][0] - top[0])) top = curve[knot];
      ys[at] = top[0];
      value += weight * yielded * top[1];
      charge += slope * top[0];
    }
    if (!(value - charge <= best[pattern]?.gain))
      best[pattern] = { coordinates: [...coordinates, ...ys], value, gain: value - charge };
  }
  return best;
}

/** The columns with these inputs and states, at every combination of the levels' knots. */
function atEveryKnot(product: CurveProduct, coordinates: readonly number[]): Omit<Column, "gain">[] {
  const { inputs, levels, constant } = product;
  let points = [{ coordinates: coordinates.slice(0, coordinates.length - levels.length), force: constant }];
  for (const { curve } of levels) {
    // A long table would multiply the columns; pricing brings in those of its knots that matter.
    const knots = curve.length <= 4 ? curve : [curve[0], curve[curve.length >> 1], curve[curve.length - 1]];
    points = points.flatMap((point) =>
      knots.map(([y, level]) => ({ coordinates: [...point.coordinates, y], force: point.force + level })),
    );
  }
  const xs = coordinates.slice(0, inputs.length);
  return points.map((point) => ({ coordinates: point.coordinates, value: productAt(product, xs, point.force) }));
}
