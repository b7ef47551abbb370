import type { Problem } from "../model/problem.js";
import { fromTriplets } from "../sparse/matrix.js";
import { limitAt } from "./requirements.js";

/** Some of a problem's requirements, as a problem without an objective over the rows and variables that they touch. */
export class Subsystem {
  readonly problem: Problem;
  /** The limits of the variables and then of the rows. The problem's own are views of these. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each variable and then each row of the whole problem, its place among those here, or -1. */
  private readonly place: Int32Array;
  private readonly wanted: Uint8Array;

  constructor(
    private readonly whole: Problem,
    givens: readonly number[],
    private readonly optional: readonly number[],
  ) {
    const ids = [...givens, ...optional];
    const { columns, start, index, value } = whole.matrix;
    const place = new Int32Array(columns + whole.matrix.rows).fill(-1);
    const rowPlace = place.subarray(columns);
    const bounded = new Uint8Array(columns);
    let rows = 0;
    for (const id of ids) {
      if (id >> 1 < columns) bounded[id >> 1] = 1;
      else if (place[id >> 1] < 0) place[id >> 1] = rows++;
    }

    const kept: number[] = [];
    const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
    for (let column = 0; column < columns; column++) {
      const before = entries.row.length;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (rowPlace[index[entry]] < 0) continue;
        entries.row.push(rowPlace[index[entry]]);
        entries.column.push(kept.length);
        entries.value.push(value[entry]);
      }
      if (bounded[column] || entries.row.length > before) place[column] = kept.push(column) - 1;
    }
    for (let row = 0; row < rowPlace.length; row++) if (rowPlace[row] >= 0) rowPlace[row] += kept.length;

    const lower = new Float64Array(kept.length + rows).fill(-Infinity);
    const upper = new Float64Array(kept.length + rows).fill(Infinity);
    for (const id of ids) (id & 1 ? upper : lower)[place[id >> 1]] = limitAt(whole, id);
    const { integer } = whole;
    this.place = place;
    this.wanted = new Uint8Array(2 * lower.length);
    this.lower = lower;
    this.upper = upper;
    this.problem = {
      sense: "minimize",
      offset: 0,
      costs: new Float64Array(kept.length),
      integer: integer && Uint8Array.from(kept, (column) => integer[column]),
      matrix: fromTriplets(rows, kept.length, entries),
      lower: lower.subarray(0, kept.length),
      upper: upper.subarray(0, kept.length),
      rowLower: lower.subarray(kept.length),
      rowUpper: upper.subarray(kept.length),
    };
  }

  /** Keeps these of the optional requirements and lifts the others. Returns the places whose limits changed. */
  impose(ids: readonly number[]): number[] {
    const { whole, wanted } = this;
    const changed: number[] = [];
    wanted.fill(0);
    for (const id of ids) wanted[this.local(id)] = 1;
    for (const id of this.optional) {
      const local = this.local(id);
      const limits = id & 1 ? this.upper : this.lower;
      const limit = wanted[local] ? limitAt(whole, id) : id & 1 ? Infinity : -Infinity;
      if (limits[local >> 1] !== limit) changed.push(local >> 1);
      limits[local >> 1] = limit;
    }
    return changed;
  }

  /** The number here of a requirement of the whole problem. */
  local(id: number): number {
    return 2 * this.place[id >> 1] + (id & 1);
  }
}
