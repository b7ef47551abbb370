import { solveChecked } from "../../driver/checked.js";
import { openSession, type Session } from "../../driver/session.js";
import type { Deadline } from "../../model/deadline.js";
import { Extension } from "../../model/extension.js";
import type { Solution } from "../../model/solution.js";
import { asMinimum } from "../../model/variations.js";
import { columnProduct } from "../../proof/products.js";
import type { StochasticScenario } from "./two-stage.js";

/** A scenario as a minimisation, with a row after its own for each decision that is held. */
export class Subproblem {
  private readonly session: Session;

  /** The scenario alone may suit a special engine, and its optimal basis stays dual feasible when rows are added. */
  constructor(
    private readonly scenario: StochasticScenario,
    deadline: Deadline,
  ) {
    const alone = { ...asMinimum(scenario.problem), variableNames: undefined, rowNames: undefined };
    const free = solveChecked(alone, deadline.limits());
    const held = new Extension(alone);
    for (const { terms } of scenario.firstStage)
      held.row({ index: terms.map((term) => term[1]), value: terms.map((term) => term[0]), lower: 0, upper: 0 });
    this.session = openSession(held.problem(), { basis: free.status === "optimal" ? free.basis : undefined });
  }

  solveAt(decisions: Float64Array, deadline: Deadline): Solution {
    const { problem, firstStage } = this.scenario;
    for (const [tie, { constant }] of firstStage.entries())
      this.session.setLimit(problem.matrix.rows + tie, decisions[tie] - constant);
    return this.session.solve(deadline.limits());
  }

  /** By how much the weighted rows miss their limits when every variable does its best. */
  shortfallOf(certificate: Float64Array): number {
    const problem = this.session.problem();
    const { lower, upper, rowLower, rowUpper } = problem;
    // The check of the certificate has shown that a weight on an open limit is rounding.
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
