// The entries of a quantity that a `where` picks, as the user's rules and `extend` name them.
import type { Fault, Term } from "@kilter/core";
import { lookUp } from "../fields.js";
import type { Path } from "../paths.js";
import { suggestion } from "../rules.js";
import type { Timeline } from "./formulation.js";
import { combinations, type Index, namesOf, type Quantity, type Sum, sumAt, type Where } from "./quantity.js";

export interface Selection {
  readonly quantity: Quantity;
  /** The places along each index but the period. */
  readonly places: readonly (readonly number[])[];
  /** Absent for a quantity without periods. */
  readonly periods?: ReadonlySet<number>;
}

/** Pushes a fault, with a path from the term, for each name that is not known. */
export function select(
  quantities: ReadonlyMap<string, Quantity>,
  timeline: Timeline,
  { of, where = {} }: { readonly of: string; readonly where?: Where },
  faults: Fault[],
): Selection | undefined {
  const blame = (path: Path, message: string) => void faults.push({ path, message });
  const quantity = quantities.get(of);
  if (!quantity || quantity.hidden) {
    const known = [...quantities].flatMap(([name, { hidden }]) => (hidden ? [] : name));
    return blame(["of"], `there is no quantity "${of}"${suggestion(of, known)}`);
  }
  if (quantity.refusal) return blame(["of"], quantity.refusal);

  const before = faults.length;
  const { by = {}, byPeriod = true } = quantity;
  const indices = [...Object.keys(by), ...(byPeriod ? ["period"] : [])];
  for (const index of Object.keys(where))
    if (!indices.includes(index)) blame(["where", index], `${of} has no index "${index}"${suggestion(index, indices)}`);
  const places = Object.entries(by).map(([index, names]) =>
    placesIn(names, lookUp(where, index), (name) =>
      blame(["where", index], `there is no ${index} "${name}" for ${of}${suggestion(name, namesOf(names))}`),
    ),
  );
  const refusePeriod = (period: string | number) =>
    blame(
      ["where", "period"],
      `there is no period ${JSON.stringify(period)}; they count from 1 to ${timeline.periods}`,
    );
  const periods = byPeriod ? periodsIn(timeline, where.period, refusePeriod) : undefined;
  return faults.length > before ? undefined : { quantity, places, periods };
}

function placesIn(index: Index, picked: Where[string] | undefined, refuse: (name: string) => void): number[] {
  const names = namesOf(index);
  if (picked === undefined) return [...names.keys()];
  const placeOf = new Map(names.map((name, place) => [name, place]));
  const places = new Set<number>();
  // A file gives a budget that is named 2027 as a number.
  for (const name of [picked].flat().map(String)) {
    const members = placeOf.has(name) ? [name] : "groups" in index ? index.groups.get(name) : undefined;
    if (!members) refuse(name);
    for (const member of members ?? []) places.add(placeOf.get(member) ?? -1);
  }
  places.delete(-1);
  return [...places];
}

/** From 0. A number is a place, and text is a label. */
export function periodsIn(
  timeline: Timeline,
  picked: Where[string] | undefined,
  refuse?: (period: string | number) => void,
): Set<number> {
  if (picked === undefined) return new Set(Array(timeline.periods).keys());
  const periods = new Set<number>();
  let labelled: Map<string, number> | undefined;
  for (const each of [picked].flat()) {
    if (typeof each === "string") labelled ??= new Map(timeline.labels().map((label, period) => [label, period]));
    const period = typeof each === "number" ? each - 1 : (labelled?.get(each) ?? -1);
    if (Number.isInteger(period) && period >= 0 && period < timeline.periods) periods.add(period);
    else refuse?.(each);
  }
  return periods;
}

/** The sum of what is selected, in one period or in all. Undefined if that is no entry at all. */
export function sumOver({ quantity, places, periods }: Selection, period?: number): Sum | undefined {
  const times = periods && (period === undefined ? [...periods] : periods.has(period) ? [period] : []);
  const terms: Term[] = [];
  let constant: number | undefined;
  for (const cell of combinations(times ? [...places, times] : places)) {
    const entry = sumAt(quantity, cell);
    if (!entry) continue;
    constant = (constant ?? 0) + entry.constant;
    for (const term of entry.terms) terms.push(term);
  }
  return constant === undefined ? undefined : { terms, constant };
}
