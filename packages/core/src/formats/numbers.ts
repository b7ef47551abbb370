/** Modelling tools write "no limit" as 1e20, 1e30 or more. */
const INFINITE_LIMIT = 1e20;

/** Old Fortran programs mark the exponent with a D. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/;
const INFINITY = /^[+-]?inf(?:inity)?$/i;

/** The number that a word spells, infinities included, or NaN. */
export function parseNumber(word: string): number {
  if (!DECIMAL.test(word)) return INFINITY.test(word) ? (word[0] === "-" ? -Infinity : Infinity) : NaN;
  const value = Number(word);
  return Number.isNaN(value) ? Number(word.replace(/d/i, "e")) : value;
}

/** A number read as a bound or a right-hand side. Adding 0 turns -0 into 0. */
export function asLimit(value: number): number {
  return Math.abs(value) >= INFINITE_LIMIT ? value * Infinity : value + 0;
}
