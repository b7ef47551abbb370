import { LpEngine } from "../../lp/simplex/engine.js";
import { BASIC, type Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { Extension } from "../../model/extension.js";
import type { Problem } from "../../model/problem.js";
import { dualBound } from "../../proof/dual-bound.js";
import { checkInfeasible } from "../../proof/infeasible.js";
import { type Box, narrow, propagated } from "./box.js";
import { brokenCuts, cornerCut, type ProductCut } from "./cuts.js";
import type { Lifting } from "./lifting.js";

/** A part of the search, with what is known of it. */
export interface Region {
  readonly box: Box;
  /** No solution within the box costs less. */
  readonly bound: number;
  readonly cuts: readonly ProductCut[];
  readonly basis?: Basis;
}

/** A probe need not reach its optimum, since any multipliers give a valid bound. */
const PROBE_ITERATIONS = 30;

/** The linear relaxation over one region. Its bounds are summed from the multipliers, never taken on the engine's word. */
export class McCormickRelaxation {
  problem: Problem;
  /** It narrows as the relaxation learns where no wanted solution lies. */
  readonly box: Box;
  hasNarrowed = false;
  bound: number;
  /** The optimum of the latest solve. */
  point: Float64Array;
  private readonly extension: Extension;
  readonly engine: LpEngine;
  private readonly cuts: ProductCut[] = [];

  constructor(
    readonly lifting: Lifting,
    region: Region,
    readonly deadline: Deadline,
  ) {
    const { cuts, basis } = region;
    const box = propagated(lifting.real, region.box);
    this.box = box;
    this.problem = {
      ...lifting.problem,
      lower: lifting.withProducts(box.lower),
      upper: lifting.withProducts(box.upper),
    };
    this.bound = region.bound;
    this.point = this.problem.lower;
    this.extension = new Extension(this.problem);
    this.engine = new LpEngine(this.problem);
    // Corner cuts move in with the box, and the basis still fits them.
    this.add(cuts.map((cut) => (cut.corner === undefined ? cut : cornerCut(lifting, box, cut.product, cut.corner))));
    if (basis) this.engine.setBasis(basis);
  }

  /** Returns whether there is an optimum that costs less than `cutoff`. */
  solve(cutoff: number): boolean {
    const { engine, problem } = this;
    const status = engine.solve({ deadline: this.deadline });
    if (status === "infeasible") {
      if (checkInfeasible(problem, engine.farkas()).valid) this.bound = Infinity;
      return false;
    }
    this.point = engine.values();
    this.learn(cutoff);
    return status === "optimal" && this.bound < cutoff;
  }

  /** Adds the cuts that the optimum breaks. Returns whether there were any. */
  cut(): boolean {
    const cuts = brokenCuts(this.lifting, this.box, this.point);
    this.add(cuts);
    return cuts.length > 0;
  }

  /** Pushes a variable from the optimum to `value`. The multipliers there tell how far any wanted solution can go. */
  probe(variable: number, value: number, cutoff: number): void {
    const { engine } = this;
    engine.save();
    engine.setBounds(variable, value, value);
    const status = engine.solve({ deadline: this.deadline, iterations: PROBE_ITERATIONS });
    if (status !== "infeasible") this.learn(cutoff);
    engine.restore();
  }

  /** For each factor, how much of the objective's error its products account for. */
  blame(): Float64Array {
    const { left, right, variables, problem } = this.lifting;
    const { point } = this;
    const blame = new Float64Array(variables);
    for (const [product, x] of left.entries()) {
      const y = right[product];
      const own = variables + product;
      for (const factor of [x, y]) blame[factor] += Math.abs(problem.costs[own] * (point[own] - point[x] * point[y]));
    }
    return blame;
  }

  /** The region as it now stands, without the square cuts that no longer bind. */
  remainder(): Region {
    const { variables, rows } = this.engine.basis();
    const first = this.lifting.problem.matrix.rows;
    const isKept = (row: number) => row < first || this.cuts[row - first].corner !== undefined || rows[row] !== BASIC;
    const cuts = this.cuts.filter((_, place) => isKept(first + place));
    return {
      box: this.box,
      bound: this.bound,
      cuts,
      basis: { variables, rows: rows.filter((_, row) => isKept(row)) },
    };
  }

  private add(cuts: readonly ProductCut[]): void {
    for (const cut of cuts) {
      this.cuts.push(cut);
      this.extension.row(cut.row);
    }
    this.engine.addRows(cuts.map(({ row }) => row));
    this.problem = this.extension.problem();
  }

  /** Raises the bound by the multipliers, and narrows each variable to where its reduced cost stays below the cutoff. */
  private learn(cutoff: number): void {
    const { lower, upper, integer } = this.problem;
    const { bound, reducedCosts } = dualBound(this.problem, this.engine.duals());
    if (bound > this.bound) this.bound = bound;
    for (let variable = 0; variable < this.lifting.variables && bound < cutoff && bound > -Infinity; variable++) {
      const reach = (cutoff - bound) / reducedCosts[variable];
      if (!(Math.abs(reach) < upper[variable] - lower[variable])) continue;
      const [least, most] = reach > 0 ? [-Infinity, lower[variable] + reach] : [upper[variable] + reach, Infinity];
      if (narrow(this.box, variable, least, most, integer?.[variable] === 1)) this.hasNarrowed = true;
    }
  }
}
