// A remedy's figure is one that a user can type, and it errs on the side that mends the scenario.
import type { Change } from "../requirements.js";
import { decimalsShown } from "../words.js";

export interface Precision {
  /** Decimals beyond those that a sentence shows. */
  readonly finer: number;
  /** A figure that passes a round one by less than this share of a step is taken for it: that is a solver's noise. */
  readonly forgiven: number;
}

/** From the plainest figures to the most exact. An equation may need the last, since it has no safe side. */
export const PRECISIONS: readonly Precision[] = [
  { finer: 0, forgiven: 0.02 },
  { finer: 0, forgiven: -0.02 },
  { finer: 3, forgiven: 0 },
  { finer: 8, forgiven: 0.5 },
];

/** A double holds so many decimal digits. */
const DIGITS = 15;

export function rounded(change: Change, { finer, forgiven }: Precision = { finer: 0, forgiven: 1e-6 }): Change {
  const { limit, by, field } = change;
  const outward = Math.sign(by);
  const exact = limit + by;
  const size = Math.abs(exact) > Math.abs(by) * Number.EPSILON * 1e6 ? Math.abs(exact) : Math.abs(by);
  const most = Math.max(0, DIGITS - Math.ceil(Math.log10(size)));
  const scale = 10 ** (field?.isWhole ? 0 : Math.min(decimalsShown(size) + finer, most));
  let steps = Math.ceil(outward * exact * scale - forgiven);
  if (steps / scale <= outward * limit) steps++;
  const to = Math.min(Math.max((outward * steps) / scale + 0, field?.min ?? -Infinity), field?.max ?? Infinity);
  return { ...change, by: to - limit, to };
}
