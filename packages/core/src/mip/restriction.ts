import { picked } from "../linalg/lists.js";
import { Entries } from "../linalg/matrix.js";
import type { Problem } from "../model/problem.js";
import { rowProduct } from "../proof/products.js";
import type { Program } from "./program.js";

/** How a problem of its own is to be searched. */
export interface PartLimits {
  readonly gap: number;
  /** In the units of `Outcome.work`. */
  readonly mostWork: number;
  /** As in `Task`. */
  readonly nesting: number;
  /** A solution to beat. */
  readonly start?: Float64Array;
}

export interface PartOutcome {
  /** The best solution, if there is one. */
  readonly values: Float64Array | undefined;
  readonly objective: number;
  readonly bound: number;
  readonly end: "finished" | "interrupted" | "unbounded";
  readonly work: number;
}

/** Searches a problem that has variables, an incumbent and a bound of its own. */
export type PartSolver = (part: Problem, limits: PartLimits) => PartOutcome;

/**
 * A point that meets a program's rows, and the problems that are left when only a few variables may leave it. Making
 * one, and taking over its solution, costs time in proportion to its own size, not the program's.
 */
export class Restriction {
  readonly values: Float64Array;
  private readonly activity: Float64Array;
  /** By row: its place in the part that is being made, or -1. */
  private readonly place: Int32Array;

  /** Without a point, the other variables put nothing into the rows. */
  constructor(
    private readonly program: Program,
    point?: Float64Array,
  ) {
    const { costs, rowLower, rowUpper } = program;
    this.values = point?.slice() ?? new Float64Array(costs.length);
    // A row that the point misses within the tolerance may go on missing it by as much.
    const withinLimits = (sum: number, row: number) => Math.max(rowLower[row], Math.min(sum, rowUpper[row]));
    this.activity = point ? rowProduct(program, point).sum.map(withinLimits) : new Float64Array(rowLower.length);
    this.place = new Int32Array(program.matrix.rows).fill(-1);
  }

  /** Its objective counts these variables only. */
  problemOver(variables: ArrayLike<number>): Problem & { readonly integer: Uint8Array } {
    const { program, values, activity, place } = this;
    const { start, index, value } = program.matrix;
    const entries = new Entries();
    const rows: number[] = [];
    /** By row of the part: what the other variables put into it. */
    const rest: number[] = [];
    for (let at = 0; at < variables.length; at++) {
      const variable = variables[at];
      for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
        const row = index[entry];
        if (place[row] < 0) {
          place[row] = rows.push(row) - 1;
          rest.push(activity[row]);
        }
        rest[place[row]] -= value[entry] * values[variable];
        entries.add(place[row], at, value[entry]);
      }
    }
    for (const row of rows) place[row] = -1;
    return {
      sense: "minimize",
      offset: 0,
      costs: picked(program.costs, variables),
      lower: picked(program.lower, variables),
      upper: picked(program.upper, variables),
      integer: picked(program.integer, variables),
      matrix: entries.matrix(rows.length, variables.length),
      rowLower: picked(program.rowLower, rows).map((limit, row) => limit - rest[row]),
      rowUpper: picked(program.rowUpper, rows).map((limit, row) => limit - rest[row]),
    };
  }

  /** Moves the point to a solution of the problem over these variables. */
  adopt(variables: ArrayLike<number>, solution: Float64Array): void {
    const { values, activity } = this;
    const { start, index, value } = this.program.matrix;
    for (let at = 0; at < variables.length; at++) {
      const variable = variables[at];
      const step = solution[at] - values[variable];
      values[variable] = solution[at];
      for (let entry = start[variable]; entry < start[variable + 1]; entry++)
        activity[index[entry]] += step * value[entry];
    }
  }
}
