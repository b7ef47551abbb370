import type { Deadline } from "../../model/deadline.js";
import { INTERIOR_RESIDUAL_RATIO } from "../../tolerances.js";
import type { Barrier } from "./barrier.js";

const MOST_ITERATIONS = 300;
/** The method has stalled after so many iterations in which none of its errors fell by a tenth. */
const PATIENCE = 15;
/** Once the error is below this, it is rounding that stops the method, and less patience will do. */
const NEARLY_THERE = 1e-7;
const LAST_PATIENCE = 3;
/** Where there is no optimum, the products s·z grow without end. So much above their least, the method has diverged. */
const DIVERGED = 1e10;
/** So many times, a boost of the products starts the watch afresh. An infeasible problem would ask for them for ever. */
const MOST_BOOSTS = 3;

/** Runs the iterations: tells convergence from stalling and divergence, and keeps the best point. */
export class Progress {
  /** That of the best point: the largest of its relative gap and its weighted residuals. */
  error = Infinity;
  private readonly parts: Float64Array[];
  private readonly best: Float64Array[];
  private readonly records = [Infinity, Infinity, Infinity];
  private leastComplementarity = Infinity;
  private sinceRecord = 0;
  private sinceBest = 0;
  private boosts = 0;

  /** `sizeOf` gives what the gap is a share of, for a value of the objective. */
  constructor(
    private readonly barrier: Barrier,
    private readonly sizeOf: (objective: number) => number,
  ) {
    this.parts = Object.values(barrier.newton.iterate.point);
    this.best = this.parts.map((part) => part.slice());
  }

  /** Ends at the best point, once that is within the tolerance or no better will come. False if the deadline passed. */
  iterateTo(tolerance: number, deadline: Deadline): boolean {
    this.sinceBest = this.sinceRecord = 0;
    while (!deadline.passed() && this.goesOn(tolerance)) this.barrier.step(deadline);
    if (this.sinceBest > 0) this.returnToBest();
    return !deadline.passed();
  }

  returnToBest(): void {
    for (const [at, part] of this.parts.entries()) part.set(this.best[at]);
    this.barrier.newton.measure();
  }

  /** Takes note of the present point, and says whether another iteration is needed and may help. */
  private goesOn(tolerance: number): boolean {
    const {
      iterations,
      newton: { standing },
    } = this.barrier;
    const residuals = [standing.primalError, standing.dualError].map((error) => error / INTERIOR_RESIDUAL_RATIO);
    const error = Math.max(...residuals, standing.gap / this.sizeOf(standing.objective));
    this.sinceBest = error < 0.9 * this.error ? 0 : this.sinceBest + 1;
    if (error < this.error) {
      this.error = error;
      for (const [at, part] of this.parts.entries()) this.best[at].set(part);
    }
    this.sinceRecord++;
    if (this.boosts < Math.min(this.barrier.boosts, MOST_BOOSTS)) {
      this.boosts++;
      this.records.fill(Infinity);
      this.leastComplementarity = Infinity;
    }
    for (const [at, measure] of [...residuals, standing.gap].entries()) {
      if (!(measure < 0.9 * this.records[at]) || (at < residuals.length && this.records[at] < tolerance)) continue;
      this.records[at] = measure;
      this.sinceRecord = 0;
    }
    this.leastComplementarity = Math.min(this.leastComplementarity, standing.complementarity);
    const hasStalled = this.error < NEARLY_THERE ? this.sinceBest >= LAST_PATIENCE : this.sinceRecord >= PATIENCE;
    const hasDiverged = !(standing.complementarity <= DIVERGED * this.leastComplementarity);
    return error > tolerance && !hasStalled && !hasDiverged && iterations < MOST_ITERATIONS;
  }
}
