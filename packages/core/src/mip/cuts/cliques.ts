// Cuts from what literals imply. If a literal lifts a side's bound from g to b, then side ≥ g + (b − g)·literal: an
// implied bound. Literals that exclude each other in pairs sum to at most 1: a clique (Padberg, 1973).

import { SparseVector } from "../../linalg/vector.js";
import { MIP_CUT_DEPTH } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import { type Implications, isBinary, UNKNOWN } from "../domain/implications.js";
import { opposite, signOf, variableOf } from "../domain/sides.js";
import type { FractionalPoint } from "./point.js";
import type { CutPool } from "./pool.js";

/** The graph of exclusions is kept as a square table, over at most so many literals. */
const MOST_LITERALS = 1000;
/** How many literals that are 0 at the point a clique may be widened by. */
const MOST_WIDENING = 20;

export class ImplicationCuts {
  private readonly cut: SparseVector;
  /** By literal: its place among those that are being searched, or -1. */
  private readonly place: Int32Array;
  private readonly votes: Int32Array;

  constructor(
    private readonly domain: Domain,
    private readonly implications: Implications,
    private readonly point: FractionalPoint,
    private readonly pool: CutPool,
  ) {
    this.cut = new SparseVector(point.variables);
    this.place = new Int32Array(2 * point.variables).fill(-1);
    this.votes = new Int32Array(2 * point.variables);
  }

  separate(fractionalLiterals: readonly number[], goOn: () => boolean): void {
    const { distance } = this.point;
    const literals = fractionalLiterals
      .filter((literal) => this.implications.of[literal] !== UNKNOWN && isBinary(this.domain, variableOf(literal)))
      .sort((a, b) => distance[b] - distance[a]);
    for (const literal of literals) this.separateImpliedBounds(literal);
    this.separateCliques(literals.slice(0, MOST_LITERALS), goOn);
  }

  private separateImpliedBounds(literal: number): void {
    const { point, cut } = this;
    const { sides, bounds } = this.implications.of[literal];
    for (let at = 0; at < sides.length; at++) {
      const side = sides[at];
      const lift = bounds[at] - point.bound[side];
      const violation = point.bound[side] + lift * point.distance[literal] - point.at(side);
      if (!(lift > 0 && violation > MIP_CUT_DEPTH) || variableOf(side) === variableOf(literal)) continue;
      cut.clear();
      cut.add(variableOf(side), -signOf(side));
      cut.add(variableOf(literal), lift * signOf(literal));
      this.pool.offer(cut, lift * point.bound[literal] - point.bound[side]);
    }
  }

  /** Grows a clique greedily from each literal that is in no violated one yet. */
  private separateCliques(literals: readonly number[], goOn: () => boolean): void {
    const { distance } = this.point;
    const { length } = literals;
    const excludes = this.exclusionsAmong(literals);
    const covered = new Uint8Array(length);
    for (let seed = 0; seed < length && goOn(); seed++) {
      if (covered[seed]) continue;
      const members = [seed];
      let total = distance[literals[seed]];
      for (let other = 0; other < length; other++) {
        if (!excludes[seed * length + other] || !members.every((member) => excludes[member * length + other])) continue;
        members.push(other);
        total += distance[literals[other]];
      }
      if (total < 1.01) continue;
      for (const member of members) covered[member] = 1;
      this.offerClique(this.widened(members.map((member) => literals[member])));
    }
  }

  private exclusionsAmong(literals: readonly number[]): Uint8Array {
    const { place } = this;
    const { length } = literals;
    const excludes = new Uint8Array(length * length);
    for (let at = 0; at < length; at++) place[literals[at]] = at;
    for (let at = 0; at < length; at++) {
      const { sides } = this.implications.of[literals[at]];
      for (let entry = 0; entry < sides.length; entry++) {
        const other = place[opposite(sides[entry])];
        if (other >= 0 && this.rulesOut(literals[at], entry))
          excludes[at * length + other] = excludes[other * length + at] = 1;
      }
    }
    for (const literal of literals) place[literal] = -1;
    return excludes;
  }

  /** Whether a consequence says no to a literal. Its variable may have had more values when it was found. */
  private rulesOut(literal: number, entry: number): boolean {
    const { sides, bounds } = this.implications.of[literal];
    return bounds[entry] > this.domain.global[sides[entry]];
  }

  /** Adds literals that all members exclude. That cuts no deeper here, but does at the optima that follow. */
  private widened(clique: number[]): number[] {
    const { votes, domain, implications } = this;
    const vote = (literal: number, amount: number) => {
      const { sides } = implications.of[literal];
      for (let entry = 0; entry < sides.length; entry++)
        if (this.rulesOut(literal, entry)) votes[opposite(sides[entry])] += amount;
    };
    const longest = clique.length + MOST_WIDENING;
    const { sides } = implications.of[clique[0]];
    for (const member of clique) vote(member, 1);
    for (let entry = 0; entry < sides.length && clique.length < longest; entry++) {
      const literal = opposite(sides[entry]);
      if (votes[literal] < clique.length || !isBinary(domain, variableOf(literal))) continue;
      if (clique.includes(opposite(literal))) continue;
      implications.learn(literal);
      clique.push(literal);
      vote(literal, 1);
    }
    votes.fill(0);
    return clique;
  }

  private offerClique(clique: readonly number[]): void {
    const { cut, point } = this;
    let limit = 1;
    cut.clear();
    for (const literal of clique) {
      cut.add(variableOf(literal), signOf(literal));
      limit += point.bound[literal];
    }
    this.pool.offer(cut, limit);
  }
}
