import { Entries } from "../linalg/matrix.js";
import { InputError } from "./input-error.js";
import type { Problem, Sense } from "./problem.js";

/** A variable's place in `values` and `reducedCosts`. */
export type Variable = number & { readonly kind: "variable" };
/** A row's place in `duals` and `activities`. */
export type Row = number & { readonly kind: "row" };
export type Term = readonly [coefficient: number, variable: Variable];

export interface VariableOptions {
  /** Default 0. */
  readonly min?: number;
  /** Default Infinity. */
  readonly max?: number;
  /** Its coefficient in the objective. */
  readonly cost?: number;
  readonly integer?: boolean;
  /** Its period, from 0. An integer search uses it to work through a long horizon. */
  readonly stage?: number;
  /** A number from 0 that the variables of one site, unit or recipe share. A search varies them together. */
  readonly group?: number;
}

/** A number is an equation's right-hand side. */
export type RowLimit = number | { readonly min?: number; readonly max?: number };

/**
 * Named variables and rows, written one at a time.
 *
 * ```ts
 * const model = new Model("maximize");
 * const chairs = model.variable("chairs", { cost: 30 });
 * const tables = model.variable("tables", { cost: 70, max: 12 });
 * model.row("wood", [[2, chairs], [5, tables]], { max: 100 });
 * ```
 */
export class Model {
  private offset = 0;
  private readonly variableNames: string[] = [];
  private readonly costs: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integer: number[] = [];
  private readonly stages: number[] = [];
  private readonly groups: number[] = [];
  private readonly rowNames: string[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly entries = new Entries();

  constructor(readonly sense: Sense = "minimize") {}

  variable(
    name: string,
    { min = 0, max = Infinity, cost = 0, integer = false, stage, group }: VariableOptions = {},
  ): Variable {
    const variable = this.variableNames.length as Variable;
    this.variableNames.push(name);
    this.costs.push(cost);
    this.lower.push(min);
    this.upper.push(max);
    this.integer.push(integer ? 1 : 0);
    if (stage !== undefined) setHint(this.stages, variable, stage);
    if (group !== undefined) setHint(this.groups, variable, group);
    return variable;
  }

  /** A yes-or-no decision: 1 or 0. */
  binary(name: string, options: Omit<VariableOptions, "integer"> = {}): Variable {
    return this.variable(name, { ...options, max: options.max ?? 1, integer: true });
  }

  row(name: string, terms: Iterable<Term>, limit: RowLimit): Row {
    const row = this.rowNames.length as Row;
    this.rowNames.push(name);
    this.rowLower.push(typeof limit === "number" ? limit : (limit.min ?? -Infinity));
    this.rowUpper.push(typeof limit === "number" ? limit : (limit.max ?? Infinity));
    for (const term of terms) this.addTerm(row, term[0], term[1]);
    return row;
  }

  /** Extends a row that exists, which lets a network be written arc by arc. Terms on one variable add up. */
  addTerm(row: Row, coefficient: number, variable: Variable): void {
    if (this.rowNames[row] === undefined) throw new InputError(`The model has no row ${row}`);
    if (this.variableNames[variable] === undefined)
      throw new InputError(`Row "${this.rowNames[row]}" uses variable ${variable}, which the model does not have`);
    this.entries.add(row, variable, coefficient);
  }

  /** Adds to a variable's coefficient in the objective. */
  addCost(cost: number, variable: Variable): void {
    if (this.variableNames[variable] === undefined) throw new InputError(`The model has no variable ${variable}`);
    this.costs[variable] += cost;
  }

  /** Adds a constant to the objective. */
  addOffset(amount: number): void {
    this.offset += amount;
  }

  /** The problem as it stands. Later changes to the model leave it alone. */
  compile(): Problem {
    return {
      sense: this.sense,
      offset: this.offset,
      costs: new Float64Array(this.costs),
      lower: new Float64Array(this.lower),
      upper: new Float64Array(this.upper),
      integer: this.integer.includes(1) ? new Uint8Array(this.integer) : undefined,
      matrix: this.entries.matrix(this.rowNames.length, this.costs.length),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      variableNames: this.variableNames.slice(),
      rowNames: this.rowNames.slice(),
      ...(this.stages.length > 0 && { stages: new Int32Array(this.stages) }),
      ...(this.groups.length > 0 && { groups: new Int32Array(this.groups) }),
    };
  }
}

function setHint(hints: number[], variable: number, hint: number): void {
  while (hints.length < variable) hints.push(-1);
  hints[variable] = hint;
}
