// The linear problems that stand in for curve products share one form. Each coordinate of a product, be it an input,
// its state or a level's variable, is tied by a linking row to new columns, whose costs carry the product's value.
import { Extension, joined } from "../../model/extension.js";
import type { Term } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import type { CurveProduct } from "./product.js";

/** A product's coordinates in the order of a `Sample`'s, and then its levels' variables. */
export function coordinatesOf({ inputs, levels }: CurveProduct): (readonly Term[])[] {
  return [
    ...inputs.map(({ terms }) => terms),
    ...inputs.flatMap(({ on }): Term[][] => (on === undefined ? [] : [[[1, on]]])),
    ...levels.map(({ variable }): Term[] => [[1, variable]]),
  ];
}

export class Master {
  private readonly extension: Extension;
  private readonly lengths: number[] = [];
  private rows: number;
  private offset = 0;

  constructor(private readonly base: Problem) {
    this.extension = new Extension(base);
    this.rows = base.matrix.rows;
  }

  /** A row in which the columns to come equal the terms less `origin`. */
  link(terms: readonly Term[], origin = 0): number {
    const [index, value] = [terms.map((term) => term[1]), terms.map((term) => -term[0])];
    this.extension.row({ index, value, lower: 0 - origin, upper: 0 - origin });
    return this.rows++;
  }

  /** A row in which the columns to come sum to 1. */
  convexity(): number {
    return this.link([], -1);
  }

  column(cost: number, rows: readonly number[], entries: readonly number[], length = Infinity): void {
    const column = this.extension.variable(cost);
    this.lengths.push(length);
    for (const [place, row] of rows.entries())
      if (entries[place] !== 0) this.extension.entries.add(row, column, entries[place]);
  }

  /**
   * Values the terms between the first knot and the last, by pieces. The function is made concave outward from the knot
   * or piece at `at`, where it is exact and counts as 0. It then promises no gain that the knots' values do not have.
   */
  pieces(terms: readonly Term[], knots: readonly number[], values: readonly number[], at: number): number {
    const row = this.link(terms, knots[0]);
    const lengths = knots.slice(1).map((knot, piece) => knot - knots[piece]);
    const slopes = lengths.map((length, piece) => (values[piece + 1] - values[piece]) / length);
    const reached = lengths.findIndex((length, piece) => length > 0 && knots[piece + 1] >= at);
    const here = reached >= 0 ? reached : lengths.findLastIndex((length) => length > 0);
    for (let piece = here + 1; piece < slopes.length; piece++)
      slopes[piece] = Math.min(slopes[piece - 1] ?? 0, lengths[piece] > 0 ? slopes[piece] : Infinity);
    for (let piece = here - 1; piece >= 0; piece--)
      slopes[piece] = Math.max(slopes[piece + 1], lengths[piece] > 0 ? slopes[piece] : -Infinity);
    for (const [piece, length] of lengths.entries()) {
      this.column(slopes[piece], [row], [1], length);
      this.offset -= slopes[piece] * Math.max(0, Math.min(length, at - knots[piece]));
    }
    return row;
  }

  addOffset(amount: number): void {
    this.offset += amount;
  }

  problem(): Problem {
    const { base } = this;
    return { ...this.extension.problem(), offset: base.offset + this.offset, upper: joined(base.upper, this.lengths) };
  }
}
