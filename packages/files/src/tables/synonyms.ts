// The words that people's own tables have for a field. Each holds only for a record that has that field.
import { fold, splitUnit } from "../text/names.js";

/** Headers that can mean nothing else. They are matched with their unit, in lower case and without spaces. */
const SURE: readonly [field: string, header: RegExp][] = [
  ["share.min", /^(min(imum)?|lower)((share|inclusion|limit)?%|share|inclusion%)$/],
  ["share.max", /^(max(imum)?|upper)((share|inclusion|limit)?%|share|inclusion%)$/],
  ["available", /^((in)?stock|inventory|onhand|availability)(kg|t|tonnes?|units?)?$/],
];

/** Headers that usually mean the same as a field, and so are offered for it. */
const LIKELY: readonly [field: string, header: RegExp][] = [
  ["price", /^((unit|purchase)?(cost|price)|preis|prix|precio)(per\w+)?$/],
  ["cost", /^((unit|production|variable|transport|shipping|freight)cost|freight(rate)?)(per\w+)?$/],
  ["dryMatter", /^dm$/],
  ["holdingCost", /^(storage|carrying|inventory)cost/],
  ["initialStock", /^(opening|starting|start)(stock|inventory)$/],
  ["finalStock", /^(closing|ending|end)(stock|inventory)$/],
  ["minStock", /^safetystock$/],
  ["leadTime", /^transit(time)?$/],
  ["demand", /^(quantity|qty|orders?|ordered|forecast|volume|tonnes)$/],
  ["from", /^(origin|source)$/],
  ["to", /^destination$/],
  ["npv", /^netpresentvalue$/],
  ["required", /^(mandatory|compulsory|obligatory|must(do)?)$/],
  ["requires", /^(prerequisites?|dependson|dependenc(y|ies))$/],
];

/** Words of a limit, a stock or money, which no content has in its name. */
const NO_CONTENT =
  /(?<!\p{L})(m(in|ax)(imum)?|limit|lower|upper|inclusion|share|stock|inventory|supply|capacity|q(uanti)?ty|cost|price|pack|bag)(?!\p{L})|\p{Sc}/iu;

export function sureFields(header: string): string[] {
  const plain = header.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, "");
  return SURE.filter(([, pattern]) => pattern.test(plain)).map(([field]) => field);
}

export function likelyField(header: string, fields: readonly string[]): string | undefined {
  const name = fold(splitUnit(header).name);
  return LIKELY.find(([field, pattern]) => fields.includes(field) && pattern.test(name))?.[0];
}

export function isNoContent(header: string): boolean {
  return NO_CONTENT.test(header);
}
