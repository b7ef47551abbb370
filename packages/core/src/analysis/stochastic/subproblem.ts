import { builtInSolver } from "../../driver/engines.js";
import { claimOf, type LpClaim } from "../../lp/simplex/claim.js";
import { LpEngine } from "../../lp/simplex/engine.js";
import type { Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { Extension } from "../../model/extension.js";
import type { Problem } from "../../model/problem.js";
import { asMinimum } from "../../model/variations.js";
import { columnProduct, objectiveOf } from "../../proof/products.js";
import type { StochasticScenario } from "./two-stage.js";

/**
 * A scenario as a minimisation, with a row after its own for each decision that is held. It is solved thousands of
 * times, so its answers are not checked one by one, as a session's are. The whole is checked in the end.
 */
export class Subproblem {
  /** The optimal basis of the scenario with its decisions free. */
  readonly freeBasis?: Basis;
  private readonly problem: Problem;
  private readonly engine: LpEngine;

  /** The scenario alone may suit a special engine, and its optimal basis stays dual feasible when rows are added. */
  constructor(
    private readonly scenario: StochasticScenario,
    deadline: Deadline,
    neighbour?: Basis,
  ) {
    const alone = { ...asMinimum(scenario.problem), variableNames: undefined, rowNames: undefined };
    const fits = neighbour?.variables.length === alone.matrix.columns && neighbour.rows.length === alone.matrix.rows;
    const free = builtInSolver({}).run(alone, {
      deadline,
      gap: 0,
      careful: false,
      presolve: true,
      basis: fits ? neighbour : undefined,
    });
    const held = new Extension(alone);
    for (const { terms } of scenario.firstStage)
      held.row({ index: terms.map((term) => term[1]), value: terms.map((term) => term[0]), lower: 0, upper: 0 });
    this.problem = held.problem();
    this.engine = new LpEngine(this.problem);
    this.freeBasis = free.status === "optimal" ? free.basis : undefined;
    if (this.freeBasis) this.engine.setBasis(this.freeBasis);
  }

  solveAt(decisions: Float64Array, deadline: Deadline): LpClaim {
    const { engine, problem, scenario } = this;
    for (const [tie, { constant }] of scenario.firstStage.entries()) {
      const [row, level] = [scenario.problem.matrix.rows + tie, decisions[tie] - constant];
      problem.rowLower[row] = problem.rowUpper[row] = level;
      engine.setBounds(problem.matrix.columns + row, level, level);
    }
    const before = engine.iterations;
    const claim = claimOf(engine, engine.solve({ deadline }, "dual"), 1);
    return { ...claim, iterations: claim.iterations - before };
  }

  lossAt(values: Float64Array): number {
    return objectiveOf(this.problem, values);
  }

  /** By how much the weighted rows miss their limits when every variable does its best. */
  shortfallOf(certificate: Float64Array): number {
    const { problem } = this;
    const { lower, upper, rowLower, rowUpper } = problem;
    // In a certificate, a weight on an open limit is rounding.
    const term = (weight: number, limit: number) => (Number.isFinite(limit) ? weight * limit : 0);
    const needed = certificate.reduce(
      (total, weight, row) => total + term(weight, (weight > 0 ? rowLower : rowUpper)[row]),
      0,
    );
    const weights = columnProduct(problem, certificate).sum;
    return weights.reduce(
      (total, weight, variable) => total - term(weight, (weight > 0 ? upper : lower)[variable]),
      needed,
    );
  }
}
