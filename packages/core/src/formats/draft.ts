import { Entries } from "../linalg/matrix.js";
import { MAX_ENTRIES, type Problem, type Sense } from "../model/problem.js";
import { FileFaults, quote } from "./file-faults.js";

/** Names are looked up in a Map, which V8 limits to 2^24 keys. */
const MOST_NAMES = 16_000_000;

/** The index under which the objective is known among the rows. */
export const OBJECTIVE = -1;

/** A problem as far as a reader has come, and the faults found on the way. */
export class Draft extends FileFaults {
  name: string | undefined;
  sense: Sense = "minimize";
  offset = 0;
  readonly variables = new Map<string, number>();
  readonly costs: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: number[] = [];
  /** The last line that set a bound of each variable, or 0. */
  readonly boundLine: number[] = [];
  readonly rowNames: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly entries = new Entries();

  /** Finds a variable, or adds it with the bounds 0 and Infinity. */
  variable(name: string): number {
    const known = this.variables.get(name);
    if (known !== undefined) return known;
    const variable = this.limited(this.costs.push(0), MOST_NAMES, "variables");
    this.variables.set(name, variable);
    this.lower.push(0);
    this.upper.push(Infinity);
    this.integer.push(0);
    this.boundLine.push(0);
    return variable;
  }

  addRow(name: string): number {
    this.rowLower.push(-Infinity);
    this.rowUpper.push(Infinity);
    return this.limited(this.rowNames.push(name), MOST_NAMES, "rows");
  }

  addTerm(row: number, column: number, value: number): void {
    if (row === OBJECTIVE) this.costs[column] += value;
    else if (value !== 0) {
      this.entries.add(row, column, value);
      this.limited(this.entries.count, MAX_ENTRIES, "coefficients");
    }
  }

  /** Notes a fault unless some number lies within the limits. */
  checkLimits(kind: "Row" | "Variable", name: string, lower: number, upper: number, line?: number): void {
    if (lower <= upper && lower < Infinity && upper > -Infinity) return;
    this.fault(`${kind} ${quote(name)} must be at least ${lower} and at most ${upper}, which no number is`, line);
  }

  finish(): Problem {
    const { name, sense, offset, costs, lower, upper, integer, rowNames } = this;
    const variableNames = [...this.variables.keys()];
    variableNames.forEach((name, variable) => {
      this.checkLimits("Variable", name, lower[variable], upper[variable], this.boundLine[variable]);
    });
    this.throwIfAny();
    return {
      name,
      sense,
      offset,
      costs: new Float64Array(costs),
      lower: new Float64Array(lower),
      upper: new Float64Array(upper),
      integer: integer.includes(1) ? new Uint8Array(integer) : undefined,
      matrix: this.entries.matrix(rowNames.length, costs.length),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      variableNames,
      rowNames,
    };
  }

  /** The last index of a list that has grown to `length`, unless that is too long. */
  private limited(length: number, most: number, what: string): number {
    return length > most ? this.abandon(`The file has more than ${most} ${what}`) : length - 1;
  }
}
