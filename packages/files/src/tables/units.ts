import type { Shape } from "../shape.js";

const UNIT_FAMILIES = [
  ["kW", "MW", "GW"],
  ["kg", "t|tonnes?", "kt"],
  ["m[³3]", "hm[³3]"],
  ["min|minutes", "h|hours?"],
].map((family) => family.map((unit) => `(${unit})`));

/** What is wrong with a header's unit, where the field's description names another of the same kind. */
export function unitFault(unit: string, { description }: Pick<Shape, "description">): string | undefined {
  for (const family of UNIT_FAMILIES) {
    const own = family.findIndex((pattern) => new RegExp(`^${pattern}(/|$)`, "i").test(unit));
    const named = family.map((pattern) => new RegExp(`(?:^|[ (])${pattern}(?![\\p{L}])`, "u").exec(description)?.[1]);
    const other = named.find(Boolean);
    if (own >= 0 && !named[own] && other) return `is in ${unit}, but this field takes ${other}; convert the column`;
  }
  return undefined;
}

/** What is doubtful about a unit that is right only if the rest of the scenario is in it too. */
export function unitDoubt(unit: string, { description }: Shape): string | undefined {
  if (/^(days?|d|hours?|h|weeks?|months?)$/i.test(unit) && description.includes("(periods)"))
    return `is in ${unit}, but was read as a number of periods; if those differ, convert the column`;
  if (/(\/|per ) ?(kg|lbs?)$/i.test(unit) && /\btonne\b/.test(description))
    return `is in ${unit}, but this field is for a tonne; convert the column`;
  return undefined;
}
