import { Entries } from "../linalg/matrix.js";
import { type Expression, forEachTerm, QuadraticExpression, termsOf } from "./expression.js";
import type { Model, Variable } from "./model.js";
import type { Problem } from "./problem.js";

/** A model's objective while it is written: terms that add up, the one expression that was set, and penalties. */
export class Objective {
  offset = 0;
  readonly costs: number[] = [];
  /** Each entry is value × x[row] × x[column]. */
  readonly products = new Entries();
  /** Their sign waits for the sense, which may be set last. */
  readonly penalties = new Map<Variable, number>();
  private expanded: Expanded | undefined;

  constructor(private readonly model: Model) {}

  set(expression: Expression | QuadraticExpression): void {
    this.expanded = expand(expression, this.model);
  }

  compile(): Pick<Problem, "offset" | "costs" | "quadratic"> {
    const { expanded } = this;
    const costs = new Float64Array(this.costs);
    for (let at = 0; expanded && at < expanded.terms.count; at++)
      costs[expanded.terms.column[at]] += expanded.terms.value[at];
    for (const [slack, penalty] of this.penalties) costs[slack] += this.model.sense === "maximize" ? -penalty : penalty;
    const linear = { offset: this.offset + (expanded?.constant ?? 0), costs };
    if (this.products.count + (expanded?.products.count ?? 0) === 0) return linear;

    // v·x·y is ½·xᵀQx with v on both sides of the diagonal, and so 2v on it.
    const symmetric = new Entries();
    for (const { count, row, column, value } of expanded ? [this.products, expanded.products] : [this.products])
      for (let at = 0; at < count; at++) {
        symmetric.add(row[at], column[at], value[at]);
        symmetric.add(column[at], row[at], value[at]);
      }
    const quadratic = symmetric.matrix(costs.length, costs.length);
    return quadratic.value.length > 0 ? { ...linear, quadratic } : linear;
  }
}

interface Expanded {
  readonly constant: number;
  /** One row, by variable. */
  readonly terms: Entries;
  readonly products: Entries;
}

function expand(expression: Expression | QuadraticExpression, model: Model): Expanded {
  const isQuadratic = expression instanceof QuadraticExpression;
  const [terms, products] = [new Entries(), new Entries()];
  const rest = isQuadratic ? expression.rest : expression;
  let constant = forEachTerm(rest, model, (coefficient, variable) => terms.add(0, variable, coefficient));
  for (const [factor, first, second] of isQuadratic ? expression.products : []) {
    const [left, right] = [termsOf(first, model), termsOf(second, model)];
    constant += factor * left.constant * right.constant;
    for (const [y, b] of right.terms) terms.add(0, y, factor * left.constant * b);
    for (const [x, a] of left.terms) {
      terms.add(0, x, factor * right.constant * a);
      for (const [y, b] of right.terms) products.add(x, y, factor * a * b);
    }
  }
  return { constant, terms, products };
}
