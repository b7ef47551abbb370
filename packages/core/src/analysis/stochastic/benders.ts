// Benders decomposition of a linear two-stage program: the L-shaped method of Van Slyke and Wets (1969), with a cut for
// each scenario (Birge and Louveaux, 1988). With the first-stage decisions z held, a scenario's least loss L(z) is
// convex, and the duals π of the rows that hold them are a subgradient:
//
//   θ ≥ L(ẑ) + π·(z − ẑ)    where the scenario has a solution at ẑ,
//   0 ≥ shortfall(ẑ) + ρ·(z − ẑ)    from its Farkas certificate ρ where it has none.
//
// The master problem minimises the weighted θ under these cuts. It keeps the first scenario whole (Crainic, Hewitt,
// Maggioni and Rei, 2021), which bounds z and spares most cuts of the second kind. Each cut is a combination of its
// scenario's rows, so the master's duals on the cuts give duals of the deterministic equivalent, and the answer passes
// the same check as any other.

import { builtInSolver } from "../../driver/engines.js";
import { openSession, type Session } from "../../driver/session.js";
import type { Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { Extension } from "../../model/extension.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import type { Solution, SolvedPlan } from "../../model/solution.js";
import type { Claim, Solver } from "../../model/solver.js";
import { asMinimum } from "../../model/variations.js";
import { columnProduct } from "../../proof/products.js";
import { CUT_VIOLATION, MOST_ROUNDS, SLOPE_NOISE } from "./tolerances.js";
import {
  assessRisk,
  type DeterministicEquivalent,
  joinScenarios,
  type StochasticScenario,
  type TwoStageProblem,
} from "./two-stage.js";

/**
 * A solver for `whole.problem`, the deterministic equivalent of `twoStage`. What decomposition cannot settle, such as
 * integers or a master problem without a bound, goes to the built-in engines.
 */
export function bendersSolver(twoStage: TwoStageProblem, whole: DeterministicEquivalent): Solver {
  return {
    name: "benders",
    run(problem, settings) {
      const isDecomposable = !settings.careful && !hasIntegers(problem) && !problem.conditions;
      const claim = isDecomposable ? new Benders(twoStage, whole, settings.deadline).run() : undefined;
      return claim ?? builtInSolver({}).run(problem, settings);
    },
  };
}

/** A row of the master problem, and the multipliers on its scenario's rows and ties that it sums. */
interface Cut {
  readonly scenario: number;
  readonly multipliers: Float64Array;
  readonly row: number;
}

class Benders {
  private readonly scenarios: readonly StochasticScenario[];
  private readonly master: Master;
  /** By scenario. The first is part of the master problem. */
  private readonly subproblems: Subproblem[] = [];
  private readonly cuts: Cut[] = [];
  private iterations = 0;
  private incumbent?: { readonly loss: number; readonly points: Float64Array[] };
  private bound = -Infinity;

  constructor(
    private readonly twoStage: TwoStageProblem,
    private readonly whole: DeterministicEquivalent,
    private readonly deadline: Deadline,
  ) {
    this.scenarios = twoStage.scenarios;
    this.master = new Master(twoStage);
  }

  run(): Claim | undefined {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const proposal = this.counted(this.master.session.solve(this.deadline.limits()));
      if (this.deadline.passed()) return this.stopped();
      if (proposal.status === "infeasible" && proposal.certificate)
        return { ...this.effort(), status: "infeasible", certificate: this.expanded(proposal.certificate, 1) };
      if (proposal.status !== "optimal") return undefined;
      if (this.master.boundsEveryLoss()) this.bound = proposal.objective;

      const before = this.cuts.length;
      const points = this.separate(proposal);
      if (!points) return this.deadline.passed() ? this.stopped() : undefined;
      if (this.cuts.length > before) continue;
      const values = joinScenarios(this.twoStage, this.whole, points);
      return {
        ...this.effort(),
        status: "optimal",
        values,
        duals: this.expanded(proposal.duals, senseSign(this.whole.problem)),
      };
    }
    return undefined;
  }

  /** Solves every scenario at the proposed decisions, and adds the cuts that these violate. */
  private separate({ values }: SolvedPlan): Float64Array[] | undefined {
    const { scenarios, master } = this;
    const decisions = master.decisionsAt(values);
    const points: Float64Array[] = [values.slice(0, scenarios[0].problem.costs.length)];
    const losses = [values[master.lossOf(0)]];
    let basis: Basis | undefined;
    for (let scenario = 1; scenario < scenarios.length; scenario++) {
      this.subproblems[scenario] ??= new Subproblem(scenarios[scenario], basis);
      const subproblem = this.subproblems[scenario];
      const answer = this.counted(subproblem.solveAt(decisions, this.deadline));
      if (answer.status === "optimal") {
        const { objective, duals } = answer;
        basis = answer.basis;
        points.push(answer.values);
        losses.push(objective);
        const isViolated =
          objective - values[master.lossOf(scenario)] > CUT_VIOLATION * Math.max(1, Math.abs(objective));
        if (isViolated || !master.boundsLoss(scenario)) this.addCut(scenario, duals, objective, decisions, true);
      } else if (answer.status === "infeasible" && answer.certificate)
        this.addCut(scenario, answer.certificate, subproblem.shortfallOf(answer.certificate), decisions, false);
      else return undefined;
    }
    if (points.length === scenarios.length) this.keepIfBest(points, losses);
    return points;
  }

  private addCut(
    scenario: number,
    multipliers: Float64Array,
    level: number,
    at: Float64Array,
    isOnLoss: boolean,
  ): void {
    const slopes = multipliers.subarray(this.scenarios[scenario].problem.matrix.rows);
    const row = this.master.addCut(isOnLoss ? scenario : undefined, level, slopes, at);
    this.cuts.push({ scenario, multipliers, row });
  }

  private keepIfBest(points: Float64Array[], losses: readonly number[]): void {
    const probabilities = this.scenarios.map(({ probability }) => probability);
    const { weights } = assessRisk(losses, probabilities, "minimize", this.twoStage.risk);
    const loss = weights.reduce((total, weight, scenario) => total + weight * losses[scenario], 0);
    if (!(this.incumbent && this.incumbent.loss <= loss)) this.incumbent = { loss, points };
  }

  /** Multipliers on the master problem's rows, as multipliers on those of the deterministic equivalent. */
  private expanded(own: Float64Array, sign: number): Float64Array {
    const { rowAt, problem } = this.whole;
    const count = this.scenarios.length;
    const ties = this.scenarios[0].firstStage.length;
    const all = new Float64Array(problem.matrix.rows);
    all.set(own.subarray(0, rowAt[1]));
    all.set(this.master.riskRowsOf(own), rowAt[count] + (count - 1) * ties);
    for (const { scenario, multipliers, row } of this.cuts) {
      const weight = own[row];
      if (weight === 0) continue;
      const rows = rowAt[scenario + 1] - rowAt[scenario];
      for (let at = 0; at < rows; at++) all[rowAt[scenario] + at] += weight * multipliers[at];
      for (let tie = 0; tie < ties; tie++)
        all[rowAt[count] + (scenario - 1) * ties + tie] += weight * multipliers[rows + tie];
    }
    return all.map((multiplier) => sign * multiplier);
  }

  private stopped(): Claim {
    const values = this.incumbent && joinScenarios(this.twoStage, this.whole, this.incumbent.points);
    return { ...this.effort(), status: "stopped", bound: senseSign(this.whole.problem) * this.bound, values };
  }

  private counted(solution: Solution): Solution {
    this.iterations += solution.iterations;
    return solution;
  }

  private effort() {
    return { method: "benders", iterations: this.iterations };
  }
}

/** The first scenario, the decisions z that it takes, a θ for each scenario's loss, and the risk over those. */
class Master {
  readonly session: Session;
  private readonly decisions: number[];
  private readonly losses: number[];
  private readonly riskRows: number[] = [];
  /** A θ is held at 0 until its first cut. */
  private readonly unbounded: Set<number>;

  constructor({ scenarios, risk }: TwoStageProblem) {
    const { problem, firstStage } = scenarios[0];
    const { costs, offset } = asMinimum(problem);
    const weight = risk?.weight ?? 0;
    const session = openSession({ ...problem, sense: "minimize", offset: 0, costs: costs.map(() => 0) });
    this.session = session;
    this.decisions = firstStage.map(({ terms, constant }) => {
      const decision = session.addVariable("decision", { min: -Infinity });
      session.addRow("decision", [...terms, [-1, decision]], -constant);
      return decision;
    });
    this.losses = scenarios.map(({ probability }, scenario) =>
      session.addVariable("loss", {
        ...(scenario > 0 ? { max: 0 } : { min: -Infinity }),
        cost: (1 - weight) * probability,
      }),
    );
    this.unbounded = new Set([...scenarios.keys()].slice(1));
    const ownLoss = Array.from(costs, (cost, variable) => [-cost, variable] as const).filter(([cost]) => cost !== 0);
    session.addRow("loss", [...ownLoss, [1, this.losses[0]]], offset);
    if (!risk || weight === 0) return;

    const threshold = session.addVariable("value at risk", { min: -Infinity, cost: weight });
    this.riskRows = scenarios.map(({ probability }, scenario) => {
      const excess = session.addVariable("excess", { cost: (weight * probability) / risk.tail });
      const terms = [threshold, excess].map((variable) => [1, variable] as const);
      return session.addRow("excess", [...terms, [-1, this.losses[scenario]]], { min: 0 });
    });
  }

  decisionsAt(values: Float64Array): Float64Array {
    return Float64Array.from(this.decisions, (variable) => values[variable]);
  }

  riskRowsOf(multipliers: Float64Array): number[] {
    return this.riskRows.map((row) => multipliers[row]);
  }

  lossOf(scenario: number): number {
    return this.losses[scenario];
  }

  boundsLoss(scenario: number): boolean {
    return !this.unbounded.has(scenario);
  }

  boundsEveryLoss(): boolean {
    return this.unbounded.size === 0;
  }

  /** level + slopes·(z − at) ≤ the scenario's θ, or without a scenario ≤ 0. */
  addCut(scenario: number | undefined, level: number, slopes: Float64Array, at: Float64Array): number {
    const noise = SLOPE_NOISE * slopes.reduce((most, slope) => Math.max(most, Math.abs(slope)), 0);
    const terms: [number, number][] = scenario === undefined ? [] : [[1, this.losses[scenario]]];
    let min = level;
    for (const [decision, slope] of slopes.entries()) {
      if (Math.abs(slope) <= noise) continue;
      terms.push([-slope, this.decisions[decision]]);
      min -= slope * at[decision];
    }
    if (scenario !== undefined && this.unbounded.delete(scenario))
      this.session.setBounds(this.losses[scenario], { min: -Infinity, max: Infinity });
    return this.session.addRow("cut", terms, { min });
  }
}

/** A scenario as a minimisation, with a row after its own for each decision that is held. */
class Subproblem {
  private readonly session: Session;

  /** Scenarios are mostly alike, so one starts from the basis of the one before. */
  constructor(
    private readonly scenario: StochasticScenario,
    basis?: Basis,
  ) {
    const held = new Extension({ ...asMinimum(scenario.problem), variableNames: undefined, rowNames: undefined });
    for (const { terms } of scenario.firstStage)
      held.row({ index: terms.map((term) => term[1]), value: terms.map((term) => term[0]), lower: 0, upper: 0 });
    const problem = held.problem();
    const fits = basis?.variables.length === problem.matrix.columns && basis.rows.length === problem.matrix.rows;
    this.session = openSession(problem, { basis: fits ? basis : undefined });
  }

  solveAt(decisions: Float64Array, deadline: Deadline): Solution {
    const { problem, firstStage } = this.scenario;
    for (const [tie, { constant }] of firstStage.entries())
      this.session.setLimit(problem.matrix.rows + tie, decisions[tie] - constant);
    return this.session.solve(deadline.limits());
  }

  /** By how much the weighted rows miss their limits when every variable does its best. */
  shortfallOf(certificate: Float64Array): number {
    const problem: Problem = this.session.problem();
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
