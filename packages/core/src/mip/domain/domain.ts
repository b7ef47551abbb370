// Bound propagation (Savelsbergh, 1994). In Σ weight·side ≤ limit, the slack is what is left with every side at its
// bound, and no side can rise by more than slack / weight. On an integer that is rounded down, which may start more.

import { WorkList } from "../../queues/work-list.js";
import { MIP_EPSILON, MIP_HUGE_BOUND, MIP_ROUNDING } from "../../tolerances.js";
import type { Program } from "../program.js";
import { Activities } from "./activities.js";
import { type Inequalities, inequalitiesOf, OBJECTIVE } from "./inequalities.js";
import { Nogoods } from "./nogoods.js";
import { minus, opposite, plus, variableOf } from "./sides.js";
import { DECIDED, Trail } from "./trail.js";

/** A continuous variable's range must shrink by this share, or rows would trade ever smaller gains without end. */
const WORTHWHILE_SHRINK = 0.2;

/** The bounds of the variables at one point of a search, with all that the rows imply. */
export class Domain {
  /** By side. */
  readonly bound: Float64Array;
  /** By side: the bounds at level 0, which hold for every solution that is still wanted. */
  readonly global: Float64Array;
  readonly inequalities: Inequalities;
  readonly trail: Trail;
  readonly nogoods: Nogoods;
  /** Where on the trail each level above 0 begins. */
  readonly levels: number[] = [];
  /** The integers whose bounds have moved since the relaxation last looked. */
  readonly moved: WorkList;
  /** Whether the bounds leave no solution. `culprit` is then the reason that failed. */
  empty = false;
  culprit = DECIDED;
  /** How many integers have been fixed, and how many of them at level 0. */
  fixed = 0;
  settled = 0;
  /** Entries visited, as a measure of effort. */
  work = 0;
  private readonly activities: Activities;
  private readonly integer: Uint8Array;
  /** How much of the trail the nogoods have seen. */
  private notified = 0;
  private emptyForGood = false;

  constructor(readonly program: Program) {
    const { lower, upper } = program;
    this.bound = new Float64Array(2 * lower.length);
    for (let variable = 0; variable < lower.length; variable++) {
      this.bound[plus(variable)] = lower[variable];
      this.bound[minus(variable)] = -upper[variable];
      if (lower[variable] > upper[variable]) this.fail(DECIDED);
    }
    this.global = this.bound.slice();
    this.integer = program.integer;
    this.inequalities = inequalitiesOf(program);
    this.activities = new Activities(this.inequalities, this.bound);
    this.trail = new Trail(this.bound.length);
    this.moved = new WorkList(lower.length);
    this.nogoods = new Nogoods(this);
  }

  get level(): number {
    return this.levels.length;
  }

  lower(variable: number): number {
    return this.bound[plus(variable)];
  }

  upper(variable: number): number {
    return 0 - this.bound[minus(variable)];
  }

  isFixed(variable: number): boolean {
    return this.bound[plus(variable)] + this.bound[minus(variable)] >= 0;
  }

  setCutoff(cutoff: number): void {
    this.inequalities.limit[OBJECTIVE] = cutoff - this.program.offset;
    this.activities.review(OBJECTIVE);
  }

  /** The whole value within an integer's bounds that is nearest to another. */
  nearest(variable: number, wanted: number): number {
    return Math.max(this.lower(variable), Math.min(Math.round(wanted), this.upper(variable)));
  }

  fix(variable: number, value: number): void {
    this.tighten(plus(variable), value);
    this.tighten(minus(variable), -value);
  }

  open(): void {
    this.levels.push(this.trail.size);
  }

  /** Tightens by a list of pairs of side and value. */
  impose(bounds: readonly number[]): void {
    for (let at = 0; at < bounds.length; at += 2) this.tighten(bounds[at], bounds[at + 1]);
  }

  tighten(side: number, value: number, reason: number = DECIDED): void {
    const { bound } = this;
    const before = bound[side];
    if (value <= before || this.empty) return;
    if (value > -bound[opposite(side)]) {
      this.fail(reason);
      return;
    }
    bound[side] = value;
    if (this.levels.length === 0) this.global[side] = value;
    this.trail.push(side, before, value, reason);
    this.work += this.activities.move(side, before, value, 1);
    if (!this.integer[variableOf(side)]) return;
    this.moved.add(variableOf(side));
    if (this.isFixed(variableOf(side))) this.fixed++;
    if (this.levels.length === 0) this.settled = this.fixed;
  }

  /** Returns whether a solution may still lie within the bounds. */
  propagate(): boolean {
    const { trail, nogoods } = this;
    const { waiting } = this.activities;
    // Integers without bounds can push each other up for ever.
    const longest = trail.size + 2 * this.bound.length + 1000;
    nogoods.admit();
    while (!this.empty && trail.size < longest) {
      if (this.notified < trail.size) nogoods.notify(trail.side[this.notified++]);
      else if (waiting.size > 0) this.propagateRow(waiting.take());
      else break;
    }
    waiting.clear();
    return !this.empty;
  }

  /** Undoes all levels above the one given. */
  backtrack(level: number): void {
    const { trail, bound, levels } = this;
    if (level >= levels.length) return;
    while (trail.size > levels[level]) {
      const place = trail.pop();
      const side = trail.side[place];
      this.activities.move(side, trail.before[place], bound[side], -1);
      if (this.integer[variableOf(side)]) {
        this.moved.add(variableOf(side));
        if (this.isFixed(variableOf(side))) this.fixed--;
      }
      bound[side] = trail.before[place];
    }
    levels.length = level;
    this.notified = Math.min(this.notified, trail.size);
    this.empty = this.emptyForGood;
  }

  fail(reason: number): void {
    this.empty = true;
    this.emptyForGood ||= this.levels.length === 0;
    this.culprit = reason;
  }

  private propagateRow(row: number): void {
    const { bound, integer } = this;
    const { terms, limit, tolerance } = this.inequalities;
    const { index, value } = terms;
    let first = terms.start[row];
    let end = terms.start[row + 1];
    let least = 0;
    let size = 0;
    let unbounded = -1;
    this.work += end - first;
    for (let entry = first; entry < end; entry++) {
      const term = value[entry] * bound[index[entry]];
      if (term > -Infinity) {
        least += term;
        size += Math.abs(term);
      } else if (unbounded < 0) unbounded = entry;
      else return;
    }
    this.activities.least[row] = least;
    let slack = limit[row] - least + MIP_ROUNDING * size;
    const allowance = tolerance[row];
    if (unbounded >= 0) {
      first = unbounded;
      end = unbounded + 1;
    } else if (slack < -allowance) this.fail(row);
    else slack = Math.max(slack, 0);

    for (let entry = first; entry < end && !this.empty; entry++) {
      const side = index[entry];
      const from = unbounded < 0 ? bound[side] : 0;
      const top = -bound[opposite(side)];
      if (value[entry] * (top - from) <= slack) continue;
      const most = from + slack / value[entry];
      if (Math.abs(most) > MIP_HUGE_BOUND) continue;
      if (integer[variableOf(side)])
        this.tighten(opposite(side), -Math.floor(most + allowance / value[entry] + MIP_EPSILON), row);
      else if (isWorthwhile(bound[side], top, most)) this.tighten(opposite(side), -most, row);
    }
  }
}

function isWorthwhile(bottom: number, top: number, newTop: number): boolean {
  if (top === Infinity) return true;
  const range = bottom > -Infinity ? top - bottom : Math.abs(top);
  return top - newTop > Math.max(WORTHWHILE_SHRINK * range, 1e-4);
}
