import { AT_LOWER, AT_UPPER } from "../model/basis.js";
import { type LinkedLists, NONE } from "../queues/linked-lists.js";

/**
 * A solution on its way back, indexed as the original problem and priced as a minimisation. A row that has gone is
 * basic with a dual of 0 until an undo says otherwise. What is fixed and not basic rests on the side that its
 * price presses on.
 */
export interface PostsolvePoint {
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly duals: Float64Array;
  readonly variables: Uint8Array;
  readonly rows: Uint8Array;
}

/**
 * Turns an optimal vertex of the problem after a reduction into one of the problem before it. No value may be read off
 * a status: an integer solution is no vertex, and a row that lent a rounded bound is not at the limit that it names.
 */
export type Undo = (point: PostsolvePoint, stack: PostsolveStack) => void;

export function sidePressedBy(price: number): number {
  return price < 0 ? AT_UPPER : AT_LOWER;
}

/** The status of a quantity that is `factor` times one with the given status. */
export function sideThrough(factor: number, status: number): number {
  return factor < 0 && (status === AT_LOWER || status === AT_UPPER) ? AT_LOWER + AT_UPPER - status : status;
}

/** What it takes to undo the reductions: their steps, and copies of rows and columns as they were. */
export class PostsolveStack {
  readonly steps: Undo[] = [];
  /** Each copy is a run of these two arrays that ends with the index NONE. */
  readonly index: number[] = [];
  readonly value: number[] = [];

  /** Copies a line but for one entry, and returns where the copy begins. */
  save(lines: LinkedLists, across: LinkedLists, values: Float64Array, line: number, except: number): number {
    const { index, value } = this;
    const begin = index.length;
    for (let entry = lines.first[line]; entry !== NONE; entry = lines.next[entry]) {
      if (entry === except) continue;
      index.push(across.of[entry]);
      value.push(values[entry]);
    }
    index.push(NONE);
    value.push(0);
    return begin;
  }

  dot(copy: number, dense: Float64Array): number {
    const { index, value } = this;
    let sum = 0;
    for (let at = copy; index[at] !== NONE; at++) sum += value[at] * dense[index[at]];
    return sum;
  }

  undo(point: PostsolvePoint): void {
    for (let step = this.steps.length - 1; step >= 0; step--) this.steps[step](point, this);
  }
}
