/** Modelling tools write "no limit" as 1e20, 1e30 or more. */
export const INFINITE_LIMIT = 1e20;

/** Old Fortran programs mark the exponent with a D. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const POINT = 46;
const ZERO = 48;

/** The number that a word spells, infinities included, or NaN. */
export function parseNumber(word: string): number {
  const plain = parsePlainDecimal(word);
  if (!Number.isNaN(plain)) return plain;
  if (DECIMAL.test(word)) return Number(word.replace(/d/i, "e"));
  return INFINITY.test(word) ? (word[0] === "-" ? -Infinity : Infinity) : NaN;
}

/** Most numbers are short and have no exponent. Up to 15 digits and a power of ten are exact, so their quotient is right. */
function parsePlainDecimal(word: string): number {
  const negative = word[0] === "-";
  let digits = 0;
  let whole = 0;
  /** 0 until the point has been passed. */
  let divisor = 0;
  for (let at = +negative; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if (code === POINT && divisor === 0) divisor = 1;
    else if (code < ZERO || code > ZERO + 9 || ++digits > 15) return NaN;
    else {
      whole = 10 * whole + (code - ZERO);
      divisor *= 10;
    }
  }
  return digits === 0 ? NaN : (negative ? -whole : whole) / (divisor || 1);
}

/** A number read as a bound or a right-hand side. Adding 0 turns -0 into 0. */
export function asLimit(value: number): number {
  return Math.abs(value) >= INFINITE_LIMIT ? value * Infinity : value + 0;
}
