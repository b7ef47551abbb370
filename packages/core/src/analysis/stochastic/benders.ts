// Benders decomposition of a linear two-stage program: the L-shaped method of Van Slyke and Wets (1969), with a cut for
// each scenario (Birge and Louveaux, 1988). With the first-stage decisions z held, a scenario's least loss L(z) is
// convex, and the duals π of the rows that hold them are a subgradient:
//
//   θ ≥ L(ẑ) + π·(z − ẑ)    where the scenario has a solution at ẑ,
//   0 ≥ shortfall(ẑ) + ρ·(z − ẑ)    from its Farkas certificate ρ where it has none.
//
// The master problem minimises the weighted θ under these cuts. Its optimum jumps about, so the cuts are taken between
// it and the last point (the in-out rule of Ben-Ameur and Neto, 2007). Each cut is a combination of its scenario's rows,
// so the master's duals on the cuts give duals of the deterministic equivalent, and the answer passes the usual check.

import { builtInSolver } from "../../driver/engines.js";
import type { Deadline } from "../../model/deadline.js";
import { hasIntegers, senseSign } from "../../model/problem.js";
import { relativeGap } from "../../model/solution.js";
import type { Claim, Effort, Solver } from "../../model/solver.js";
import { BENDERS_GAP } from "../../tolerances.js";
import { Master, type Point } from "./master.js";
import { Subproblem } from "./subproblem.js";
import { assessRisk, type DeterministicEquivalent, joinScenarios, type TwoStageProblem } from "./two-stage.js";

/** Benders takes tens of rounds. At this many it is repeating cuts that rounding keeps violated. */
const MOST_ROUNDS = 500;

/** How far from the last point towards the master problem's optimum the scenarios are solved. */
const STEP = 0.4;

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

/** Decisions that suit every scenario. */
interface Incumbent extends Point {
  readonly loss: number;
  readonly points: readonly Float64Array[];
}

class Benders {
  private readonly master: Master;
  /** By scenario. The first is part of the master problem. */
  private readonly subproblems: Subproblem[] = [];
  private incumbent?: Incumbent;
  private bound = -Infinity;
  private iterations = 0;

  constructor(
    private readonly twoStage: TwoStageProblem,
    private readonly whole: DeterministicEquivalent,
    private readonly deadline: Deadline,
  ) {
    this.master = new Master(twoStage);
  }

  run(): Claim | undefined {
    const { master, deadline } = this;
    let step = 1;
    let inner: Point | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const optimum = this.counted(master.solve(deadline));
      if (deadline.passed()) return this.stopped();
      if (optimum.status === "infeasible" && optimum.certificate)
        return {
          ...this.effort(),
          status: "infeasible",
          certificate: master.expanded(optimum.certificate, this.whole),
        };
      if (optimum.status !== "optimal") return undefined;
      if (master.boundsEveryLoss()) this.bound = optimum.objective;
      if (this.incumbent && relativeGap(this.incumbent.loss, this.bound) <= BENDERS_GAP)
        return this.proven(this.incumbent, optimum.duals);

      const outer = master.pointAt(optimum.values);
      inner = inner && step < 1 ? between(inner, outer, step) : outer;
      const cuts = this.separate(inner);
      if (cuts === undefined) return deadline.passed() ? this.stopped() : undefined;
      // Where the optimum itself violates no cut, rounding is all that is left of the gap.
      if (cuts === 0 && step === 1 && this.incumbent) return this.proven(this.incumbent, optimum.duals);
      step = cuts === 0 || round === 0 || !this.incumbent ? 1 : STEP;
    }
    return undefined;
  }

  /** Solves every scenario at a point. Returns how many of their cuts the master problem's optimum violates. */
  private separate(at: Point): number | undefined {
    const { scenarios, risk } = this.twoStage;
    const [points, losses] = [[at.first], [this.master.lossOfFirst(at)]];
    let cuts = 0;
    for (let scenario = 1; scenario < scenarios.length; scenario++) {
      this.subproblems[scenario] ??= new Subproblem(
        scenarios[scenario],
        this.deadline,
        this.subproblems[scenario - 1]?.freeBasis,
      );
      const subproblem = this.subproblems[scenario];
      const answer = this.counted(subproblem.solveAt(at.decisions, this.deadline));
      if (answer.status === "optimal") {
        points.push(answer.values);
        losses.push(subproblem.lossAt(answer.values));
        if (
          this.master.offer({
            scenario,
            isOnLoss: true,
            multipliers: answer.duals,
            level: losses[losses.length - 1],
            at: at.decisions,
          })
        )
          cuts++;
      } else if (answer.status === "infeasible" && answer.certificate) {
        const level = subproblem.shortfallOf(answer.certificate);
        if (this.master.offer({ scenario, isOnLoss: false, multipliers: answer.certificate, level, at: at.decisions }))
          cuts++;
      } else return undefined;
    }
    if (points.length < scenarios.length) return cuts;

    const { weights } = assessRisk(
      losses,
      scenarios.map(({ probability }) => probability),
      "minimize",
      risk,
    );
    const loss = weights.reduce((total, weight, scenario) => total + weight * losses[scenario], 0);
    if (!(this.incumbent && this.incumbent.loss < loss)) this.incumbent = { ...at, loss, points };
    return cuts;
  }

  private proven({ points }: Incumbent, multipliers: Float64Array): Claim {
    const sign = senseSign(this.whole.problem);
    const duals = this.master.expanded(multipliers, this.whole).map((dual) => sign * dual);
    return { ...this.effort(), status: "optimal", values: joinScenarios(this.twoStage, this.whole, points), duals };
  }

  private stopped(): Claim {
    const values = this.incumbent && joinScenarios(this.twoStage, this.whole, this.incumbent.points);
    return { ...this.effort(), status: "stopped", bound: senseSign(this.whole.problem) * this.bound, values };
  }

  private counted<Answer extends Effort>(answer: Answer): Answer {
    this.iterations += answer.iterations;
    return answer;
  }

  private effort() {
    return { method: "benders", iterations: this.iterations };
  }
}

function between(inner: Point, outer: Point, step: number): Point {
  const mixed = (from: Float64Array, to: Float64Array) => from.map((value, at) => value + step * (to[at] - value));
  return { first: mixed(inner.first, outer.first), decisions: mixed(inner.decisions, outer.decisions) };
}
