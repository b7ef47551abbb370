/** The outcome of a check. A failure names the first row or variable at fault. */
export type Verdict = { readonly valid: true } | { readonly valid: false; readonly reason: string };

export const VALID: Verdict = { valid: true };

export function invalid(reason: string): Verdict {
  return { valid: false, reason };
}

export function checkNumbers(what: string, numbers: ArrayLike<number>, length: number): Verdict {
  if (numbers.length !== length) return invalid(`there are ${numbers.length} ${what}, not ${length}`);
  for (let at = 0; at < length; at++)
    if (!Number.isFinite(numbers[at])) return invalid(`the ${what} hold ${numbers[at]} at index ${at}`);
  return VALID;
}
