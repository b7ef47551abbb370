// Feasibility jump (Luteberget and Sartor, 2023), a local search that solves no linear program. It lowers
// Σ weight·violation over the rows, one variable at a time: each jumps to the value that mends a broken row. Where no
// jump helps, the broken rows gain weight and the least harmful is made. Once none is broken, the objective joins them as a row that asks for a
// better solution (Lin, Zou and Cai, 2024).

import { Entries, type SparseMatrix, transpose } from "../../linalg/matrix.js";
import { WorkList } from "../../queues/work-list.js";
import { MIP_EPSILON, MIP_FEASIBILITY } from "../../tolerances.js";
import { Dice } from "../numbers.js";
import type { MipSearch } from "../search.js";

/** A step compares the jumps of up to so many variables in each of so many broken rows. */
const SAMPLED_ROWS = 3;
const SAMPLED_VARIABLES = 24;
/** A variable stays where it has jumped to for one to two times so many steps. */
const TENURE = 3;
/** A run that keeps making progress may take so many times its patience. */
const MOST_EXTENSION = 6;
/** The last rows take longest to mend. With this share broken and no solution yet, a run goes on for so many times. */
const NEARLY_MENDED = 0.01;
const LAST_STRETCH = 25;
/** The visit of an entry, in the units of `Outcome.work`. */
const VISIT_WORK = 0.4;
/** A solution must gain this share of the objective on the one before. */
const LEAST_GAIN = 1e-4;

export class FeasibilityJump {
  /** Entries visited, as a measure of effort. */
  private work = 0;
  /** The program's rows and then the objective, each scaled to a mean coefficient of 1. */
  private readonly matrix: SparseMatrix;
  private readonly byRow: SparseMatrix;
  private readonly rowLower: Float64Array;
  private readonly rowUpper: Float64Array;
  private readonly scale: Float64Array;
  private readonly values: Float64Array;
  private readonly activity: Float64Array;
  private readonly weight: Float64Array;
  private readonly broken: number[] = [];
  /** By row: its place among the broken, or -1. */
  private readonly place: Int32Array;
  private readonly restsUntil: Int32Array;
  /** The latest solution, and the variables that have moved since. */
  private readonly solution: Float64Array;
  private readonly moved: WorkList;
  private readonly dice = new Dice();
  private steps = 0;

  constructor(private readonly search: MipSearch) {
    const { byRow, costs, rowLower, rowUpper } = search.program;
    const rows = byRow.columns + 1;
    const entries = new Entries();
    this.scale = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      const own = row < byRow.columns ? byRow.value.subarray(byRow.start[row], byRow.start[row + 1]) : costs;
      this.scale[row] = 1 / meanSize(own);
      if (row < byRow.columns) entries.addColumn(byRow, row, row, this.scale[row]);
      else for (let at = 0; at < costs.length; at++) entries.add(at, row, costs[at] * this.scale[row]);
    }
    this.byRow = entries.matrix(costs.length, rows);
    this.matrix = transpose(this.byRow);
    this.rowLower = this.scale.map((scale, row) => scale * (rowLower[row] ?? -Infinity));
    this.rowUpper = this.scale.map((scale, row) => scale * (rowUpper[row] ?? Infinity));
    this.values = new Float64Array(costs.length);
    this.solution = new Float64Array(costs.length);
    this.moved = new WorkList(costs.length);
    this.restsUntil = new Int32Array(costs.length);
    this.activity = new Float64Array(rows);
    this.weight = new Float64Array(rows).fill(1);
    this.place = new Int32Array(rows).fill(-1);
    for (let row = 0; row < rows; row++) this.review(row);
  }

  /** Moves as near to a point as the bounds and integrality allow. The weights stay. */
  startAt(point: Float64Array): void {
    for (let variable = 0; variable < point.length; variable++) {
      const whole = this.search.program.integer[variable];
      this.move(variable, this.withinBounds(variable, whole ? Math.round(point[variable]) : point[variable]));
    }
  }

  /**
   * Goes on from where it stands, and offers the best solution that it meets. It ends when so many visits of entries
   * have brought neither a solution nor fewer broken rows than ever.
   */
  run(patience: number): void {
    const { search, broken, work } = this;
    let progressAt = work;
    let fewest = Infinity;
    const few = search.task.incumbent.values ? 0 : NEARLY_MENDED * this.weight.length;
    const lastWork = () =>
      fewest > 0 && fewest <= few
        ? work + LAST_STRETCH * patience
        : Math.min(progressAt + patience, work + MOST_EXTENSION * patience);
    this.aimBelow(search.cutoffValue() - search.program.offset);
    while (this.work < lastWork()) {
      if (++this.steps % 64 === 0 && search.monitor.passed()) break;
      if (broken.length < fewest || broken.length === 0) progressAt = this.work;
      fewest = Math.min(fewest, broken.length);
      if (broken.length > 0) this.step();
      else if (!this.keepSolution()) break;
    }
    search.charge((VISIT_WORK * (this.work - work)) / search.size());
    if (fewest === 0) search.offer(this.solution);
  }

  private step(): void {
    const { broken, dice, values, restsUntil } = this;
    const { start, index, value } = this.byRow;
    let best = -Infinity;
    let chosen = -1;
    let target = 0;
    for (let sample = Math.min(SAMPLED_ROWS, broken.length); sample > 0; sample--) {
      const row = broken[dice.below(broken.length)];
      const activity = this.activity[row];
      const need = (activity < this.rowLower[row] ? this.rowLower[row] : this.rowUpper[row]) - activity;
      const length = start[row + 1] - start[row];
      const first = dice.below(length);
      this.work += 10;
      for (let at = 0, tried = 0; at < length && tried < SAMPLED_VARIABLES; at++) {
        const entry = start[row] + ((first + at) % length);
        const variable = index[entry];
        const jump = this.jumpOf(variable, need / value[entry]);
        this.work++;
        if (jump === values[variable] || restsUntil[variable] > this.steps) continue;
        tried++;
        const gain = this.gainOf(variable, jump - values[variable]);
        if (gain <= best) continue;
        best = gain;
        chosen = variable;
        target = jump;
      }
    }
    if (best <= MIP_EPSILON) {
      for (let at = 0; at < broken.length; at++) this.weight[broken[at]]++;
      this.work += broken.length;
    }
    if (chosen < 0) return;
    restsUntil[chosen] = this.steps + TENURE + dice.below(TENURE + 1);
    this.move(chosen, target);
  }

  /** Where a variable lands that should move by `step`: an integer goes at least as far. */
  private jumpOf(variable: number, step: number): number {
    const whole = this.search.program.integer[variable];
    const reach = whole ? Math.sign(step) * Math.ceil(Math.abs(step) - MIP_EPSILON) : step;
    return this.withinBounds(variable, this.values[variable] + reach);
  }

  private withinBounds(variable: number, value: number): number {
    const { lower, upper } = this.search.program;
    return Math.max(lower[variable], Math.min(value, upper[variable]));
  }

  /** How much weighted violation a step removes. */
  private gainOf(variable: number, step: number): number {
    const { activity, rowLower, rowUpper, weight } = this;
    const { start, index, value } = this.matrix;
    let gain = 0;
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
      const row = index[entry];
      const before = activity[row];
      const after = before + step * value[entry];
      const lower = rowLower[row];
      const upper = rowUpper[row];
      if (before > upper) gain += weight[row] * (before - upper);
      else if (before < lower) gain += weight[row] * (lower - before);
      if (after > upper) gain -= weight[row] * (after - upper);
      else if (after < lower) gain -= weight[row] * (lower - after);
    }
    this.work += start[variable + 1] - start[variable];
    return gain;
  }

  private move(variable: number, target: number): void {
    const { start, index, value } = this.matrix;
    const step = target - this.values[variable];
    this.values[variable] = target;
    this.moved.add(variable);
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
      this.activity[index[entry]] += step * value[entry];
      this.review(index[entry]);
    }
  }

  /** Keeps the list of broken rows. */
  private review(row: number): void {
    const { broken, place } = this;
    const excess = Math.max(this.activity[row] - this.rowUpper[row], this.rowLower[row] - this.activity[row]);
    const isBroken = excess > (MIP_FEASIBILITY / 10) * Math.min(1, this.scale[row]);
    if (isBroken === place[row] >= 0) return;
    if (isBroken) place[row] = broken.push(row) - 1;
    else {
      const last = broken[broken.length - 1];
      broken[place[row]] = last;
      place[last] = place[row];
      place[row] = -1;
      broken.pop();
    }
  }

  /** Returns whether there is an objective to improve. */
  private keepSolution(): boolean {
    const { moved, scale } = this;
    while (moved.size > 0) {
      const variable = moved.take();
      this.solution[variable] = this.values[variable];
    }
    const objective = this.activity[scale.length - 1] / scale[scale.length - 1];
    this.aimBelow(objective - LEAST_GAIN * (Math.abs(objective) + 1 / scale[scale.length - 1]));
    return this.byRow.start[scale.length] > this.byRow.start[scale.length - 1] && this.broken.length > 0;
  }

  private aimBelow(objective: number): void {
    const row = this.scale.length - 1;
    this.rowUpper[row] = objective * this.scale[row];
    this.review(row);
  }
}

/** Of the numbers that are not 0, or 1 if there are none. */
function meanSize(numbers: Float64Array): number {
  let sum = 0;
  let count = 0;
  for (let at = 0; at < numbers.length; at++) {
    sum += Math.abs(numbers[at]);
    count += +(numbers[at] !== 0);
  }
  return count > 0 ? sum / count : 1;
}
