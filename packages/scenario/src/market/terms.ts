import type { Term, Variable } from "@kilter/core";
import type { Formulation } from "../formulation/formulation.js";
import type { SharedScenario } from "../shared-fields.js";

/** A variable's or a row's name. Joined, it is one string; a template would give a tree of its parts, several times as large. */
export function nameIn(period: number, ...words: (string | number)[]): string {
  words.push(period + 1);
  return words.join(" ");
}

/** The term of a variable that may be absent. */
export function termOf(coefficient: number, variable: Variable | undefined): Term[] {
  return variable === undefined ? [] : [[coefficient, variable]];
}

export function scaled(factor: number, terms: readonly Term[]): Term[] {
  return terms.map(([coefficient, variable]) => [factor * coefficient, variable]);
}

export function totalOf(terms: readonly Term[], values: ArrayLike<number>): number {
  let total = 0;
  for (const term of terms) total += term[0] * values[term[1]];
  return total;
}

/** A list with one entry a period. */
export function byPeriod<Entry>(
  { periods }: { readonly periods: number },
  entryAt: (period: number) => Entry,
): Entry[] {
  const entries = new Array<Entry>(periods);
  for (let period = 0; period < periods; period++) entries[period] = entryAt(period);
  return entries;
}

/** Whether the user's own rules may involve one of these quantities, and so call for what never pays. */
export function isRuled({ constraints = [] }: SharedScenario, { run }: Formulation, ...quantities: string[]): boolean {
  return run.extend !== undefined || constraints.some(({ terms }) => terms.some(({ of }) => quantities.includes(of)));
}
