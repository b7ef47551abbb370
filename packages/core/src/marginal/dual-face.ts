// All the optimal duals of a linear program form a face: y + N·t, for each t at which every price keeps its sign.
// Each item on one limit thus puts a wall, combination·t ≤ room, in the space of the parameters.

import type { Deadline } from "../model/deadline.js";
import { Model, type Row } from "../model/model.js";
import { MARGINAL_CANCELLATION } from "../tolerances.js";
import { type Contacts, ON_LOWER, ON_UPPER } from "./contacts.js";
import { Differences } from "./differences.js";
import type { Combination, Freedom } from "./freedom.js";
import { Probe } from "./probe.js";

interface Wall {
  readonly combination: Combination;
  readonly room: number;
}

export class DualFace {
  private readonly differences: Differences;
  /** The walls that are no differences. A network has none. */
  private readonly slanted: Wall[] = [];
  private readonly answers = new Map<string, number>();
  private program?: { probe: Probe; walls: number; rows: Map<number, Row> };

  constructor(
    { touches, prices }: Contacts,
    private readonly freedom: Freedom,
    private readonly deadline: Deadline,
  ) {
    this.differences = new Differences(freedom.parameters());
    for (let item = 0; item < touches.length; item++) {
      if (touches[item] !== ON_LOWER && touches[item] !== ON_UPPER) continue;
      const combination = freedom.project(item, touches[item] === ON_LOWER ? 1 : -1);
      if (!combination) continue;
      const room = Math.abs(prices[item]);
      const difference = this.differences.read(combination);
      if (difference) this.differences.limit(difference, room);
      else this.slanted.push({ combination, room });
    }
  }

  /** The most that combination·t can be on the face. NaN when time ends first. */
  maximize(combination: Combination): number {
    const difference = this.differences.read(combination);
    if (difference) {
      const { most, at } = this.differences.maximize(difference);
      if (this.slanted.every((wall) => most < Infinity && holds(wall, at))) return most;
    }
    const key = [...combination].join(" ");
    const answer = this.answers.get(key) ?? this.maximizeByProgram(combination);
    this.answers.set(key, answer);
    return answer;
  }

  /** By duality: the cheapest sum of walls that makes up the combination. */
  private maximizeByProgram(combination: Combination): number {
    this.program ??= this.buildProgram();
    const { probe, walls, rows } = this.program;
    return probe.costOf([...combination].map(([parameter, wanted]) => [walls + (rows.get(parameter) ?? 0), wanted]));
  }

  private buildProgram() {
    const model = new Model();
    const rows = new Map(this.freedom.parameters().map((parameter) => [parameter, model.row("parameter", [], 0)]));
    for (const { combination, room } of [...this.differences.limits(), ...this.slanted]) {
      const weight = model.variable("wall", { cost: room });
      for (const [parameter, coefficient] of combination) {
        const row = rows.get(parameter);
        if (row !== undefined) model.addTerm(row, coefficient, weight);
      }
    }
    const problem = model.compile();
    return { probe: new Probe(problem, this.deadline), walls: problem.costs.length, rows };
  }
}

function holds({ combination, room }: Wall, at: (parameter: number) => number): boolean {
  let total = 0;
  for (const [parameter, coefficient] of combination) total += coefficient * at(parameter);
  return total <= room * (1 + MARGINAL_CANCELLATION);
}
