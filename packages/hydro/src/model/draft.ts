import type { Model, Row, Term, Variable } from "@kilter/core";
import type { Product } from "@kilter/core/nonlinear";
import type { Dam, River } from "../river.js";

/** One turbine in one period. */
export interface Turbine {
  /** The terms whose sum is its flow. */
  readonly flow: readonly Term[];
  /** 1 when it may run. Absent when nothing hangs on that. */
  readonly on?: Variable;
}

/** A reservoir's variables and rows, by period. Lists are empty, or have holes, where the model needs none. */
export interface DamModel {
  readonly dam: Dam;
  readonly ramped: boolean;
  readonly balance: Row[];
  readonly volume: Variable[];
  readonly spill: Variable[];
  readonly turbine: Turbine[];
  readonly pump: Variable[];
  /** Turbine flow plus spill, where it has a minimum. */
  readonly release: (Variable | undefined)[];
  readonly start: (Variable | undefined)[];
  readonly ramp: (Row | undefined)[];
}

/** Where each thing stands in the model. Every flow is in hm³ a period. */
export interface Layout {
  readonly river: River;
  readonly dams: readonly DamModel[];
  /** The part of the profit that depends on the head: turbine flows times volumes. */
  readonly products: Product[];
}

/** What each family of constraints writes to. */
export interface Draft extends Layout {
  readonly model: Model;
}

/** Joined, a name is one string. A template would give a tree of its parts, several times as large. */
export function nameOf({ name }: Dam, what: string, period: number): string {
  return [name, what, period + 1].join(" ");
}

export function times(factor: number, terms: readonly Term[]): Term[] {
  return terms.map(([coefficient, variable]) => [factor * coefficient, variable]);
}

export function totalOf(terms: readonly Term[], values: ArrayLike<number>): number {
  let total = 0;
  for (const term of terms) total += term[0] * values[term[1]];
  return total;
}
