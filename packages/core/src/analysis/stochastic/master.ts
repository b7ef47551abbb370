// The master problem of Benders decomposition: the first-stage decisions z, a θ for each scenario's loss, the risk over
// those, and the cuts. It keeps the first scenario whole (Crainic, Hewitt, Maggioni and Rei, 2021), which bounds z and
// spares most feasibility cuts. Both z and θ are measured from their first values, since a cut that is the small
// difference of large numbers cannot be met to the tolerance.

import { solveChecked } from "../../driver/checked.js";
import type { SparseRow } from "../../linalg/matrix.js";
import { BASIC, type Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { Extension } from "../../model/extension.js";
import type { Problem } from "../../model/problem.js";
import type { Solution, SolvedPlan } from "../../model/solution.js";
import { asMinimum, withoutCosts } from "../../model/variations.js";
import { objectiveOf } from "../../proof/products.js";
import { BENDERS_SLOPE_NOISE, BENDERS_VIOLATION } from "../../tolerances.js";
import type { DeterministicEquivalent, TwoStageProblem } from "./two-stage.js";

/** A solution of the first scenario, and the decisions that it takes. */
export interface Point {
  readonly first: Float64Array;
  readonly decisions: Float64Array;
}

/** level + slopes·(z − at) ≤ the scenario's θ, or for a feasibility cut ≤ 0. */
export interface Cut {
  readonly scenario: number;
  readonly isOnLoss: boolean;
  /** On the scenario's rows, and then on those that hold its decisions. The latter are the slopes. */
  readonly multipliers: Float64Array;
  readonly level: number;
  readonly at: Float64Array;
}

interface PooledCut extends Cut {
  readonly row: SparseRow;
  /** Its row's status in the last basis, and for how many solves in a row that has been basic. */
  status: number;
  age: number;
}

/** A cut that has been slack in so many solves is dropped, which keeps the master problem near its first size. */
const MOST_AGE = 8;

export class Master {
  private readonly first: Problem;
  /** Without the cuts. Its limits change in place, as the origins are set. */
  private base: Problem;
  private readonly decisionAt: number;
  private readonly lossAt: number;
  private readonly riskRowAt: number;
  private origin?: Float64Array;
  /** By scenario. A θ is held at 0 until its first cut sets its origin. */
  private readonly lossOrigins: (number | undefined)[];
  private cuts: PooledCut[] = [];
  /** Those that the last solve had. */
  private solved: readonly PooledCut[] = [];
  private last?: SolvedPlan;

  constructor(private readonly twoStage: TwoStageProblem) {
    const { scenarios, risk } = twoStage;
    const { problem, firstStage } = scenarios[0];
    const weight = risk?.weight ?? 0;
    this.first = asMinimum(problem);
    this.decisionAt = problem.matrix.columns;
    this.lossAt = this.decisionAt + firstStage.length;
    this.riskRowAt = problem.matrix.rows + firstStage.length + 1;
    this.lossOrigins = scenarios.map(() => undefined);

    const master = new Extension({
      ...withoutCosts(this.first),
      offset: 0,
      variableNames: undefined,
      rowNames: undefined,
    });
    const equation = (terms: readonly (readonly [number, number])[], own: number, constant: number) => {
      const [index, value] = [
        [...terms.map((term) => term[1]), own],
        [...terms.map((term) => term[0]), -1],
      ];
      master.row({ index, value, lower: -constant, upper: -constant });
    };
    for (const { terms, constant } of firstStage) equation(terms, master.variable(), constant);
    for (const { probability } of scenarios) master.variable((1 - weight) * probability);
    equation(
      Array.from(this.first.costs, (cost, variable) => [cost, variable] as const),
      this.lossAt,
      this.first.offset,
    );
    if (risk && weight > 0) {
      const threshold = master.variable(weight);
      for (const [scenario, { probability }] of scenarios.entries()) {
        const excess = master.variable((weight * probability) / risk.tail);
        master.row({
          index: [threshold, excess, this.lossAt + scenario],
          value: [1, 1, -1],
          lower: 0,
          upper: Infinity,
        });
      }
    }
    this.base = master.problem();
    this.base.lower.fill(-Infinity, this.decisionAt, this.lossAt + 1);
    this.base.upper.fill(0, this.lossAt + 1, this.lossAt + scenarios.length);
    if (weight > 0) this.base.lower[this.lossAt + scenarios.length] = -Infinity;
  }

  solve(deadline: Deadline): Solution {
    const master = new Extension(this.base);
    for (const { row } of this.cuts) master.row(row);
    const rows = this.base.matrix.rows;
    const basis: Basis | undefined = this.last?.basis && {
      variables: this.last.basis.variables,
      rows: Uint8Array.from([...this.last.basis.rows.subarray(0, rows), ...this.cuts.map(({ status }) => status)]),
    };
    // Before any cut, the first scenario's own optimum is a better guess than what its weight alone would give.
    const problem = this.last ? master.problem() : { ...this.base, costs: this.base.costs.with(this.lossAt, 1) };
    const optimum = solveChecked(problem, { ...deadline.limits(), basis });
    this.solved = this.cuts;
    if (optimum.status !== "optimal") return optimum;

    for (const [place, cut] of this.cuts.entries()) {
      cut.status = optimum.basis?.rows[rows + place] ?? BASIC;
      cut.age = cut.status === BASIC && optimum.duals[rows + place] === 0 ? cut.age + 1 : 0;
    }
    // While the bound stands still, dropping a cut could make the method cycle.
    const hasRisen = this.last !== undefined && optimum.objective > this.last.objective;
    this.cuts = this.cuts.filter(({ age }) => !hasRisen || age < MOST_AGE);
    this.last = this.origin ? optimum : this.centredOn(optimum);
    return this.last;
  }

  private centredOn(optimum: SolvedPlan): SolvedPlan {
    const { rowLower, rowUpper } = this.base;
    this.origin = optimum.values.slice(this.decisionAt, this.lossAt);
    for (const [decision, value] of this.origin.entries()) {
      const row = this.first.matrix.rows + decision;
      rowLower[row] = rowUpper[row] += value;
    }
    return { ...optimum, values: optimum.values.slice().fill(0, this.decisionAt, this.lossAt) };
  }

  boundsEveryLoss(): boolean {
    return (
      this.solved.length > 0 && this.lossOrigins.every((origin, scenario) => scenario === 0 || origin !== undefined)
    );
  }

  pointAt(values: Float64Array): Point {
    const decisions = values.slice(this.decisionAt, this.lossAt).map((value, at) => value + (this.origin?.[at] ?? 0));
    return { first: values.slice(0, this.decisionAt), decisions };
  }

  lossOfFirst({ first }: Point): number {
    return objectiveOf(this.first, first);
  }

  /** Takes the cut if the last optimum violates it, and says whether it did. */
  offer(cut: Cut): boolean {
    const { scenario, isOnLoss, multipliers, level, at } = cut;
    const isFirst = isOnLoss && this.lossOrigins[scenario] === undefined;
    if (isFirst) this.release(scenario, level);
    const slopes = multipliers.subarray(multipliers.length - at.length);
    const noise = BENDERS_SLOPE_NOISE * slopes.reduce((most, slope) => Math.max(most, Math.abs(slope)), 0);
    const [index, value]: number[][] = isOnLoss ? [[this.lossAt + scenario], [1]] : [[], []];
    let lower = level - (isOnLoss ? (this.lossOrigins[scenario] ?? 0) : 0);
    for (const [decision, slope] of slopes.entries()) {
      if (Math.abs(slope) <= noise) continue;
      index.push(this.decisionAt + decision);
      value.push(-slope);
      lower -= slope * (at[decision] - (this.origin?.[decision] ?? 0));
    }
    const activity = index.reduce(
      (total, variable, entry) => total + value[entry] * (this.last?.values[variable] ?? 0),
      0,
    );
    if (isOnLoss && !isFirst && lower - activity <= BENDERS_VIOLATION * Math.abs(level)) return false;
    this.cuts.push({ ...cut, row: { index, value, lower, upper: Infinity }, status: BASIC, age: 0 });
    return true;
  }

  private release(scenario: number, origin: number): void {
    const { lower, upper, costs, rowLower, offset } = this.base;
    const loss = this.lossAt + scenario;
    this.lossOrigins[scenario] = origin;
    [lower[loss], upper[loss]] = [-Infinity, Infinity];
    if (this.twoStage.risk?.weight) rowLower[this.riskRowAt + scenario] = origin;
    this.base = { ...this.base, offset: offset + costs[loss] * origin };
  }

  /** Multipliers on the rows of the last solve, as multipliers on those of the deterministic equivalent. */
  expanded(own: Float64Array, { rowAt, problem }: DeterministicEquivalent): Float64Array {
    const count = this.twoStage.scenarios.length;
    const ties = this.lossAt - this.decisionAt;
    const all = new Float64Array(problem.matrix.rows);
    all.set(own.subarray(0, rowAt[1]));
    all.set(own.subarray(this.riskRowAt, this.base.matrix.rows), rowAt[count] + (count - 1) * ties);
    for (const [place, { scenario, multipliers }] of this.solved.entries()) {
      const weight = own[this.base.matrix.rows + place];
      if (weight === 0) continue;
      const rows = rowAt[scenario + 1] - rowAt[scenario];
      const tieAt = rowAt[count] + (scenario - 1) * ties - rows;
      for (const [row, multiplier] of multipliers.entries())
        all[(row < rows ? rowAt[scenario] : tieAt) + row] += weight * multiplier;
    }
    return all;
  }
}
