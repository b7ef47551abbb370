// A margin of width s ≥ ‖v‖ is written as Σ tᵢ ≤ s with tᵢ ≥ vᵢ²/s. Each of these small cones is cut on its own, by
// tangents tᵢ ≥ 2a·vᵢ − a²·s, which takes far fewer rounds than tangents to the whole cone (Vielma, Dunning,
// Huchette and Lubin, "Extended formulations in mixed integer conic quadratic programming", 2017).
// No cut depends on a limit or a bound, so all stay valid when those change.
import type { Problem } from "../model/problem.js";
import { rowProduct } from "../proof/products.js";
import { fromTriplets } from "../sparse/matrix.js";
import {
  CUT_LARGEST_SCALE,
  CUT_RELATIVE,
  CUT_SHARE_OF_PROOF,
  PROOF_FEASIBILITY,
  PROOF_ROUNDING,
  SIMPLEX_FEASIBILITY,
} from "../tolerances.js";
import { addEntry, type Entries, type Margin, pushOf, tangentAt, tripletsOf, widthAt } from "./margin.js";

/** A linear problem that holds every point of the real one. The real variables and rows come first. */
export class OuterApproximation {
  private readonly entries: Entries;
  /** Each margin's variable s, which its variables t follow. */
  private readonly widths: number[] = [];
  private rows: number;
  private columns: number;

  constructor(
    readonly real: Problem,
    readonly margins: readonly Margin[],
  ) {
    this.entries = tripletsOf(real.matrix);
    this.rows = real.matrix.rows;
    this.columns = real.matrix.columns;
    for (const margin of margins) {
      const [width, sum] = [this.columns++, this.rows++];
      this.widths.push(width);
      addEntry(this.entries, margin.row, width, pushOf(real, margin));
      addEntry(this.entries, sum, width, 1);
      for (const _ of margin.terms) addEntry(this.entries, sum, this.columns++, -1);
    }
  }

  /** With the cuts so far, around a variation of the real problem in its costs, bounds or integers. */
  problem(variation: Problem = this.real): Problem {
    const { rows, columns } = this;
    const integer = variation.integer && new Uint8Array(columns);
    if (variation.integer) integer?.set(variation.integer);
    return {
      ...variation,
      costs: padded(variation.costs, columns, 0),
      lower: padded(variation.lower, columns, 0),
      upper: padded(variation.upper, columns, Infinity),
      integer,
      matrix: fromTriplets(rows, columns, this.entries),
      rowLower: padded(variation.rowLower, rows, 0),
      rowUpper: padded(variation.rowUpper, rows, Infinity),
      variableNames: undefined,
      rowNames: undefined,
    };
  }

  /** Real values with their s and t, as a point of this problem. */
  lift(values: Float64Array): Float64Array {
    const lifted = padded(values, this.columns, 0);
    for (const [place, margin] of this.margins.entries()) {
      const [first, width] = [this.widths[place], widthAt(margin, values)];
      if (width === 0) continue;
      lifted[first] = width;
      for (const [term, [weight, variable]] of margin.terms.entries())
        lifted[first + 1 + term] = (weight * values[variable]) ** 2 / width;
    }
    return lifted;
  }

  /** Cuts off a point or a ray of this problem where it breaks a real limit. Returns the worst breach, or 0. */
  cutOff(values: Float64Array, kind: "point" | "ray" = "point"): number {
    const { rowLower, rowUpper } = this.real;
    const { sum, size } = rowProduct(this.real, values);
    const { largest } = rowProduct(tangentAt(this.real, this.margins, values), values);
    let worst = 0;
    for (const [place, margin] of this.margins.entries()) {
      const { row } = margin;
      const push = pushOf(this.real, margin);
      const limit = kind === "ray" ? 0 : push === 1 ? rowUpper[row] : rowLower[row];
      // The variable s exceeds the room only where an explanation has let the limit give way.
      const room = Math.max(push * (limit - sum[row]), values[this.widths[place]]);
      const width = widthAt(margin, values);
      const [breach, terms] = [width - room, width + size[row]];
      const allowed = PROOF_FEASIBILITY * Math.min(1, largest[row] || 1) + PROOF_ROUNDING * terms;
      const aim = Math.min(CUT_SHARE_OF_PROOF * allowed, CUT_RELATIVE * terms);
      if (breach <= aim) continue;
      // Each of the margin's cuts may be missed by the engine's tolerance, and the misses add up.
      const scale = (margin.terms.length * SIMPLEX_FEASIBILITY) / aim;
      this.addTangents(place, values, Math.min(Math.max(scale, 1), CUT_LARGEST_SCALE));
      worst = Math.max(worst, breach / allowed);
    }
    return worst;
  }

  private addTangents(place: number, values: Float64Array, scale: number): void {
    const [margin, first] = [this.margins[place], this.widths[place]];
    const width = widthAt(margin, values);
    for (const [term, [weight, variable]] of margin.terms.entries()) {
      const part = first + 1 + term;
      const slope = (weight * values[variable]) / width;
      const needed = slope * slope * (2 * width - values[first]);
      if (needed - values[part] <= Number.EPSILON * width) continue;
      const cut = this.rows++;
      addEntry(this.entries, cut, part, scale);
      addEntry(this.entries, cut, variable, -2 * slope * weight * scale);
      addEntry(this.entries, cut, first, slope * slope * scale);
    }
  }
}

function padded(values: Float64Array, length: number, filler: number): Float64Array {
  const longer = new Float64Array(length).fill(filler, values.length);
  longer.set(values);
  return longer;
}
