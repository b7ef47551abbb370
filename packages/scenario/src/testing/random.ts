// What the planners' random scenarios are made of.
import type { Random } from "../../../core/src/testing/random.js";

export { forSeeds, Random } from "../../../core/src/testing/random.js";

/** P1, P2, P3 */
export function names(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, place) => `${stem}${place + 1}`);
}

/** Gives a function that makes an optional field with some chance. */
export function maybeOf(random: Random) {
  return <Value>(chance: number, make: () => Value) => (random.chance(chance) ? make() : undefined);
}
