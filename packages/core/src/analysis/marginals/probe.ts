import { LpEngine } from "../../lp/simplex/engine.js";
import type { Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import type { Problem } from "../../model/problem.js";

/** A linear program whose minimum is 0, asked many times what it costs to hold a few variables or rows elsewhere. */
export class Probe {
  private readonly engine: LpEngine;
  private readonly isReady: boolean;

  constructor(
    problem: Problem,
    private readonly deadline: Deadline,
    basis?: Basis,
  ) {
    this.engine = new LpEngine(problem);
    if (basis) this.engine.setBasis(basis);
    this.isReady = this.engine.solve({ deadline }) === "optimal";
    if (this.isReady) this.engine.save();
  }

  /** Infinity when they cannot be held there; NaN when time ends first. */
  costOf(kind: "variable" | "row", held: Iterable<readonly [index: number, value: number]>): number {
    const { engine, deadline } = this;
    if (!this.isReady || deadline.passed()) return NaN;
    const first = kind === "row" ? engine.variables : 0;
    for (const [index, value] of held) engine.setBounds(first + index, value, value);
    const status = engine.solve({ deadline }, "dual");
    const cost = status === "optimal" ? Math.max(0, engine.objective()) : status === "infeasible" ? Infinity : NaN;
    engine.restore();
    return cost;
  }
}
