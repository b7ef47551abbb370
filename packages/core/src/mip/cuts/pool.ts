// Cuts wait here until they are violated, and are forgotten when they have long not been. Each round takes the
// deepest that are not nearly parallel to one already taken (Achterberg, 2007).

import type { SparseVector } from "../../linalg/vector.js";
import { MIP_CUT_DEPTH, MIP_INTEGRALITY } from "../../tolerances.js";
import { sideOf, signOf } from "../domain/sides.js";
import { scatter } from "../numbers.js";
import type { Cut, LpRelaxation } from "../relaxation.js";
import { finishCut } from "./finish.js";

const OLDEST = 12;
const MOST_PARALLEL = 0.5;
/** A round takes no cut whose score is below this share of the best. */
const WEAKEST = 0.05;

export class CutPool {
  private waiting: Cut[] = [];
  /** The fingerprints of the cuts that wait or are in the relaxation. */
  private readonly known = new Set<number>();

  constructor(private readonly relaxation: LpRelaxation) {}

  /** Takes `terms ≤ limit` if it is new, sound and violated. */
  offer(terms: SparseVector, limit: number): void {
    const cut = finishCut(terms, limit, this.relaxation);
    if (!cut || this.scoreOf(cut) === 0) return;
    const fingerprint = fingerprintOf(cut);
    if (!this.known.has(fingerprint)) this.waiting.push(cut);
    this.known.add(fingerprint);
  }

  /** Hands over the cuts that should join the relaxation, and ages the rest. */
  select(most: number, mostEntries: number): Cut[] {
    this.takeBack();
    const scored = this.waiting.map((cut) => ({ cut, score: this.scoreOf(cut) }));
    const violated = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    const chosen: Cut[] = [];
    const directions = new Directions();
    let entries = 0;
    for (const { cut, score } of violated) {
      if (chosen.length >= most || entries > mostEntries || score < WEAKEST * violated[0].score) break;
      if (!directions.admit(cut)) continue;
      chosen.push(cut);
      entries += cut.index.length;
      cut.age = -1;
    }
    this.waiting = this.waiting.filter((cut) => {
      if (++cut.age > OLDEST) this.known.delete(fingerprintOf(cut));
      return cut.age > 0 && cut.age <= OLDEST;
    });
    return chosen;
  }

  /** Cuts leave the relaxation when they are slack, and may go back into it with a saved basis. */
  private takeBack(): void {
    const { retired, cuts } = this.relaxation;
    for (const cut of retired) cut.age = 0;
    const distinct = new Set([...this.waiting, ...retired]);
    for (const cut of cuts) distinct.delete(cut);
    this.waiting = [...distinct];
    retired.clear();
  }

  /** The depth over the variables that are free to mend the violation, lessened for a long cut; 0 if it is slight. */
  private scoreOf({ index, value, upper }: Cut): number {
    const { values, domain } = this.relaxation;
    let violation = -upper;
    for (let at = 0; at < index.length; at++) violation += value[at] * values[index[at]];
    if (violation <= 10 * MIP_INTEGRALITY) return 0;
    let norm = MIP_INTEGRALITY ** 2;
    let active = 1;
    for (let at = 0; at < index.length; at++) {
      const side = sideOf(index[at], value[at]);
      if (signOf(side) * values[index[at]] <= domain.global[side] + MIP_INTEGRALITY) continue;
      norm += value[at] * value[at];
      active++;
    }
    const depth = violation / Math.sqrt(norm);
    return depth > MIP_CUT_DEPTH ? Math.min(depth, 1) / Math.sqrt(active) : 0;
  }
}

/** Cuts as unit vectors, filed by variable so that only those that overlap are compared. */
class Directions {
  /** Pairs of a cut's number and its component. */
  private readonly byVariable = new Map<number, number[]>();
  private readonly cosines: number[] = [];

  /** Files a cut, unless it is nearly parallel to one that is filed. */
  admit({ index, value }: Cut): boolean {
    const { byVariable, cosines } = this;
    const norm = Math.sqrt(value.reduce((sum, coefficient) => sum + coefficient * coefficient, 0));
    cosines.fill(0);
    for (let at = 0; at < index.length; at++) {
      const filed = byVariable.get(index[at]) ?? [];
      for (let pair = 0; pair < filed.length; pair += 2) cosines[filed[pair]] += (filed[pair + 1] * value[at]) / norm;
    }
    if (cosines.some((cosine) => cosine > MOST_PARALLEL)) return false;
    for (let at = 0; at < index.length; at++) {
      const filed = byVariable.get(index[at]) ?? [];
      filed.push(cosines.length, value[at] / norm);
      byVariable.set(index[at], filed);
    }
    cosines.push(0);
    return true;
  }
}

function fingerprintOf({ index, value, upper }: Cut): number {
  let sum = upper;
  for (let at = 0; at < index.length; at++) sum += value[at] * (1 + scatter(index[at]));
  return Math.round(sum * 1e9);
}
