// The price of an item between its limits must stay 0, so column·Δy = 0 for each such item. Gaussian elimination
// of these equations leaves Δy = N·t, with one free parameter in t for each degree of degeneracy. On a network the
// parameters are the parts that the arcs between their bounds leave unconnected.

import type { SparseMatrix } from "../../linalg/matrix.js";
import type { Deadline } from "../../model/deadline.js";
import { placesOf } from "../../model/variations.js";
import { largestOf } from "../../proof/products.js";
import { MARGINAL_CANCELLATION } from "../../tolerances.js";
import { type ActiveSet, BETWEEN } from "./active-set.js";

/** Coefficients by parameter. A parameter bears the number of the row whose dual it first stood for. */
export type Combination = Map<number, number>;

/** A pivot may be this much smaller than the largest coefficient, in return for less substitution. */
const PIVOT_SHARE = 0.5;

/** The move of a dual that cannot move, as nearly all end up. It holds no parameter, so nothing changes it. */
const FIXED: Combination = new Map();

export class NullSpaceBasis {
  /** Each dual's move, in the parameters that are still free. Undefined while it is just its own. */
  private readonly moves: (Combination | undefined)[];
  /** The other rows whose move holds each parameter, once there are any. */
  private readonly users: (Set<number> | undefined)[];

  constructor(private readonly matrix: SparseMatrix) {
    this.moves = new Array(matrix.rows);
    this.users = new Array(matrix.rows);
  }

  /** Undefined when time ends first. */
  static of({ matrix, touches }: ActiveSet, deadline: Deadline): NullSpaceBasis | undefined {
    const { columns, start } = matrix;
    const length = (item: number) => (item < columns ? start[item + 1] - start[item] : 1);
    const between = placesOf(touches.map((touch) => +(touch === BETWEEN)));
    const nullSpace = new NullSpaceBasis(matrix);
    // Short columns first, as they cause no fill.
    for (const item of between.sort((a, b) => length(a) - length(b))) {
      if (deadline.passed()) return undefined;
      nullSpace.eliminate(item);
    }
    return nullSpace;
  }

  /** The free parameters. */
  parameters(): number[] {
    return [...this.moves.keys()].filter((row) => !this.moves[row]);
  }

  /** `factor`·column·Δy, in the parameters. Undefined when it is 0, as it nearly always is. */
  project(item: number, factor: number): Combination | undefined {
    const { columns, start, index, value } = this.matrix;
    let projection: Combination | undefined;
    if (item >= columns) projection = this.withMove(projection, item - columns, -factor);
    else
      for (let entry = start[item]; entry < start[item + 1]; entry++)
        projection = this.withMove(projection, index[entry], factor * value[entry]);
    return projection?.size ? projection : undefined;
  }

  /** Adds a multiple of a dual's move to a sum, which is made only when there is something to add. */
  private withMove(sum: Combination | undefined, row: number, factor: number): Combination | undefined {
    const move = this.moves[row];
    if (move?.size === 0) return sum;
    const total = sum ?? new Map();
    if (!move) addTo(total, row, factor);
    else for (const [parameter, coefficient] of move) addTo(total, parameter, factor * coefficient);
    return total;
  }

  private eliminate(item: number): void {
    const equation = this.project(item, 1);
    if (!equation) return;
    const { moves, users } = this;
    const [only] = equation.keys();
    // Nearly every equation just fixes one dual, on which no other depends.
    if (equation.size === 1 && !users[only]) {
      moves[only] = FIXED;
      return;
    }
    const [pivot, pivotCoefficient] = this.choosePivot(equation);
    equation.delete(pivot);
    moves[pivot] = equation.size > 0 ? new Map([[pivot, 1]]) : FIXED;
    for (const row of [pivot, ...(users[pivot] ?? [])]) {
      const move = moves[row] ?? FIXED;
      const factor = -(move.get(pivot) ?? 0) / pivotCoefficient;
      move.delete(pivot);
      for (const [parameter, coefficient] of equation) {
        addTo(move, parameter, factor * coefficient);
        users[parameter] ??= new Set();
        if (move.has(parameter)) users[parameter].add(row);
        else users[parameter].delete(row);
      }
    }
    users[pivot] = undefined;
  }

  /** The least used parameter, which on a network is union by size. */
  private choosePivot(equation: Combination): [parameter: number, coefficient: number] {
    const least = PIVOT_SHARE * largestOf([...equation.values()]);
    const uses = ([parameter, coefficient]: number[]) =>
      Math.abs(coefficient) < least ? Infinity : (this.users[parameter]?.size ?? 0);
    return [...equation].reduce((best, term) => (uses(term) < uses(best) ? term : best));
  }
}

function addTo(combination: Combination, parameter: number, amount: number): void {
  const total = (combination.get(parameter) ?? 0) + amount;
  if (Math.abs(total) > MARGINAL_CANCELLATION * Math.abs(amount)) combination.set(parameter, total);
  else combination.delete(parameter);
}
