import type { SparseRow } from "../../linalg/matrix.js";
import { BASIC, type Basis } from "../../model/basis.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { FACTOR_THRESHOLD_CAREFUL, SIMPLEX_FEASIBILITY } from "../../tolerances.js";
import { loadBasis } from "./basis.js";
import { editedState } from "./edit-rows.js";
import { computationalFormOf } from "./form.js";
import type { LpLimits, LpStatus, SimplexLimits } from "./limits.js";
import { Simplex, type SimplexMethod } from "./simplex.js";
import { Snapshot } from "./snapshot.js";
import { SimplexState } from "./state.js";
import { StateReader } from "./state-reader.js";

export type { LpLimits, LpStatus } from "./limits.js";

interface EngineOptions {
  /** Give up speed for accuracy. */
  readonly careful?: boolean;
  /** Default true. */
  readonly scale?: boolean;
}

const MOST_REPAIRS = 50;

/**
 * A linear program that is changed and solved again many times, each time from the basis and factors of the last.
 * Bounds and cutoffs go in with the units, sense and indices in which `VertexReader` gives them out.
 */
export class LpEngine extends StateReader {
  private simplex: Simplex;
  private snapshot: Snapshot | undefined;
  private readonly careful: boolean;
  /** How many variables have a lower bound above their upper. */
  private crossed = 0;
  private cold = true;

  constructor(problem: Problem, { careful = false, scale = true }: EngineOptions = {}) {
    super(new SimplexState(computationalFormOf(problem, scale)), senseSign(problem) * problem.offset);
    this.simplex = new Simplex(this.state);
    this.careful = careful;
    this.countCrossed();
  }

  /** The method that the latest solve began with. */
  get method(): "primal" | "dual" {
    return this.simplex.method;
  }

  setBounds(index: number, lower: number, upper: number): void {
    const { state } = this;
    const { form } = state;
    const wasFixed = form.lower[index] >= form.upper[index];
    this.crossed += +(lower > upper) - +(form.lower[index] > form.upper[index]);
    state.lower[index] = form.lower[index] = lower / form.unit[index];
    state.upper[index] = form.upper[index] = upper / form.unit[index];
    state.invalidateValues();
    if (state.status[index] === BASIC) return;
    if (!wasFixed || !state.hasFreshDuals()) state.rest(index, state.status[index]);
    else state.restByReducedCost(index);
  }

  /** The cost is as minimised. The basis and its factors stay, but what `save` remembered is forgotten. */
  setCost(variable: number, cost: number): void {
    const { state } = this;
    const { form } = state;
    state.cost[variable] = form.cost[variable] = (cost * form.unit[variable]) / form.costUnit;
    state.invalidateDuals();
    this.snapshot = undefined;
  }

  /** A solve that resumes takes the primal simplex if the basis is feasible, and otherwise the dual. */
  solve(limits: LpLimits, method: SimplexMethod = "auto"): LpStatus {
    const { state, cold } = this;
    if (this.crossed > 0) {
      state.farkas.clear();
      return "infeasible";
    }
    state.primalTolerance = state.dualTolerance = this.careful ? SIMPLEX_FEASIBILITY / 100 : SIMPLEX_FEASIBILITY;
    if (this.careful) state.factors.threshold = FACTOR_THRESHOLD_CAREFUL;
    this.cold = false;
    return this.simplex.run(this.budget(limits), method, cold);
  }

  budget({
    deadline,
    iterations = Infinity,
    cutoff = Infinity,
    priceError = SIMPLEX_FEASIBILITY,
    givesWay,
  }: LpLimits): SimplexLimits {
    const { state } = this;
    return {
      deadline,
      lastIteration: state.iterations + iterations,
      lastRepair: state.repairs + MOST_REPAIRS,
      cutoff: (cutoff - this.offset) / state.form.costUnit,
      priceError,
      givesWay,
    };
  }

  /** Rows that the basis does not cover are basic. One that is singular or of the wrong size is repaired. */
  setBasis(basis: Basis): void {
    loadBasis(this.state, basis);
    this.cold = false;
  }

  /** Remembers the basis, its factors and the bounds, until the next `save` or change of rows. */
  save(): void {
    this.snapshot ??= new Snapshot(this.state);
    this.snapshot.save();
  }

  restore(): void {
    this.snapshot?.restore();
    if (this.crossed > 0) this.countCrossed();
  }

  /** Appends rows, which are basic. This copies the matrix, so add many at once. */
  addRows(rows: readonly SparseRow[]): void {
    this.replaceRows([], rows);
  }

  /** Also drops each row i for which `remove[i]` is not 0. The others keep their order. */
  replaceRows(remove: ArrayLike<number>, added: readonly SparseRow[]): void {
    const kept = [...this.state.basic.keys()].filter((row) => !remove[row]);
    if (kept.length === this.rows && added.length === 0) return;
    this.state = editedState(this.state, kept, added);
    this.simplex = new Simplex(this.state);
    this.snapshot = undefined;
    this.countCrossed();
  }

  private countCrossed(): void {
    const { lower, upper } = this.state;
    this.crossed = 0;
    for (let column = 0; column < lower.length; column++) this.crossed += +(lower[column] > upper[column]);
  }
}
