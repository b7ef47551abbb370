import { type Amount, described, type Expression, linear } from "./expression.js";
import { InputError } from "./input-error.js";
import type { Model, Row } from "./model.js";

/** min ≤ expression ≤ max. It does nothing until a model requires it. */
export class Constraint {
  /** @internal */
  constructor(
    readonly expression: Expression,
    readonly min: number,
    readonly max: number,
  ) {}
}

/** One row of one model. */
export class RowHandle {
  /** @internal */
  constructor(
    /** @internal */ readonly model: Model,
    /** Its place in a solution's `duals` and `activities`. */
    readonly index: Row,
    readonly name: string,
    /** @internal The expression's constant, which the row has moved into its limits. */
    readonly constant: number,
    /** By how much a soft row is broken; 0 for any other. */
    readonly violation: Expression,
  ) {}
}

export function atMost(left: Expression, right: Expression | Amount): Constraint {
  return compared(left, right, false, true);
}

export function atLeast(left: Expression, right: Expression | Amount): Constraint {
  return compared(left, right, true, false);
}

export function equal(left: Expression, right: Expression | Amount): Constraint {
  return compared(left, right, true, true);
}

export function between(expression: Expression, min: Amount, max: Amount): Constraint {
  return new Constraint(linear(expression), limitOf(min), limitOf(max));
}

function compared(left: Expression, right: Expression | Amount, hasMin: boolean, hasMax: boolean): Constraint {
  const isLimit = typeof right !== "object";
  const limit = isLimit ? limitOf(right) : 0;
  const expression = isLimit ? linear(left) : linear(left).minus(right);
  return new Constraint(expression, hasMin ? limit : -Infinity, hasMax ? limit : Infinity);
}

function limitOf(value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new InputError(`A constraint's limit must be a number, not ${described(value)}`);
}

export function validConstraint(value: unknown): Constraint {
  if (value instanceof Constraint) return value;
  throw new InputError(`Expected a constraint from atMost, atLeast, equal or between, not ${described(value)}`);
}
