// Planners take money a MWh. Files give it in whole or hundredth parts of a currency, a kWh or a MWh.

export interface PriceUnit {
  /** What turns a price into one a MWh; undefined if the money is not known. */
  readonly factor?: number;
  readonly currency?: string;
  /** Whether it names no money at all, as in "price per kWh". */
  readonly isBare?: boolean;
  readonly text: string;
}

const CODES =
  `EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN HRK RSD BAM MKD UAH TRY RUB GEL CAD AUD NZD SGD HKD TWD
  JPY CNY RMB KRW INR PKR PHP THB MYR IDR VND ZAR KES NGN EGP MAD ILS AED SAR BRL MXN CLP COP ARS UYU`.split(/\s+/);
const NAMED: readonly [RegExp, string][] = [
  [/^(€|euros?)$/i, "EUR"],
  [/^(£|pounds?)$/i, "GBP"],
  [/^(\$|dollars?)$/i, "$"],
  [/^(z[łl]|z[łl]oty)$/i, "PLN"],
  [/^kč$/i, "CZK"],
  [/^(ft|forint)$/i, "HUF"],
  [/^(s?fr|franken|francs?)$/i, "CHF"],
  [/^le[iu]$/i, "RON"],
];
/** Whole units that several currencies share. */
const WHOLE = /^(\p{Sc}|[dns]?kr|kron(e|a|er|or)|rs|rupees?|yen|yuan|pesos?|rand|tl)$/iu;
const HUNDREDTH =
  /^(eur|euro|us|usd)?([¢￠]|c|cts?|cnt|c[éêe]nt\p{L}*|c?snt|senti?|senttiä|p|pence|penny|gbx|[øöo]e?re|rp|rappen|gr|grosz\p{L}*|hal\p{L}*|fill[ée]r|bani|paise|kuruş|ceur)$/iu;
const PER = /^(\/|per|pro|je|par|por|pr|za|a|al)$/i;
const ENERGY = /^((hk|[kmg])wh?|wh)$/i;
/** By the first letter of the unit; h stands for a hundred kWh. */
const PER_MEGAWATT_HOUR: Readonly<Record<string, number>> = { w: 1e6, k: 1000, h: 10, m: 1, g: 0.001 };
/** Words that stand where the money would, but are none. */
const NO_MONEY = /pri[cjxs]|preis|pre[cçz]|cost|rate|tarif|value|spot|unit/i;

/** Whether a header speaks of kWh or of hundredths, and so cannot be taken for money a MWh without a word. */
export function hintsAtUnit(header: string): boolean {
  return /[kK][wW][hH]|¢|(?<!\p{L})([Cc]ents?|ct|[Pp]ence|[øö]re)(?!\p{L})/u.test(header);
}

/** The currency that a word or sign stands for. */
export function currencyOf(word: string): string | undefined {
  return CODES.find((code) => code === word.toUpperCase()) ?? NAMED.find(([pattern]) => pattern.test(word))?.[1];
}

export function isSameCurrency(one: string, other: string): boolean {
  return one === other || [`${one}${other}`, `${other}${one}`].some((pair) => /^\$..D$/.test(pair));
}

/** The unit of a price in a header, a title or a cell, such as "ct/kWh", "Cent pro kWh" or "price_eur_mwh". */
export function priceUnitIn(text: string): PriceUnit | undefined {
  const spaced = text
    .replace(/GBp/g, "GBX")
    .replace(/(kilo|mega)watt[- ]?(hours?|stunden?|heures?|uur|tim\p{L}*)/giu, (_, size: string) => `${size[0]}Wh`)
    .replace(/(?<![\d.,])1[., ]?000 ?kWh/gi, "MWh")
    .replace(/(?<![\d.,])1 ?(?=[kM]Wh)/gi, "")
    .replace(/(?<![\d.,])100 ?kWh/gi, " hkwh ")
    .replace(/(?<!h)([kMG]Wh)/gi, (unit) => ` ${unit.toLowerCase()} `)
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|(?<=\p{Lu}{3})(?=Per)/gu, " ")
    .replace(/\b(0[.,]01|1\/100)\b/g, " ct ");
  const words: string[] = spaced.match(/\p{L}+|\p{Sc}|\/|\d+/gu) ?? [];
  const units = words.flatMap((word, at) => (ENERGY.test(word) ? (unitAt(words, at, text) ?? []) : []));
  return units.find(({ factor }) => factor !== undefined) ?? units[0];
}

function unitAt(words: readonly string[], at: number, text: string): PriceUnit | undefined {
  const isPer = PER.test(words[at - 1] ?? "");
  const [last = "", before = ""] = words.slice(0, isPer ? at - 1 : at).reverse();
  const isMoney = (word: string) => HUNDREDTH.test(word) || WHOLE.test(word) || currencyOf(word) !== undefined;
  const isBare = !isMoney(last) && (last === "" || NO_MONEY.test(last));
  // The money may follow, as in "Price per kWh (pence)".
  const loose = words
    .filter((word) => isMoney(word) && !/^\p{L}$/u.test(word))
    .concat(words.slice(at + 1).filter(isMoney));
  const money = isMoney(last) ? [last, ...(isMoney(before) ? [before] : [])] : isBare ? loose : [];
  if (!isPer && !(/h$/i.test(words[at]) && (isMoney(last) || (isBare && last !== "")))) return undefined;
  const scale = PER_MEGAWATT_HOUR[words[at][0].toLowerCase()];
  if (money.length === 0) return { text, isBare, factor: scale === 1 ? 1 : undefined };
  // A lone letter before a currency is a hundredth in "c€", and a label in "Tariff C EUR/kWh".
  const isHundredth = (word: string, index: number) => HUNDREDTH.test(word) && (index === 0 || !/^[CP]$/.test(word));
  const currency = money.map(currencyOf).find(Boolean);
  return { text, factor: money.some(isHundredth) ? scale / 100 : scale, currency };
}
