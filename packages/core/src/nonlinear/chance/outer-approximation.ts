// A margin of width s ≥ ‖v‖ is written as Σ tᵢ ≤ s with tᵢ ≥ vᵢ²/s. Each of these small cones is cut on its own, by
// tangents tᵢ ≥ 2a·vᵢ − a²·s, which takes far fewer rounds than tangents to the whole cone (Vielma, Dunning,
// Huchette and Lubin, "Extended formulations in mixed integer conic quadratic programming", 2017).
// No cut depends on a limit or a bound, so all stay valid when those change.

import { Extension, joined } from "../../model/extension.js";
import type { Problem } from "../../model/problem.js";
import { rowProduct } from "../../proof/products.js";
import {
  CHANCE_LARGEST_SCALE,
  CHANCE_RELATIVE,
  CHANCE_SHARE_OF_PROOF,
  PROOF_FEASIBILITY,
  PROOF_ROUNDING,
  SIMPLEX_FEASIBILITY,
} from "../../tolerances.js";
import { type Margin, pushOf, tangentAt, widthAt } from "./margin.js";

/** A linear problem that holds every point of the real one. The real variables and rows come first. */
export class OuterApproximation {
  /** Its `problem` is the approximation with the cuts so far. */
  readonly extension: Extension;
  /** Each margin's variable s, which its variables t follow. */
  private readonly widths: number[] = [];

  constructor(
    readonly real: Problem,
    readonly margins: readonly Margin[],
  ) {
    const extension = new Extension(real);
    for (const margin of margins) {
      const width = extension.variable();
      const parts = margin.terms.map(() => extension.variable());
      extension.entries.add(margin.row, width, pushOf(real, margin));
      extension.row({ index: [width, ...parts], value: [1, ...parts.map(() => -1)], lower: 0, upper: Infinity });
      this.widths.push(width);
    }
    this.extension = extension;
  }

  /** Real values with their s and t, as a point of this problem. */
  lift(values: Float64Array): Float64Array {
    const added = this.margins.flatMap((margin) => {
      const width = widthAt(margin, values);
      return [width, ...margin.terms.map(([weight, variable]) => width && (weight * values[variable]) ** 2 / width)];
    });
    return joined(values, added);
  }

  /** Cuts off a point or a ray of this problem where it breaks a real limit. Returns the worst breach, or 0. */
  cutOff(values: Float64Array, kind?: "ray"): number {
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
      const breach = width - room;
      const terms = width + size[row];
      const allowed = PROOF_FEASIBILITY * Math.min(1, largest[row] || 1) + PROOF_ROUNDING * terms;
      const aim = Math.min(CHANCE_SHARE_OF_PROOF * allowed, CHANCE_RELATIVE * terms);
      if (breach <= aim) continue;
      // Each of the margin's cuts may be missed by the engine's tolerance, and the misses add up.
      const scale = (margin.terms.length * SIMPLEX_FEASIBILITY) / aim;
      this.addTangents(place, values, Math.min(Math.max(scale, 1), CHANCE_LARGEST_SCALE));
      worst = Math.max(worst, breach / allowed);
    }
    return worst;
  }

  private addTangents(place: number, values: Float64Array, scale: number): void {
    const margin = this.margins[place];
    const first = this.widths[place];
    const width = widthAt(margin, values);
    for (const [term, [weight, variable]] of margin.terms.entries()) {
      const part = first + 1 + term;
      const slope = (weight * values[variable]) / width;
      const needed = slope * slope * (2 * width - values[first]);
      if (needed - values[part] <= Number.EPSILON * width) continue;
      const value = [scale, -2 * slope * weight * scale, slope * slope * scale];
      this.extension.row({ index: [part, variable, first], value, lower: 0, upper: Infinity });
    }
  }
}
