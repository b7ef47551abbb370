// Expressions are trees that cost one small object an operation. They are summed out only when a model takes them.

import { InputError } from "./input-error.js";
import type { Model, Variable } from "./model.js";

/** A constant. The index that `model.variable` returns is a number too, and must not pass for one. */
export type Amount = number & { readonly kind?: undefined };

const NO_PARTS: readonly Expression[] = [];

/** A linear expression: factor × (variable + Σ parts + constant). It never changes. */
export class Expression {
  /** @internal */
  constructor(
    /** @internal */ readonly factor: number,
    /** @internal */ readonly single: Handle | undefined,
    /** @internal */ readonly parts: readonly Expression[],
    /** @internal */ readonly constant: number,
  ) {}

  plus(other: Expression | Amount): Expression {
    return typeof other === "number"
      ? new Expression(1, undefined, [this], finite(other))
      : new Expression(1, undefined, [this, linear(other)], 0);
  }

  minus(other: Expression | Amount): Expression {
    return this.plus(typeof other === "number" ? -other : linear(other).times(-1));
  }

  /** The product of two expressions can stand in an objective only. */
  times(factor: Amount): Expression;
  times(other: Expression): QuadraticExpression;
  times(other: Amount | Expression): Expression | QuadraticExpression {
    if (other instanceof Expression) return new QuadraticExpression([[1, this, other]], ZERO);
    return new Expression(this.factor * finite(other), this.single, this.parts, this.constant);
  }

  /** JavaScript has no operators for objects, and would make `x + y` a string and `x <= 5` false. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this instanceof Handle ? this.name : "[expression]";
    throw new InputError("Operators do not work on expressions: use plus, minus, times, atMost and atLeast");
  }
}

/** One variable of one model. */
export class Handle extends Expression {
  /** @internal */
  declare readonly single: Handle;

  /** @internal */
  constructor(
    /** @internal */ readonly model: Model,
    /** Its place in a solution's `values`, and what `row`, `addTerm` and `addCost` take. */
    readonly index: Variable,
    readonly name: string,
  ) {
    super(1, undefined, NO_PARTS, 0);
    this.single = this;
  }
}

const ZERO = /* @__PURE__ */ new Expression(1, undefined, NO_PARTS, 0);

type Product = readonly [factor: number, left: Expression, right: Expression];

/** A sum of products of two linear expressions, plus a linear one. */
export class QuadraticExpression {
  /** @internal */
  constructor(
    /** @internal */ readonly products: readonly Product[],
    /** @internal */ readonly rest: Expression,
  ) {}

  plus(other: QuadraticExpression | Expression | Amount): QuadraticExpression {
    return other instanceof QuadraticExpression
      ? new QuadraticExpression(this.products.concat(other.products), this.rest.plus(other.rest))
      : new QuadraticExpression(this.products, this.rest.plus(other));
  }

  minus(other: QuadraticExpression | Expression | Amount): QuadraticExpression {
    return this.times(-1).plus(other).times(-1);
  }

  times(factor: Amount): QuadraticExpression {
    const products = this.products.map(([own, left, right]): Product => [own * factor, left, right]);
    return new QuadraticExpression(products, this.rest.times(finite(factor)));
  }
}

/** The sum of expressions, or of one expression for each item. */
export function sum(terms: Iterable<Expression>): Expression;
export function sum(terms: Iterable<Expression | QuadraticExpression>): QuadraticExpression;
export function sum<Item>(items: Iterable<Item>, termOf: (item: Item, place: number) => Expression): Expression;
export function sum<Item>(
  items: Iterable<Item>,
  termOf: (item: Item, place: number) => Expression | QuadraticExpression,
): QuadraticExpression;
export function sum(items: Iterable<unknown>, termOf?: (item: unknown, place: number) => unknown) {
  if (typeof items?.[Symbol.iterator] !== "function" || (termOf !== undefined && typeof termOf !== "function"))
    throw new InputError("sum takes one list, as in sum([x, y]) or sum(items, (item) => …)");
  const parts: Expression[] = [];
  let products: Product[] | undefined;
  for (const item of items) {
    const term = termOf ? termOf(item, parts.length) : item;
    if (term instanceof QuadraticExpression) {
      products ??= [];
      for (const product of term.products) products.push(product);
      parts.push(term.rest);
    } else parts.push(linear(term));
  }
  const total = new Expression(1, undefined, parts, 0);
  return products ? new QuadraticExpression(products, total) : total;
}

/** Whatever takes an expression's terms. One variable may come several times. */
export type TermSink = (coefficient: number, variable: Variable) => void;

/** Hands over each term of an expression of this model, and returns its constant. Any depth will do. */
export function forEachTerm(expression: Expression, model: Model | undefined, take: TermSink): number {
  const pending = [linear(expression)];
  const scales = [1];
  let constant = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const scale = next.factor * (scales.pop() ?? 1);
    constant += scale * next.constant;
    if (next.single) take(scale, indexIn(model, next.single));
    for (const part of next.parts) {
      if (part.single) take(scale * part.factor, indexIn(model, part.single));
      else {
        pending.push(part);
        scales.push(scale);
      }
    }
  }
  return constant;
}

/** An expression with each variable once. */
export function termsOf(expression: Expression, model: Model | undefined) {
  const terms = new Map<Variable, number>();
  const add: TermSink = (coefficient, variable) => terms.set(variable, (terms.get(variable) ?? 0) + coefficient);
  return { constant: forEachTerm(expression, model, add), terms };
}

export function indexIn<Index>(model: Model | undefined, handle: { model: Model; index: Index; name: string }): Index {
  if (handle.model === model) return handle.index;
  throw new InputError(
    model
      ? `"${handle.name}" belongs to another model`
      : `"${handle.name}" belongs to a model, so pass that model and not its compiled problem`,
  );
}

export function linear(value: unknown): Expression {
  if (value instanceof Expression) return value;
  if (value instanceof QuadraticExpression)
    throw new InputError("A product of two expressions can stand in the objective only, and not in a product of three");
  const hint =
    typeof value === "number"
      ? ": add a constant with plus, and turn the index from model.variable into an expression with model.handle"
      : "";
  throw new InputError(`Expected an expression, not ${described(value)}${hint}`);
}

function finite(amount: unknown): number {
  if (typeof amount === "number" && Number.isFinite(amount)) return amount;
  throw new InputError(`An expression's coefficients and constants must be finite numbers, not ${described(amount)}`);
}

/** A value as an error message shows it. */
export function described(value: unknown): string {
  if (typeof value === "string") return `the text ${JSON.stringify(value)}`;
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
