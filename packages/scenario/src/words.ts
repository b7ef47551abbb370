// Numbers and lists in sentences. Nothing here depends on the machine's locale.

const SIGNIFICANT_DIGITS = 4;
const MOST_DECIMALS = 9;

/**
 * A number with its thousands grouped: 29,274,000. Without `decimals` it shows two, or four significant digits
 * when those need more, and drops trailing zeros.
 */
export function formatNumber(value: number, decimals?: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  if (size >= 1e21) return value.toPrecision(SIGNIFICANT_DIGITS);
  const fixed = size.toFixed(decimals ?? decimalsShown(size));
  const [whole, allDecimals = ""] = fixed.split(".");
  const fraction = decimals === undefined ? allDecimals.replace(/0+$/, "") : allDecimals;
  const sign = value < 0 && Number(fixed) !== 0 ? "-" : "";
  return `${sign}${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${fraction && `.${fraction}`}`;
}

export function decimalsShown(size: number): number {
  return Math.min(Math.max(SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size)), 2), MOST_DECIMALS);
}

/** A figure that is to be typed in, with every decimal that it needs. */
export function formatExactly(value: number): string {
  let decimals = 0;
  while (decimals < 20 && Number(value.toFixed(decimals)) !== value) decimals++;
  return formatNumber(value, decimals);
}

/** "80 t", "12.5%", or the bare number when there is no unit. */
export function formatAmount(value: number, unit = ""): string {
  return withUnit(formatNumber(value), unit);
}

export function withUnit(figure: string, unit = ""): string {
  return `${figure}${unit === "" || unit === "%" ? unit : ` ${unit}`}`;
}

/** "a, b and c". Beyond `most` items it ends with "and 7 more". */
export function formatList(items: readonly string[], most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length <= 1 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
