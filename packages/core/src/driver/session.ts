// A problem that is changed and solved again many times. A linear one keeps its scaled matrix, its basis and its
// factors from solve to solve. Whatever that engine cannot settle cleanly takes the way of any other solve.

import { Entries } from "../linalg/matrix.js";
import { claimOf } from "../lp/simplex/claim.js";
import { LpEngine } from "../lp/simplex/engine.js";
import type { Basis } from "../model/basis.js";
import { type Constraint, RowHandle, validConstraint } from "../model/constraint.js";
import { Deadline, type TimeLimit } from "../model/deadline.js";
import { Handle, indexIn, termsOf } from "../model/expression.js";
import { joined } from "../model/extension.js";
import { InputError } from "../model/input-error.js";
import {
  checkLimit,
  checkVariableOptions,
  lowerOf,
  type RowLimit,
  upperOf,
  type VariableOptions,
} from "../model/limits.js";
import { Model, type Row, type Variable } from "../model/model.js";
import { hasIntegers, isPlaceIn, type Problem, rowName, senseSign, variableName } from "../model/problem.js";
import { hasPlan, type Solution } from "../model/solution.js";
import { validGeneralProblem } from "../model/validate.js";
import { isInDoubt } from "../proof/first-order.js";
import { solveGeneral } from "./conditions/search.js";
import { judge } from "./judge.js";
import { checkOptionNames, type SolveOptions, settingsOf } from "./options.js";

/** The limits hold for each solve by itself. */
export type SessionOptions = Omit<SolveOptions, "onStep" | "explain" | "lazy">;

/** Opens a session on a copy, so the model or problem stays as it is. */
export function openSession(input: Problem | Model, options: SessionOptions = {}): Session {
  checkOptionNames(options);
  return new Session(validGeneralProblem(input), options, input instanceof Model ? input : undefined);
}

export class Session {
  /** Its costs and limits are changed in place. Its matrix lacks what is still in `added`. */
  private current: Problem;
  private readonly variableNames: string[];
  private readonly rowNames: string[];
  private added = new Additions();
  private engine: LpEngine | undefined;
  private basis: Basis | undefined;
  private start: ArrayLike<number> | undefined;

  /** @internal */
  constructor(
    problem: Problem,
    private readonly options: SessionOptions,
    private readonly model?: Model,
  ) {
    settingsOf(problem, options);
    this.variableNames = Array.from(problem.costs, (_, variable) => variableName(problem, variable));
    this.rowNames = Array.from(problem.rowLower, (_, row) => rowName(problem, row));
    this.current = { ...copyOf(problem), variableNames: this.variableNames, rowNames: this.rowNames };
    this.basis = options.basis;
    this.start = options.start;
  }

  /** The problem as it stands. Later changes leave it alone. */
  problem(): Problem {
    return { ...copyOf(this.settled()), variableNames: this.variableNames.slice(), rowNames: this.rowNames.slice() };
  }

  /** A number fixes the variable. A side that is left out stays as it is. */
  setBounds(variable: Handle | number, bounds: RowLimit): void {
    const index = this.variableAt(variable);
    const { lower, upper } = this.settled();
    changeLimits(lower, upper, index, bounds, 0, this.variableNames[index]);
    this.engine?.setBounds(index, lower[index], upper[index]);
  }

  /** A number makes the row an equation. A side that is left out stays as it is. */
  setLimit(row: RowHandle | number, limit: RowLimit): void {
    const index = this.rowAt(row);
    const { rowLower, rowUpper, matrix } = this.settled();
    changeLimits(rowLower, rowUpper, index, limit, row instanceof RowHandle ? row.constant : 0, this.rowNames[index]);
    this.engine?.setBounds(matrix.columns + index, rowLower[index], rowUpper[index]);
  }

  setCost(variable: Handle | number, cost: number): void {
    const index = this.variableAt(variable);
    if (!Number.isFinite(cost)) throw new InputError(`Variable "${this.variableNames[index]}" has the cost ${cost}`);
    const problem = this.settled();
    problem.costs[index] = cost;
    this.engine?.setCost(index, senseSign(problem) * cost);
  }

  /** Returns the new row's place in `duals` and `activities`. */
  addRow(
    name: string,
    terms: Iterable<readonly [coefficient: number, variable: Handle | number]>,
    limit: RowLimit,
  ): Row {
    checkLimit(name, limit);
    checkRange(name, lowerOf(limit), upperOf(limit));
    const entries = Array.from(terms, ([value, variable]) => [coefficientOf(name, value), this.variableAt(variable)]);
    const row = this.rowNames.push(name) - 1;
    for (const [value, variable] of entries) this.added.entries.add(row, variable, value);
    this.added.rowLower.push(lowerOf(limit));
    this.added.rowUpper.push(upperOf(limit));
    return row as Row;
  }

  /** `addRow` for a constraint on the handles of the model on which the session was opened. */
  require(constraint: Constraint, name = `r${this.rowNames.length + 1}`): Row {
    const { expression, min, max } = validConstraint(constraint);
    const { terms, constant } = termsOf(expression, this.model);
    const pairs = Array.from(terms, ([variable, value]) => [value, variable] as const);
    return this.addRow(name, pairs, { min: min - constant, max: max - constant });
  }

  /** The row no longer limits anything. It keeps its place, so every other row keeps its own. */
  removeRow(row: RowHandle | number): void {
    this.setLimit(row, { min: -Infinity, max: Infinity });
  }

  /** Adds a variable with its coefficients in the rows that exist, and returns its place in `values`. */
  addVariable(
    name: string,
    options: Pick<VariableOptions, "min" | "max" | "cost" | "integer">,
    column: Iterable<readonly [coefficient: number, row: RowHandle | number]> = [],
  ): Variable {
    checkVariableOptions(name, options);
    const { min = 0, max = Infinity, cost = 0, integer = false } = options;
    checkRange(name, min, max);
    const entries = Array.from(column, ([value, row]) => [coefficientOf(name, value), this.rowAt(row)]);
    this.added.costs.push(coefficientOf(name, cost));
    this.added.lower.push(min);
    this.added.upper.push(max);
    this.added.integer.push(+integer);
    const variable = this.variableNames.push(name) - 1;
    for (const [value, row] of entries) this.added.entries.add(row, variable, value);
    return variable as Variable;
  }

  /** Solves from where the last solve ended, and checks the answer. An infeasible one is not explained. */
  solve(limits: TimeLimit = this.options): Solution {
    const deadline = Deadline.of(limits);
    const problem = this.settled();
    const resumed = this.resume(problem, deadline);
    if (resumed) return resumed;

    // New bounds may have made an indicator's variable other than binary.
    if (problem.conditions) validGeneralProblem(problem);
    const start = this.start && joined(this.start, Array(problem.costs.length - this.start.length).fill(NaN));
    const solution = solveGeneral(problem, { ...this.options, ...deadline.limits(), basis: this.basis, start });
    this.engine = undefined;
    if (hasPlan(solution)) [this.basis, this.start] = [solution.basis, solution.values.slice()];
    return solution;
  }

  private resume(problem: Problem, deadline: Deadline): Solution | undefined {
    const { solver, method = "auto" } = this.options;
    if (!this.engine) {
      const isSimplex = !solver && (method === "auto" || method === "primal" || method === "dual");
      if (!this.basis || !isSimplex || hasIntegers(problem) || problem.quadratic || problem.conditions?.length) return;
      this.engine = new LpEngine(problem);
      this.engine.setBasis(this.basis);
    }
    const before = this.engine.iterations;
    const status = this.engine.solve({ deadline }, method === "primal" || method === "dual" ? method : "auto");
    const claim = claimOf(this.engine, status, senseSign(problem));
    const solution = judge(problem, { ...claim, iterations: claim.iterations - before });
    if (claim.status === "optimal") this.basis = claim.basis;
    const isDoubted = solution.status === "optimal" && isInDoubt(problem, solution);
    return solution.status === "imprecise" || isDoubted ? undefined : solution;
  }

  /** Takes in the rows and variables that were added. The engine is then built again, from its basis. */
  private settled(): Problem {
    const { current, added } = this;
    if (added.costs.length + added.rowLower.length === 0) return current;
    const { columns } = current.matrix;
    for (let column = 0; column < columns; column++) added.entries.addColumn(current.matrix, column);
    const hasInteger = current.integer || added.integer.includes(1);
    const size = this.variableNames.length;
    const { quadratic } = current;
    this.current = {
      ...current,
      costs: joined(current.costs, added.costs),
      lower: joined(current.lower, added.lower),
      upper: joined(current.upper, added.upper),
      integer: hasInteger
        ? new Uint8Array(joined(current.integer ?? new Uint8Array(columns), added.integer))
        : undefined,
      matrix: added.entries.matrix(this.rowNames.length, size),
      rowLower: joined(current.rowLower, added.rowLower),
      rowUpper: joined(current.rowUpper, added.rowUpper),
      quadratic: quadratic && {
        ...quadratic,
        rows: size,
        columns: size,
        start: new Int32Array(joined(quadratic.start, Array(size - columns).fill(quadratic.start[columns]))),
      },
    };
    this.added = new Additions();
    this.engine = undefined;
    return this.current;
  }

  private variableAt(variable: Handle | number): number {
    const index = variable instanceof Handle ? indexIn(this.model, variable) : variable;
    const isLater = variable instanceof Handle && this.variableNames[index] !== variable.name;
    if (isPlaceIn(this.variableNames, index) && !isLater) return index;
    throw new InputError(`The session has no variable ${variable instanceof Handle ? `"${variable.name}"` : index}`);
  }

  private rowAt(row: RowHandle | number): number {
    const index = row instanceof RowHandle ? indexIn(this.model, row) : row;
    const isLater = row instanceof RowHandle && this.rowNames[index] !== row.name;
    if (isPlaceIn(this.rowNames, index) && !isLater) return index;
    throw new InputError(`The session has no row ${row instanceof RowHandle ? `"${row.name}"` : index}`);
  }
}

/** Rows and variables wait here, so that adding many copies the matrix once. */
class Additions {
  readonly entries = new Entries();
  readonly costs: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
}

function copyOf(problem: Problem): Problem {
  const { costs, lower, upper, rowLower, rowUpper } = problem;
  return {
    ...problem,
    costs: costs.slice(),
    lower: lower.slice(),
    upper: upper.slice(),
    rowLower: rowLower.slice(),
    rowUpper: rowUpper.slice(),
  };
}

function changeLimits(lower: Float64Array, upper: Float64Array, at: number, to: RowLimit, shift: number, name: string) {
  checkLimit(name, to);
  const { min, max } = typeof to === "number" ? { min: to, max: to } : to;
  if (min === null || max === null) throw new InputError(`"${name}" has a limit of null; for none, write ±Infinity`);
  const [least, most] = [min === undefined ? lower[at] : min - shift, max === undefined ? upper[at] : max - shift];
  checkRange(name, least, most);
  lower[at] = least;
  upper[at] = most;
}

function checkRange(name: string, least: number, most: number): void {
  if (!(least <= most && least < Infinity && most > -Infinity))
    throw new InputError(`"${name}" cannot have the lower limit ${least} and the upper limit ${most}`);
}

function coefficientOf(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(`"${name}" has the coefficient ${value}`);
}
