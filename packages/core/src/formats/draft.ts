import { type Fault, InputError } from "../model/input-error.js";
import type { Problem, Sense } from "../model/problem.js";
import { MAX_DIMENSION, MAX_ENTRIES } from "../model/size-limit.js";
import { fromTriplets } from "../sparse/matrix.js";

/** A file with more faults than this is probably not in the format at all. */
const MOST_FAULTS = 20;
const LONGEST_QUOTE = 60;
/** Names are looked up in a Map, which V8 limits to 2^24 keys. */
const MOST_NAMES = Math.min(MAX_DIMENSION, 16_000_000);

/** A word of the file, made safe and short for a message. */
export function quote(word: string): string {
  return JSON.stringify(word.length > LONGEST_QUOTE ? `${word.slice(0, LONGEST_QUOTE)}…` : word);
}

/** A problem as far as a reader has come, and the faults found on the way. */
export class Draft {
  name: string | undefined;
  sense: Sense = "minimize";
  offset = 0;
  /** The line that is being read, from 1. */
  line = 0;
  readonly variables = new Map<string, number>();
  readonly variableNames: string[] = [];
  readonly costs: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: number[] = [];
  /** The last line that set a bound of each variable, or 0. */
  readonly boundLine: number[] = [];
  readonly rowNames: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  private readonly faults: Fault[] = [];

  /** Finds a variable, or adds it with the bounds 0 and Infinity. */
  variable(name: string): number {
    const known = this.variables.get(name);
    if (known !== undefined) return known;
    const variable = this.costs.length;
    if (variable >= MOST_NAMES) this.abandon(`The file has more than ${MOST_NAMES} variables`);
    this.variables.set(name, variable);
    this.variableNames.push(name);
    this.costs.push(0);
    this.lower.push(0);
    this.upper.push(Infinity);
    this.integer.push(0);
    this.boundLine.push(0);
    return variable;
  }

  addRow(name: string): number {
    if (this.rowNames.length >= MOST_NAMES) this.abandon(`The file has more than ${MOST_NAMES} rows`);
    this.rowLower.push(-Infinity);
    this.rowUpper.push(Infinity);
    return this.rowNames.push(name) - 1;
  }

  addEntry(row: number, column: number, value: number): void {
    if (value === 0) return;
    if (this.entries.row.length >= MAX_ENTRIES) this.abandon(`The file has more than ${MAX_ENTRIES} coefficients`);
    this.entries.row.push(row);
    this.entries.column.push(column);
    this.entries.value.push(value);
  }

  /** Joins the last row to the one before it, if it has the same entries and only adds an upper limit. */
  joinLastRows(): void {
    const { rowLower, rowUpper } = this;
    const { row, column, value } = this.entries;
    const last = rowLower.length - 1;
    if (rowLower[last] > -Infinity || rowUpper[last - 1] < Infinity || rowLower[last - 1] > rowUpper[last]) return;
    let middle = row.length;
    while (row[middle - 1] === last) middle--;
    const length = row.length - middle;
    if (row[middle - length - 1] === last - 1) return;
    for (let at = middle - length; at < middle; at++)
      if (row[at] !== last - 1 || column[at] !== column[at + length] || value[at] !== value[at + length]) return;
    rowUpper[last - 1] = rowUpper[last];
    row.length = column.length = value.length = middle;
    rowLower.length = rowUpper.length = this.rowNames.length = last;
  }

  /** Notes a fault, after which reading goes on. */
  fault(message: string, line = this.line): void {
    if (this.faults.length >= MOST_FAULTS) this.abandon(`Reading stopped after ${MOST_FAULTS} faults`, line);
    this.faults.push({ message, line });
  }

  /** Ends with a fault after which the rest of the file cannot be understood. */
  abandon(message: string, line = this.line): never {
    throw new InputError([...this.faults, { message, line }]);
  }

  /** Notes a fault unless some number lies within the limits. */
  checkLimits(kind: "Row" | "Variable", name: string, lower: number, upper: number, line: number): void {
    if (lower <= upper && lower < Infinity && upper > -Infinity) return;
    this.fault(`${kind} ${quote(name)} must be at least ${lower} and at most ${upper}, which no number is`, line);
  }

  finish(): Problem {
    this.variableNames.forEach((name, variable) => {
      this.checkLimits("Variable", name, this.lower[variable], this.upper[variable], this.boundLine[variable]);
    });
    if (this.faults.length > 0) throw new InputError(this.faults);
    return {
      name: this.name,
      sense: this.sense,
      offset: this.offset,
      costs: new Float64Array(this.costs),
      lower: new Float64Array(this.lower),
      upper: new Float64Array(this.upper),
      integer: this.integer.includes(1) ? new Uint8Array(this.integer) : undefined,
      matrix: fromTriplets(this.rowNames.length, this.costs.length, this.entries),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      variableNames: this.variableNames,
      rowNames: this.rowNames,
    };
  }
}
