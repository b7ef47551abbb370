import { analyseKkt, analysisWork, type KktAnalysis } from "../../linalg/cholesky/analysis.js";
import { dotColumn } from "../../linalg/kernels.js";
import type { Deadline } from "../../model/deadline.js";
import { INTERIOR_GAP, INTERIOR_USABLE } from "../../tolerances.js";
import type { ComputationalForm } from "../simplex/form.js";
import { Barrier } from "./barrier.js";
import { crossover, type InteriorPoint, type Vertex } from "./crossover.js";
import type { Newton } from "./newton.js";
import { Progress } from "./progress.js";
import { type StandardForm, standardFormOf } from "./standard-form.js";

/** Linear programs take from 10 to 60 iterations, and crossover about as long as a few. */
const USUAL_ITERATIONS = 30;
/** An iteration's work in the simplex's units: for each unit of `KktAnalysis.work`, entry, column and row. */
const FACTOR_WORK = 0.55;
const ENTRY_WORK = 7;
const COLUMN_WORK = 25;
const ROW_WORK = 120;
/** Before the factors are ordered, an iteration is taken for this many times its work without them. */
const UNKNOWN_FILL = 1.8;
/** Ordering them takes as long as so many such iterations, besides `analysisWork`. */
const SET_UP_ITERATIONS = 2.5;

/** A linear program's optimal basis by the interior-point method and crossover, and what it takes to find. */
export class InteriorMethod {
  private prepared: { readonly standard: StandardForm; readonly analysisWork: number } | undefined;
  /** Null if the factors are too large, or the deadline passed. */
  private analysis: KktAnalysis | null | undefined;

  constructor(private readonly form: ComputationalForm) {}

  /**
   * Whether `findVertex` is likely to take less than `work`, in the simplex's units. Ordering the factors to find out may
   * be in vain, so it waits until the simplex has `spent` half as much.
   */
  takesLessThan(work: number, spent: number, deadline: Deadline): boolean {
    const { rows, columns, start } = this.form.matrix;
    const vectorWork = ENTRY_WORK * start[columns] + COLUMN_WORK * columns + ROW_WORK * rows;
    if (this.analysis === undefined) {
      const guess = USUAL_ITERATIONS * UNKNOWN_FILL * vectorWork;
      if (work < guess) return false;
      const ordering = this.prepare().analysisWork + SET_UP_ITERATIONS * vectorWork;
      if (work < guess + ordering || 2 * spent < ordering) return false;
    }
    return USUAL_ITERATIONS * (vectorWork + FACTOR_WORK * (this.analyse(deadline)?.work ?? Infinity)) < work;
  }

  /** There is none if the deadline passed or the method did not converge, as it cannot without an optimum. */
  findVertex(deadline: Deadline): { readonly vertex?: Vertex; readonly iterations: number } {
    const analysis = this.analyse(deadline);
    if (!analysis) return { iterations: 0 };
    const barrier = new Barrier(this.prepare().standard, analysis, deadline);
    const progress = new Progress(barrier, (objective) => 1 + Math.abs(objective));
    const isInTime = progress.iterateTo(INTERIOR_GAP, deadline);
    if (!isInTime || progress.error > INTERIOR_USABLE) return { iterations: barrier.iterations };
    const vertex = crossover(this.form, pointIn(this.form, barrier.newton), deadline);
    return { vertex, iterations: barrier.iterations + (vertex?.pivots ?? 0) };
  }

  private prepare() {
    if (this.prepared) return this.prepared;
    const standard = standardFormOf(this.form);
    this.prepared = { standard, analysisWork: analysisWork(standard.matrix, standard.crossTerms) };
    return this.prepared;
  }

  private analyse(deadline: Deadline): KktAnalysis | null {
    const { matrix, crossTerms } = this.prepare().standard;
    if (this.analysis === undefined) this.analysis = analyseKkt(matrix, crossTerms, deadline) ?? null;
    return this.analysis;
  }
}

function pointIn(form: ComputationalForm, { form: { source }, iterate }: Newton): InteriorPoint {
  const { xy, slack, dual } = iterate.point;
  const { bounds, variables } = iterate;
  const value = form.lower.slice();
  const reducedCost = new Float64Array(value.length);
  const freedom = new Float64Array(value.length);
  const duals = xy.subarray(variables);
  for (let column = 0; column < value.length; column++) {
    if (form.lower[column] < form.upper[column]) freedom[column] = Infinity;
    else reducedCost[column] = form.cost[column] - dotColumn(form.matrix, column, duals);
  }
  for (let variable = 0; variable < variables; variable++) {
    const column = source[variable];
    value[column] = Math.min(Math.max(xy[variable], form.lower[column]), form.upper[column]);
  }
  for (let bound = 0; bound < bounds.count; bound++) {
    const column = source[bounds.variable[bound]];
    const ratio = slack[bound] / dual[bound];
    if (ratio >= freedom[column]) continue;
    freedom[column] = ratio;
    reducedCost[column] = bounds.sign[bound] * dual[bound];
    if (ratio <= 1) value[column] = bounds.limit[bound];
  }
  return { value, reducedCost, freedom };
}
