import { Entries, type SparseRow } from "../linalg/matrix.js";
import type { Problem } from "./problem.js";

/** A problem that gains variables, rows and entries. Its own come first, and it is left as it is. */
export class Extension {
  readonly entries = new Entries();
  private readonly costs: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];

  constructor(private readonly base: Problem) {
    for (let column = 0; column < base.costs.length; column++) this.entries.addColumn(base.matrix, column);
  }

  /** Adds a variable from 0 up, and returns its place. */
  variable(cost = 0): number {
    return this.base.costs.length + this.costs.push(cost) - 1;
  }

  row({ index, value, lower, upper }: SparseRow): void {
    const row = this.base.rowLower.length + this.rowLower.length;
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    for (let entry = 0; entry < index.length; entry++) this.entries.add(row, index[entry], value[entry]);
  }

  /** The problem as it stands, or the same additions to a variation of it in its costs, limits or integers. */
  problem(variation = this.base): Problem {
    const costs = joined(variation.costs, this.costs);
    const rowLower = joined(variation.rowLower, this.rowLower);
    const zeros = new Float64Array(this.costs.length);
    return {
      ...variation,
      costs,
      lower: joined(variation.lower, zeros),
      upper: joined(variation.upper, zeros).fill(Infinity, variation.upper.length),
      integer: variation.integer && new Uint8Array(joined(variation.integer, zeros)),
      matrix: this.entries.matrix(rowLower.length, costs.length),
      rowLower,
      rowUpper: joined(variation.rowUpper, this.rowUpper),
    };
  }
}

export function joined(first: ArrayLike<number>, second: ArrayLike<number>): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
