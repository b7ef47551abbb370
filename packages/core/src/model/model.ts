import { Entries } from "../linalg/matrix.js";
import { type Constraint, RowHandle, validConstraint } from "./constraint.js";
import { absoluteValue, type CurvePoint, piecewiseLinear } from "./curves.js";
import { type Expression, forEachTerm, Handle, indexIn, type QuadraticExpression, sum } from "./expression.js";
import { type Axis, Indexed, type KeysOf } from "./indexed.js";
import { InputError } from "./input-error.js";
import { checkLimit, checkVariableOptions, lowerOf, type RowLimit, upperOf, type VariableOptions } from "./limits.js";
import { LIMIT_WORDS, refuseMisnamed } from "./mistakes.js";
import { Objective } from "./objective.js";
import type { Condition, Problem, Sense } from "./problem.js";
import { Reading } from "./reading.js";
import type { Solution } from "./solution.js";

export type { RowLimit, VariableOptions } from "./limits.js";

/** A variable's place in `values` and `reducedCosts`. */
export type Variable = number & { readonly kind: "variable" };
/** A row's place in `duals` and `activities`. */
export type Row = number & { readonly kind: "row" };
export type Term = readonly [coefficient: number, variable: Variable];

export interface RequireOptions {
  /** Default: "r" and its number. */
  readonly name?: string;
  /** Makes the row soft: it may be broken, and each unit beyond it worsens the objective by this. */
  readonly penalty?: number;
}

/** The same options for every variable of a family, or each one's from its keys. */
export type OptionsFor<Axes extends readonly Axis[]> = VariableOptions | ((...keys: KeysOf<Axes>) => VariableOptions);

/**
 * Named variables and rows. They are written as expressions over handles, or as terms over indices; the two mix.
 *
 * ```ts
 * const model = new Model();
 * const chairs = model.continuous("chairs");
 * const tables = model.continuous("tables", { max: 12 });
 * model.require(atMost(chairs.times(2).plus(tables.times(5)), 100));
 * model.maximize(chairs.times(30).plus(tables.times(70)));
 * ```
 */
export class Model {
  private readonly objective = new Objective(this);
  private readonly variableNames: string[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly isInteger: number[] = [];
  private readonly stages: number[] = [];
  private readonly groups: number[] = [];
  private readonly rowNames: string[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly entries = new Entries();
  private readonly conditions: Condition[] = [];

  constructor(readonly sense: Sense = "minimize") {}

  variable(name: string, options: VariableOptions = {}): Variable {
    checkVariableOptions(name, options);
    const { min = 0, max = Infinity, cost = 0, integer = false, stage, group } = options;
    const variable = this.variableNames.length as Variable;
    this.variableNames.push(name);
    this.objective.costs.push(Number(cost));
    this.lower.push(min);
    this.upper.push(max);
    this.isInteger.push(integer ? 1 : 0);
    if (typeof stage === "number") setHint(this.stages, variable, stage);
    if (typeof group === "number") setHint(this.groups, variable, group);
    if (options.semicontinuous) this.conditions.push({ kind: "semicontinuous", variable });
    return variable;
  }

  /** A yes-or-no decision: 1 or 0. */
  binary(name: string, options: Omit<VariableOptions, "integer"> = {}): Variable {
    refuseMisnamed(options, LIMIT_WORDS, () => `Variable "${name}"`);
    return this.variable(name, { ...options, max: options.max ?? 1, integer: true });
  }

  row(name: string, terms: Iterable<Term>, limit: RowLimit): Row {
    checkLimit(name, limit);
    const row = this.rowNames.length as Row;
    this.rowNames.push(name);
    this.rowLower.push(lowerOf(limit));
    this.rowUpper.push(upperOf(limit));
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
    this.objective.costs[this.indexOf(variable)] += Number(cost);
  }

  /** Adds coefficient × first × second to the objective. */
  addQuadratic(coefficient: number, first: Variable, second: Variable): void {
    this.objective.products.add(this.indexOf(first), this.indexOf(second), coefficient);
  }

  /** Adds a constant to the objective. */
  addOffset(amount: number): void {
    this.objective.offset += Number(amount);
  }

  /** The handle by which a variable from `variable` or `binary` enters expressions. */
  handle(variable: Variable): Handle {
    return new Handle(this, variable, this.variableNames[this.indexOf(variable)]);
  }

  /** Terms over indices as an expression. */
  expression(terms: Iterable<Term>, constant = 0): Expression {
    return sum(terms, ([coefficient, variable]) => this.handle(variable).times(coefficient)).plus(constant);
  }

  continuous(name: string, options?: VariableOptions): Handle {
    return new Handle(this, this.variable(name, options), name);
  }

  integer(name: string, options: VariableOptions = {}): Handle {
    checkVariableOptions(name, options);
    return this.continuous(name, { ...options, integer: true });
  }

  /** A variable that is 1 or 0. */
  boolean(name: string, options?: VariableOptions): Handle {
    return new Handle(this, this.binary(name, options), name);
  }

  /** A continuous variable for each combination of keys, named like `ship[Porto,Lyon]`. */
  variables<const Axes extends readonly Axis[]>(
    name: string,
    axes: Axes,
    options?: OptionsFor<Axes>,
  ): Indexed<KeysOf<Axes>, Handle> {
    return this.family("continuous", name, axes, options);
  }

  integers<const Axes extends readonly Axis[]>(
    name: string,
    axes: Axes,
    options?: OptionsFor<Axes>,
  ): Indexed<KeysOf<Axes>, Handle> {
    return this.family("integer", name, axes, options);
  }

  binaries<const Axes extends readonly Axis[]>(
    name: string,
    axes: Axes,
    options?: OptionsFor<Axes>,
  ): Indexed<KeysOf<Axes>, Handle> {
    return this.family("boolean", name, axes, options);
  }

  require(constraint: Constraint, { name = `r${this.rowNames.length + 1}`, penalty }: RequireOptions = {}): RowHandle {
    const { expression, min, max } = validConstraint(constraint);
    if (penalty !== undefined && !(penalty >= 0 && penalty < Infinity))
      throw new InputError(`The penalty of "${name}" must be a finite number of 0 or more, not ${penalty}`);
    const constant = this.writeTerms(expression);
    const row = this.row(name, [], { min: min - constant, max: max - constant });
    const slacks: Handle[] = [];
    if (penalty !== undefined && min > -Infinity) slacks.push(this.slack(`${name} short`, row, 1, penalty));
    if (penalty !== undefined && max < Infinity) slacks.push(this.slack(`${name} over`, row, -1, penalty));
    return new RowHandle(this, row, name, constant, sum(slacks));
  }

  /** A row for each combination of keys, named like `demand[Lyon]`. */
  requireEach<const Axes extends readonly Axis[]>(
    name: string,
    axes: Axes,
    constraintOf: (...keys: KeysOf<Axes>) => Constraint,
    { penalty }: Pick<RequireOptions, "penalty"> = {},
  ): Indexed<KeysOf<Axes>, RowHandle> {
    return new Indexed(name, axes, (label, keys: KeysOf<Axes>) =>
      this.require(constraintOf(...keys), { name: label, penalty }),
    );
  }

  /** An indicator constraint: it must hold only if the binary variable is 1. */
  when(binary: Handle | Variable, constraint: Constraint, options?: RequireOptions): RowHandle {
    return this.indicator(binary, 1, constraint, options);
  }

  /** It must hold only if the binary variable is 0. */
  unless(binary: Handle | Variable, constraint: Constraint, options?: RequireOptions): RowHandle {
    return this.indicator(binary, 0, constraint, options);
  }

  /** A special ordered set of type 1: at most one of the variables is not 0. */
  sos1(variables: Iterable<Handle | Variable>, name?: string): void {
    this.conditions.push({ kind: "sos1", name, variables: Array.from(variables, (each) => this.indexOf(each)) });
  }

  /** Of type 2: at most two are not 0, and they are neighbours in this order. */
  sos2(variables: Iterable<Handle | Variable>, name?: string): void {
    this.conditions.push({ kind: "sos2", name, variables: Array.from(variables, (each) => this.indexOf(each)) });
  }

  /** Exactly |expression|, wherever it is used. */
  abs(expression: Expression, name = `abs${this.rowNames.length + 1}`): Expression {
    return absoluteValue(this, expression, name);
  }

  /** The value at `x` of the straight lines through the points, convex or not. It keeps `x` within their range. */
  piecewise(x: Expression, points: readonly CurvePoint[], name = `curve${this.rowNames.length + 1}`): Expression {
    return piecewiseLinear(this, x, points, name);
  }

  /** Sets the sense, and replaces the expression of an earlier call. Each variable's own `cost` still counts. */
  minimize(expression: Expression | QuadraticExpression): void {
    this.optimize("minimize", expression);
  }

  maximize(expression: Expression | QuadraticExpression): void {
    this.optimize("maximize", expression);
  }

  /** The problem as it stands. Later changes to the model leave it alone. */
  compile(): Problem {
    return {
      sense: this.sense,
      ...this.objective.compile(),
      lower: new Float64Array(this.lower),
      upper: new Float64Array(this.upper),
      integer: this.isInteger.includes(1) ? new Uint8Array(this.isInteger) : undefined,
      matrix: this.entries.matrix(this.rowNames.length, this.variableNames.length),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      variableNames: this.variableNames.slice(),
      rowNames: this.rowNames.slice(),
      ...(this.conditions.length > 0 && { conditions: this.conditions.slice() }),
      ...(this.stages.length > 0 && { stages: ranksOf(this.stages) }),
      ...(this.groups.length > 0 && { groups: ranksOf(this.groups) }),
    };
  }

  /** A solution of this model, by handle and by name. It throws, with the reason, if the solution has no values. */
  read(solution: Solution): Reading {
    return new Reading(solution, this, this.variableNames, this.rowNames);
  }

  private family<Axes extends readonly Axis[]>(
    kind: "continuous" | "integer" | "boolean",
    name: string,
    axes: Axes,
    options: OptionsFor<Axes> = {},
  ): Indexed<KeysOf<Axes>, Handle> {
    return new Indexed(name, axes, (label, keys: KeysOf<Axes>) =>
      this[kind](label, typeof options === "function" ? options(...keys) : options),
    );
  }

  /** Writes the next row's terms, all or none, and returns the expression's constant. */
  private writeTerms(expression: Expression): number {
    const { entries } = this;
    const [row, before] = [this.rowNames.length, entries.count];
    try {
      return forEachTerm(expression, this, (coefficient, variable) => entries.add(row, variable, coefficient));
    } catch (error) {
      entries.count = before;
      throw error;
    }
  }

  private slack(name: string, row: Row, sign: 1 | -1, penalty: number): Handle {
    const slack = this.continuous(name);
    this.addTerm(row, sign, slack.index);
    this.objective.penalties.set(slack.index, penalty);
    return slack;
  }

  private indicator(binary: Handle | Variable, value: 0 | 1, constraint: Constraint, options?: RequireOptions) {
    const variable = this.indexOf(binary);
    if (!this.isInteger[variable] || this.lower[variable] < 0 || this.upper[variable] > 1)
      throw new InputError(`"${this.variableNames[variable]}" must be a binary variable to switch a constraint`);
    const row = this.require(constraint, options);
    this.conditions.push({ kind: "indicator", row: row.index, variable, value });
    return row;
  }

  private optimize(sense: Sense, expression: Expression | QuadraticExpression): void {
    this.objective.set(expression);
    // Callers only read the sense.
    Object.assign(this, { sense });
  }

  private indexOf(variable: Handle | Variable): Variable {
    if (variable instanceof Handle) return indexIn(this, variable);
    if (this.variableNames[variable] !== undefined) return variable;
    throw new InputError(`The model has no variable ${variable}`);
  }
}

function setHint(hints: number[], variable: number, hint: number): void {
  while (hints.length < variable) hints.push(-1);
  hints[variable] = hint;
}

/** Only the order of hints matters, so years and timestamps are numbered from 0. */
function ranksOf(hints: readonly number[]): Int32Array {
  if (hints.every((hint) => Number.isInteger(hint) && hint >= -1 && hint < hints.length)) return new Int32Array(hints);
  const distinct = [...new Set(hints)].filter((hint) => hint >= 0).sort((one, other) => one - other);
  const ranks = new Map(distinct.map((hint, rank) => [hint, rank]));
  return Int32Array.from(hints, (hint) => ranks.get(hint) ?? -1);
}
