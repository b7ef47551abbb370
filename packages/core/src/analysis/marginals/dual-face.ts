// All the optimal duals of a linear program form a face: y + N·t, for each t at which every price keeps its sign.
// Each item on one limit thus puts a wall, combination·t ≤ room, in the space of the parameters.

import type { Deadline } from "../../model/deadline.js";
import { Model, type Row } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { MARGINAL_CANCELLATION } from "../../tolerances.js";
import { type ActiveSet, ON_LOWER, ON_UPPER } from "./active-set.js";
import { Differences, differenceOf, GROUND, type LinearTerms, type Wall } from "./differences.js";
import type { Combination, NullSpaceBasis } from "./null-space.js";
import { Probe } from "./probe.js";

export class DualFace {
  /** The parameters, numbered from 1 on. */
  private readonly nodes: Map<number, number>;
  private readonly differences: Differences;
  /** The walls that are no differences. A network has none. */
  private readonly slanted: Wall[] = [];
  private readonly answers = new Map<string, number>();
  private program?: Probe;

  constructor(
    { touches, prices }: ActiveSet,
    nullSpace: NullSpaceBasis,
    private readonly deadline: Deadline,
  ) {
    this.nodes = new Map(nullSpace.parameters().map((parameter, place) => [parameter, place + 1]));
    this.differences = new Differences(this.nodes.size + 1);
    for (let item = 0; item < touches.length; item++) {
      if (touches[item] !== ON_LOWER && touches[item] !== ON_UPPER) continue;
      const combination = nullSpace.project(item, touches[item] === ON_LOWER ? 1 : -1);
      if (!combination) continue;
      const terms = this.termsOf(combination);
      const room = Math.abs(prices[item]);
      const difference = differenceOf(terms);
      if (difference) this.differences.limit(difference, room);
      else this.slanted.push({ terms, room });
    }
  }

  /** The most that combination·t can be on the face. NaN when time ends first. */
  maximize(combination: Combination): number {
    const terms = this.termsOf(combination);
    const difference = differenceOf(terms);
    if (difference) {
      const { most, at } = this.differences.maximize(difference);
      if (this.slanted.every((wall) => most < Infinity && holds(wall, at))) return most;
    }
    // By duality, it is the cheapest sum of walls that makes up the combination.
    this.program ??= new Probe(this.sumsOfWalls(), this.deadline);
    const key = terms.join();
    const answer = this.answers.get(key) ?? this.program.costOf("row", terms);
    this.answers.set(key, answer);
    return answer;
  }

  private termsOf(combination: Combination): LinearTerms {
    return [...combination].map(([parameter, coefficient]) => [this.nodes.get(parameter) ?? GROUND, coefficient]);
  }

  /** A variable for each wall, and a row for each node. */
  private sumsOfWalls(): Problem {
    const model = new Model();
    for (let node = 0; node <= this.nodes.size; node++) model.row("node", [], node === GROUND ? {} : 0);
    for (const { terms, room } of [...this.differences.walls(), ...this.slanted]) {
      const weight = model.variable("wall", { cost: room });
      for (const [node, coefficient] of terms) model.addTerm(node as Row, coefficient, weight);
    }
    return model.compile();
  }
}

function holds({ terms, room }: Wall, at: (node: number) => number): boolean {
  let total = 0;
  for (const [node, coefficient] of terms) total += coefficient * at(node);
  return total <= room * (1 + MARGINAL_CANCELLATION);
}
