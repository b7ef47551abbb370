import { Entries } from "../linalg/matrix.js";
import { type Condition, MAX_ENTRIES, type Problem, type Sense } from "../model/problem.js";
import { FileFaults, quote } from "./file-faults.js";
import { CONSTANT_VARIABLE } from "./names.js";

/** Names are looked up in a Map, which V8 limits to 2^24 keys. */
const MOST_NAMES = 16_000_000;

/** The index under which the objective is known among the rows. */
export const OBJECTIVE = -1;

export interface OrderedSet {
  readonly kind: "sos1" | "sos2";
  readonly name: string | undefined;
  readonly line: number;
  readonly members: { readonly variable: number; readonly weight: number }[];
}

/** A problem as far as a reader has come, and the faults found on the way. */
export class Draft extends FileFaults {
  name: string | undefined;
  sense: Sense = "minimize";
  offset = 0;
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
  readonly entries = new Entries();
  /** Q of the objective's ½·xᵀQx, with both triangles. */
  readonly quadratic = new Entries();
  readonly conditions: Condition[] = [];
  readonly semicontinuous = new Set<number>();
  private readonly orderedSets: OrderedSet[] = [];
  /** By row. */
  private readonly indicators = new Map<number, { variable: number; value: 0 | 1; line: number }>();

  /** Finds a variable, or adds it with the bounds 0 and Infinity. */
  variable(name: string): number {
    const known = this.variables.get(name);
    if (known !== undefined) return known;
    const variable = this.addVariable(name);
    this.variables.set(name, variable);
    return variable;
  }

  /** Adds a variable that the file cannot refer to. */
  addVariable(name: string): number {
    const variable = this.limited(this.costs.push(0), MOST_NAMES, "variables");
    this.variableNames.push(name);
    this.lower.push(0);
    this.upper.push(Infinity);
    this.integer.push(0);
    this.boundLine.push(0);
    return variable;
  }

  addRow(name: string, lower = -Infinity, upper = Infinity): number {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.limited(this.rowNames.push(name), MOST_NAMES, "rows");
  }

  addTerm(row: number, column: number, value: number): void {
    if (row === OBJECTIVE) this.costs[column] += value;
    else if (value !== 0) {
      this.entries.add(row, column, value);
      this.limited(this.entries.count, MAX_ENTRIES, "coefficients");
    }
  }

  /** An empty set, for the reader to fill. */
  addOrderedSet(type: number, name: string | undefined): OrderedSet {
    if (type !== 1 && type !== 2) this.fault(`An ordered set must be of type 1 or 2, not ${type}`);
    const set: OrderedSet = { kind: type === 1 ? "sos1" : "sos2", name, line: this.line, members: [] };
    this.orderedSets.push(set);
    return set;
  }

  addIndicator(row: number, variable: number, value: number): void {
    const name = quote(this.rowNames[row]);
    if (value !== 0 && value !== 1) this.fault(`The indicator of row ${name} must be compared with 0 or 1`);
    else if (this.indicators.has(row)) this.fault(`Row ${name} has two indicators`);
    else this.indicators.set(row, { variable, value, line: this.line });
  }

  /** Notes a fault unless some number lies within the limits. */
  checkLimits(kind: "Row" | "Variable", name: string, lower: number, upper: number, line?: number): void {
    if (lower <= upper && lower < Infinity && upper > -Infinity) return;
    this.fault(`${kind} ${quote(name)} must be at least ${lower} and at most ${upper}, which no number is`, line);
  }

  hasIndicator(row: number): boolean {
    return this.indicators.has(row);
  }

  /** Undoes what the writers do with the objective's constant, unless the file has been edited to use that variable. */
  private foldConstant(): void {
    const last = this.costs.length - 1;
    if (this.variableNames[last] !== CONSTANT_VARIABLE || this.lower[last] !== 1 || this.upper[last] !== 1) return;
    const isUsed =
      [this.entries, this.quadratic].some(({ column, count }) => column.subarray(0, count).includes(last)) ||
      this.semicontinuous.has(last) ||
      this.orderedSets.some(({ members }) => members.some(({ variable }) => variable === last)) ||
      [...this.indicators.values()].some(({ variable }) => variable === last);
    if (isUsed) return;
    this.offset += this.costs[last];
    for (const list of [this.variableNames, this.costs, this.lower, this.upper, this.integer, this.boundLine])
      list.pop();
  }

  finish(): Problem {
    this.foldConstant();
    const { name, sense, offset, costs, lower, upper, integer, rowNames, variableNames } = this;
    variableNames.forEach((name, variable) => {
      this.checkLimits("Variable", name, lower[variable], upper[variable], this.boundLine[variable]);
    });
    const conditions = this.allConditions();
    const quadratic = this.quadratic.count > 0 ? this.quadratic.matrix(costs.length, costs.length) : undefined;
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
      ...(quadratic?.value.length ? { quadratic } : {}),
      ...(conditions.length > 0 ? { conditions } : {}),
    };
  }

  private allConditions(): Condition[] {
    const conditions: Condition[] = [];
    for (const [row, { variable, value, line }] of this.indicators) {
      if (this.integer[variable] === 0 || this.lower[variable] < 0 || this.upper[variable] > 1)
        this.fault(`Variable ${quote(this.variableNames[variable])} is an indicator, and so must be binary`, line);
      conditions.push({ kind: "indicator", row, variable, value });
    }
    for (const { kind, name, line, members } of this.orderedSets) {
      members.sort((first, second) => first.weight - second.weight);
      const variables = members.map(({ variable }) => variable);
      if (new Set(variables).size < variables.length) this.fault("A variable stands twice in an ordered set", line);
      if (kind === "sos2" && members.some(({ weight }, at) => weight === members[at - 1]?.weight))
        this.fault("The weights give the order of a set of type 2, and so must differ", line);
      if (variables.length > 0) conditions.push({ kind, name, variables });
    }
    for (const variable of this.semicontinuous) conditions.push({ kind: "semicontinuous", variable });
    return conditions.concat(this.conditions);
  }

  /** The last index of a list that has grown to `length`, unless that is too long. */
  private limited(length: number, most: number, what: string): number {
    return length > most ? this.abandon(`The file has more than ${most} ${what}`) : length - 1;
  }
}
