// Variables that belong together, found by a breadth-first walk from one of them through the rows that they share.
// The walk prefers variables that the solution uses, since it is by giving those up that anything can change.

import { bucketStarts } from "../../linalg/matrix.js";
import type { Dice } from "../numbers.js";
import type { Program } from "../program.js";

/** One row brings in at most this share of the integers that are wanted, so that several rows are reached. */
const ROW_SHARE = 0.25;
/** The walk ends at so many variables for each integer that is wanted. */
const VARIABLES_PER_INTEGER = 30;

export class Vicinity {
  /** The variables in the order of their groups, and by variable the run of them that its group has. */
  private readonly members: Int32Array;
  private readonly groupOf: Int32Array;
  private readonly groupStart: Int32Array;

  /** A variable that has a group is only ever taken with all of it. */
  constructor(
    private readonly program: Program,
    private readonly dice: Dice,
  ) {
    const { groups = [], costs } = program;
    const numbers = new Map<number, number>();
    let count = 0;
    this.groupOf = new Int32Array(costs.length).map((_, variable) => {
      const group = groups[variable];
      if (!(group >= 0)) return count++;
      if (!numbers.has(group)) numbers.set(group, count++);
      return numbers.get(group) as number;
    });
    this.groupStart = bucketStarts(this.groupOf, costs.length, count);
    this.members = new Int32Array(costs.length);
    const next = this.groupStart.slice();
    for (let variable = 0; variable < costs.length; variable++) this.members[next[this.groupOf[variable]]++] = variable;
  }

  /** About `wanted` integers and the continuous variables between them, the nearest first. */
  walk(isUsed: (variable: number) => boolean, wanted: number): number[] {
    const { program, dice, groupOf, groupStart } = this;
    const { matrix, byRow, integer, integers } = program;
    const found: number[] = [];
    const takenGroups = new Set<number>();
    const seenRows = new Set<number>();
    /** The rows to visit: those of used variables, and those of the others. */
    const queues: [number[], number[]] = [[], []];
    const heads = [0, 0];
    let count = 0;
    const isFull = () => count >= wanted || found.length >= VARIABLES_PER_INTEGER * wanted;
    const take = (reached: number) => {
      const group = groupOf[reached];
      if (takenGroups.has(group)) return;
      takenGroups.add(group);
      for (const variable of this.members.subarray(groupStart[group], groupStart[group + 1])) {
        found.push(variable);
        count += integer[variable];
        const queue = queues[isUsed(variable) ? 0 : 1];
        for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++)
          queue.push(matrix.index[entry]);
      }
    };
    const visit = (row: number) => {
      const variables = byRow.index.subarray(byRow.start[row], byRow.start[row + 1]);
      const first = dice.below(variables.length);
      const most = count + Math.max(2, ROW_SHARE * wanted);
      for (const onlyUsed of [true, false])
        for (let at = 0; at < variables.length && count < most && !isFull(); at++) {
          const variable = variables[(first + at) % variables.length];
          if (!onlyUsed || isUsed(variable)) take(variable);
        }
    };

    for (let seeds = 0; !isFull() && seeds < wanted; ) {
      const kind = heads[0] < queues[0].length ? 0 : 1;
      const queue = queues[kind];
      if (heads[kind] === queue.length) {
        take(integers[dice.below(integers.length)]);
        seeds++;
        continue;
      }
      // One of the next few rows, so that no two walks are alike.
      const place = heads[kind] + dice.below(Math.min(8, queue.length - heads[kind]));
      const row = queue[place];
      queue[place] = queue[heads[kind]++];
      if (!seenRows.has(row)) visit(row);
      seenRows.add(row);
    }
    return found;
  }
}
