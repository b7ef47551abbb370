/** Rounds a solver's last-digit noise away, so that a plan reads 80 and 0 and not 79.99999999999997 and -0. Cents stay. */
export function tidy(value: number): number {
  if (Number.isInteger(value)) return value + 0;
  const size = Math.abs(value);
  if (size < 1e-11) return 0;
  if (size >= 1e13) return value;
  const scale = 10 ** Math.min(Math.max(12 - Math.floor(Math.log10(size)), 2), 22);
  return Math.round(value * scale) / scale;
}

/** A tidy figure for a plan, or undefined where there is none: JSON has neither NaN nor Infinity. */
export function known(value: number): number | undefined {
  return Number.isFinite(value) ? tidy(value) : undefined;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The largest of these sizes, or 0 when none is above it. */
export function largest(sizes: Iterable<number>): number {
  let most = 0;
  for (const size of sizes) if (size > most) most = size;
  return most;
}
