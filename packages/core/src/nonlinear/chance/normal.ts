import { InputError } from "../../model/input-error.js";

/** Beyond this many deviations a double no longer tells the probability from 0 or 1. */
const FARTHEST = 8.5;
const HALVINGS = 60;

/** The z below which a standard normal variable stays with this probability: 1.645 for 0.95. */
export function normalQuantile(probability: number): number {
  if (!(probability > 0 && probability < 1))
    throw new InputError(`A probability must lie between 0 and 1, not ${probability}`);
  const wanted = Math.abs(probability - 0.5);
  let z = 0;
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const next = z + FARTHEST / 2 ** halving;
    if (areaUpTo(next) <= wanted) z = next;
  }
  return probability < 0.5 ? -z : z;
}

/** The area under the bell from 0 to z, φ(z)·(z + z³/3 + z⁵/15 + …): Marsaglia, "Evaluating the normal distribution". */
function areaUpTo(z: number): number {
  let total = 0;
  for (let term = z, divisor = 3; total + term !== total; term *= (z * z) / divisor, divisor += 2) total += term;
  return (total * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}
