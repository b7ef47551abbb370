import { RowHandle } from "./constraint.js";
import { Expression, forEachTerm, Handle, indexIn, QuadraticExpression } from "./expression.js";
import type { Indexed } from "./indexed.js";
import { InputError } from "./input-error.js";
import { solutionFromJson } from "./json.js";
import { nearestName } from "./mistakes.js";
import type { Model, Row, Variable } from "./model.js";
import { isPlaceIn } from "./problem.js";
import { hasPlan, type Solution, type SolvedPlan } from "./solution.js";

/** A value below this is a solver's rounding, and does not make a variable chosen. */
const NEGLIGIBLE = 1e-9;

/** A solution by the handles and names of its model. */
export class Reading {
  readonly status: SolvedPlan["status"];
  readonly objective: number;
  readonly bound: number;
  private readonly solution: SolvedPlan;
  private readonly variables: Places;
  private readonly rows: Places;

  /** @internal */
  constructor(
    given: Solution,
    private readonly model: Model,
    private readonly variableNames: readonly string[],
    rowNames: readonly string[],
  ) {
    const solution = "values" in given && !(given.values instanceof Float64Array) ? solutionFromJson(given) : given;
    if (!hasPlan(solution)) throw new InputError(`There are no values to read: ${reasonOf(solution)}`);
    ({ status: this.status, objective: this.objective, bound: this.bound } = solution);
    this.solution = solution;
    this.variables = new Places("variable", variableNames, solution.values);
    this.rows = new Places("row", rowNames, solution.duals);
  }

  /** Of an expression, or of a variable by its handle, index or name. */
  valueOf(of: Expression | QuadraticExpression | Variable | string): number {
    const { values } = this.solution;
    if (of instanceof QuadraticExpression)
      return of.products.reduce(
        (total, [factor, left, right]) => total + factor * this.valueOf(left) * this.valueOf(right),
        this.valueOf(of.rest),
      );
    if (!(of instanceof Expression)) return values[this.variables.find(of)];
    let total = 0;
    const constant = forEachTerm(of, this.model, (coefficient, variable) => {
      total += coefficient * values[this.variables.find(variable)];
    });
    return total + constant;
  }

  /** The keys of each variable of a family that is not 0, and then its value. */
  nonzero<Keys extends readonly unknown[]>(family: Indexed<Keys, Handle>): [...Keys, number][] {
    const handles = [...family];
    return family.entries().flatMap((entry, place) => {
      const value = this.valueOf(handles[place]);
      return Math.abs(value) > NEGLIGIBLE ? [[...entry.slice(0, -1), value] as unknown as [...Keys, number]] : [];
    });
  }

  /** Every variable's value by its name, which must then be unique. */
  valuesByName(): Record<string, number> {
    return Object.fromEntries(this.variableNames.map((name) => [name, this.valueOf(name)]));
  }

  reducedCostOf(variable: Handle | Variable | string): number {
    const place = this.variables.find(variable instanceof Handle ? indexIn(this.model, variable) : variable);
    return this.withDuals().reducedCosts[place];
  }

  /** The change of the objective when the row's right-hand side rises by one. */
  dualOf(row: RowHandle | Row | string): number {
    return this.withDuals().duals[this.rows.find(row instanceof RowHandle ? indexIn(this.model, row) : row)];
  }

  /** The value of the row's terms, without any constant. */
  activityOf(row: RowHandle | Row | string): number {
    return this.solution.activities[this.rows.find(row instanceof RowHandle ? indexIn(this.model, row) : row)];
  }

  private withDuals(): SolvedPlan {
    if (this.solution.prices === "none") throw new InputError("The solve ended before it found the duals");
    return this.solution;
  }
}

const AMBIGUOUS = -1;

class Places {
  private byName: Map<string, number> | undefined;

  constructor(
    private readonly kind: "variable" | "row",
    private readonly names: readonly string[],
    private readonly figures: Float64Array,
  ) {}

  find(key: number | string): number {
    const place = typeof key === "string" ? this.named(key) : key;
    if (isPlaceIn(this.figures, place)) return place;
    const name = this.names[place] === undefined ? place : `"${this.names[place]}": it was added after the solve`;
    throw new InputError(`The solution has no ${this.kind} ${name}`);
  }

  private named(name: string): number {
    if (!this.byName) {
      this.byName = new Map();
      for (const [place, each] of this.names.entries())
        this.byName.set(each, this.byName.has(each) ? AMBIGUOUS : place);
    }
    const place = this.byName.get(name);
    if (place === AMBIGUOUS) throw new InputError(`More than one ${this.kind} is named "${name}"; use its handle`);
    if (place !== undefined) return place;
    const nearest = nearestName(name, this.names);
    throw new InputError(`No ${this.kind} is named "${name}"${nearest ? `; did you mean "${nearest}"?` : ""}`);
  }
}

function reasonOf(solution: Exclude<Solution, SolvedPlan>): string {
  const listed = (items: readonly { label: string }[] = []) =>
    [...new Set(items.map(({ label }) => `"${label}"`))].slice(0, 10).join(", ");
  switch (solution.status) {
    case "infeasible":
      return `the model is infeasible${solution.conflict ? `, for the limits of ${listed(solution.conflict.members)} conflict` : ""}`;
    case "unbounded":
      return `the model is unbounded along ${listed(solution.growing)}`;
    case "stopped":
      return "the solve stopped before it found a solution";
    default:
      return `the answer failed its check: ${solution.reason}`;
  }
}
