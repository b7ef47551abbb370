// Conflict analysis (Achterberg, 2007). A broken inequality is traced to the few changes of bounds that broke it.
// The latest is replaced by its own causes until one alone is left from the last level, and what remains is a nogood.

import { MIP_ROUNDING } from "../../tolerances.js";
import type { Domain } from "./domain.js";
import { opposite, variableOf } from "./sides.js";
import { DECIDED } from "./trail.js";

/** Σ weight·side ≤ limit over the entries from `first` up to `end`, which every wanted solution meets. */
export interface ProofTerms {
  readonly side: Int32Array;
  readonly weight: Float64Array;
  readonly first: number;
  readonly end: number;
  readonly limit: number;
}

export class ConflictAnalysis {
  /** Bounds that were found to hold everywhere, as pairs of side and value, for the next visit to level 0. */
  readonly units: number[] = [];
  /** Places on the trail that together leave no solution. */
  private readonly blamed = new Set<number>();
  private readonly longest: number;

  constructor(private readonly domain: Domain) {
    this.longest = Math.min(100, 10 + 0.1 * domain.program.integers.length);
  }

  /** Learns from the failure that emptied the domain. */
  learnFromPropagation(): void {
    const { culprit, trail, level } = this.domain;
    if (culprit === DECIDED || level === 0) return;
    this.blamed.clear();
    if (this.blameReason(culprit, trail.size, -1, 0)) this.resolve();
  }

  /** Learns from an inequality that the present bounds break. */
  learnFrom(proof: ProofTerms): void {
    if (this.domain.level === 0) return;
    this.blamed.clear();
    if (this.blameTerms(proof, this.domain.trail.size, -1, 0)) this.resolve();
  }

  private resolve(): void {
    const { blamed, domain } = this;
    const { trail, levels, program } = domain;
    let last = -1;
    for (const place of blamed) last = Math.max(last, place);
    const levelStart = levels.findLast((start) => start <= last) ?? 0;
    const earliest = program.integers.length < program.costs.length ? levels[0] : levelStart;
    for (let place = last; place >= earliest; place--) {
      if (!blamed.has(place)) continue;
      const side = trail.side[place];
      const whole = program.integer[variableOf(side)];
      if (whole && (place < levelStart || !this.blamesBetween(levelStart, place))) continue;
      const reason = trail.reason[place];
      // An integer's bound follows as soon as the next whole value below it is ruled out.
      const ruledOut = (whole ? 1 : 0) - trail.after[place];
      if (reason !== DECIDED && this.blameReason(reason, place, opposite(side), ruledOut)) blamed.delete(place);
      else if (!whole) return;
      if (blamed.size > 4 * this.longest) return;
    }
    this.record();
  }

  private blamesBetween(first: number, end: number): boolean {
    for (const place of this.blamed) if (place >= first && place < end) return true;
    return false;
  }

  private record(): void {
    const { trail, nogoods } = this.domain;
    const sides: number[] = [];
    const bounds: number[] = [];
    for (const place of Int32Array.from(this.blamed).sort().reverse()) {
      if (sides.includes(trail.side[place])) continue;
      sides.push(trail.side[place]);
      bounds.push(trail.after[place]);
    }
    if (sides.length > this.longest) return;
    if (sides.length === 1) this.units.push(opposite(sides[0]), 1 - bounds[0]);
    else if (sides.length > 1) nogoods.add(sides, bounds);
  }

  /** Blames the changes before `moment` with which a reason rules out `held` ≥ `value`, or fails if `held` is -1. */
  private blameReason(reason: number, moment: number, held: number, value: number): boolean {
    const { inequalities, nogoods, trail, levels, program } = this.domain;
    if (reason >= 0) {
      const { start, index: side, value: weight } = inequalities.terms;
      const exact = held >= 0 && !program.integer[variableOf(held)];
      const limit = inequalities.limit[reason] + (exact ? 0 : inequalities.tolerance[reason]);
      const terms = { side, weight, first: start[reason], end: start[reason + 1], limit };
      return this.blameTerms(terms, moment, held, value);
    }
    const { sides, bounds } = nogoods.use(reason);
    for (let at = 0; at < sides.length; at++) {
      if (sides[at] === held) continue;
      let place = trail.latest[sides[at]];
      while (place >= 0 && trail.before[place] >= bounds[at]) place = trail.previous[place];
      if (place >= levels[0]) this.blamed.add(place);
    }
    return true;
  }

  private blameTerms(
    { side, weight, first, end, limit }: ProofTerms,
    moment: number,
    held: number,
    value: number,
  ): boolean {
    const { trail, global, levels } = this.domain;
    const suspects: { place: number; gain: number }[] = [];
    let excess = -limit;
    let size = 0;
    for (let entry = first; entry < end; entry++) {
      const own = side[entry];
      let place = own === held ? -1 : trail.latest[own];
      while (place >= moment) place = trail.previous[place];
      const local = place >= levels[0];
      const term = weight[entry] * (own === held ? value : local ? trail.after[place] : global[own]);
      excess += term;
      size += Math.abs(term);
      if (local && !this.blamed.has(place)) suspects.push({ place, gain: term - weight[entry] * global[own] });
    }
    this.domain.work += end - first;
    if (!(excess >= 0)) return false;
    // Changes that the excess can spare are let off, the slightest and latest first.
    excess -= 10 * MIP_ROUNDING * size;
    suspects.sort((a, b) => a.gain - b.gain || b.place - a.place);
    for (const { place, gain } of suspects) {
      if (gain < excess) excess -= gain;
      else this.blamed.add(place);
    }
    return true;
  }
}
