import type { Problem } from "../../model/problem.js";
import { placesOf, restrictedTo, withLimits } from "../../model/variations.js";
import { columnProduct } from "../../proof/products.js";
import { limitAt, outwardOf } from "../requirements.js";
import { supportOf } from "./support.js";

/** Some of a problem's requirements, as a problem over the rows and variables that they touch. */
export class Subsystem {
  readonly problem: Problem;
  /** The limits of the variables and then of the rows. The problem's own are views of these. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each variable and then each row of the whole problem that is kept, its place among those here. */
  private readonly places: Int32Array;

  constructor(
    private readonly whole: Problem,
    givens: readonly number[],
    readonly optional: readonly number[],
  ) {
    const { rows, columns } = whole.matrix;
    const isNamed = new Float64Array(columns + rows);
    for (const id of [...givens, ...optional]) isNamed[id >> 1] = 1;
    const inRows = columnProduct(whole, isNamed.subarray(columns)).size;
    const variables = placesOf(inRows.map((size, variable) => size + isNamed[variable]));
    const keptRows = placesOf(isNamed.subarray(columns));
    const kept = [...variables, ...keptRows.map((row) => columns + row)];

    this.places = new Int32Array(columns + rows);
    for (const [place, original] of kept.entries()) this.places[original] = place;
    this.lower = new Float64Array(kept.length).fill(-Infinity);
    this.upper = new Float64Array(kept.length).fill(Infinity);
    this.problem = withLimits(restrictedTo(whole, variables, keptRows), this.lower, this.upper);
    for (const id of givens) this.setLimit(id, limitAt(whole, id));
  }

  /** Keeps these of the optional requirements and lifts the others. */
  impose(ids: readonly number[]): void {
    for (const id of this.optional) this.setLimit(id, outwardOf(id) * Infinity);
    for (const id of ids) this.setLimit(id, limitAt(this.whole, id));
  }

  /** The place here of the variable or row that a requirement of the whole problem limits. */
  placeOf(id: number): number {
    return this.places[id >> 1];
  }

  /** Those of the requirements that a certificate of this problem rests on. */
  supportAmong(ids: readonly number[], certificate: Float64Array): number[] {
    const support = supportOf(this.problem, certificate);
    return ids.filter((id) => support[2 * this.placeOf(id) + (id & 1)]);
  }

  private setLimit(id: number, limit: number): void {
    (id & 1 ? this.upper : this.lower)[this.placeOf(id)] = limit;
  }
}
