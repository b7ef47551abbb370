// A quantity is a family of linear expressions that the user can name, such as `power` by unit and period.
import type { Term } from "@kilter/core";

/** Σ coefficient·variable + constant */
export interface Sum {
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** The names along one index. A group's name stands for its members. */
export type Index =
  readonly string[] | { readonly names: readonly string[]; readonly groups: ReadonlyMap<string, readonly string[]> };

export interface Quantity {
  /** Its indices other than the period, in the order in which `at` takes their places. */
  readonly by?: Readonly<Record<string, Index>>;
  /** Default true: `at` takes the period, from 0, after the other places. */
  readonly byPeriod?: boolean;
  readonly unit?: string;
  /** Called only when needed. Undefined where there is no such thing; no terms where there is, and it is 0. */
  at(...places: number[]): readonly Term[] | Sum | undefined;
  /**
   * Marks what the operator sets, from which the rest follows. A rolling plan keeps every decision. One for "now" is
   * also the same in every future: in the first periods, or always if it has no periods.
   */
  readonly decision?: "now" | "later";
  /** The user's rules cannot name it. */
  readonly hidden?: boolean;
  /** Why the user's rules cannot use it in this scenario. */
  readonly refusal?: string;
}

/** Picks entries of a quantity: for each index a name or a list of names. A period may be its place from 1. */
export type Where = Readonly<Record<string, string | number | readonly (string | number)[]>>;

/** One entry of a quantity, or a series of them, as a plan gives it. */
export interface Amount {
  readonly of: string;
  /** A name for each index but the period. */
  readonly where?: Readonly<Record<string, string>>;
  /** A list goes by period. Amounts in the same place add up, and one that is left out is 0. */
  readonly value: number | readonly number[];
  /** The period of a single number, from 0. */
  readonly period?: number;
  readonly unit?: string;
  /** It only follows from the others, so a comparison leaves it out. */
  readonly derived?: boolean;
}

export function namesOf(index: Index): readonly string[] {
  return "names" in index ? index.names : index;
}

export function sumAt(quantity: Quantity, places: readonly number[]): Sum | undefined {
  const entry = quantity.at(...places);
  return entry === undefined || "terms" in entry ? entry : { terms: entry, constant: 0 };
}

export function totalAt({ terms, constant }: Sum, values: ArrayLike<number>): number {
  let total = constant;
  for (const [coefficient, variable] of terms) total += coefficient * values[variable];
  return total;
}

/** Every way to take one place from each list. */
export function* combinations(lists: readonly (readonly number[])[], chosen: number[] = []): Iterable<number[]> {
  if (chosen.length === lists.length) yield chosen;
  else for (const place of lists[chosen.length]) yield* combinations(lists, [...chosen, place]);
}
