// Dates and times as people and programs spell them.
import { fold } from "../text/names.js";
import { DAY, HOUR, midnightOf, parseOffset, serialMinutes, startOfDay } from "./calendar.js";

export type DateOrder = "dmy" | "mdy";

export interface Stamp {
  /** Midnight by each order of day and month. They differ only for a date like 01/02/2025. */
  readonly date?: Readonly<Partial<Record<DateOrder, number>>>;
  /** Minutes after midnight. */
  readonly time?: number;
  readonly offset?: number;
}

/** In English, German, Spanish, Portuguese, French, Italian and Dutch. */
const MONTHS = [
  /^(jan|ene|gen)/,
  /^fe[bv]/,
  /^(mar|mrz|mrt|maa)/,
  /^a[pbv]r/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ago|aou)/,
  /^se[pt]/,
  /^o[ckut]t/,
  /^nov/,
  /^(de[cz]|dic)/,
];

const ZONE_HOURS = { z: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, mez: 1, cest: 2, mesz: 2, eet: 2, eest: 3 };

const TIME = new RegExp(
  "(?:^|[T\\s,_]{1,3})(\\d\\d?)[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?|uhr|h)? ?" +
    `\\(?(${Object.keys(ZONE_HOURS).join("|")})? ?([+-]\\d\\d?(?::?\\d\\d)?)?\\)?$`,
  "i",
);
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun|mo|di|mi|do|fr|sa|so)(day)?\.?,? /i;
const LONGEST_STAMP = 100;

/** A moment, or the two ends of an interval such as "01.01.2025 00:00 - 01.01.2025 01:00". */
export function parseInterval(text: string): [start: Stamp, end?: Stamp] | undefined {
  if (text.length > LONGEST_STAMP || !/\d/.test(text)) return undefined;
  const [, first, last] = /^(\d\d?) ?[-–] ?(\d\d?)$/.exec(text) ?? [];
  if (first !== undefined && (Number(last) - Number(first) + 24) % 24 === 1) return [{ time: Number(first) * HOUR }];
  const ends = text.split(/ +[-–] +|(?<=^\d\d?:\d\d)[-–]/).map(parseStamp);
  return ends[0] && ends.length <= 2 ? [ends[0], ends[1]] : undefined;
}

export function parseStamp(text: string): Stamp | undefined {
  const match = TIME.exec(text);
  const dateText = text.slice(0, match?.index);
  const date = dateText === "" ? undefined : parseDate(dateText);
  if (date === undefined && (dateText !== "" || !match)) return undefined;
  if (!match) return { date };
  const [, hours, minutes, seconds = 0, half, zone, shift] = match;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const time = hour * HOUR + Number(minutes) + Math.round(Number(seconds) / 60);
  if (time > DAY || Number(minutes) >= HOUR) return undefined;
  const named = zone === undefined ? undefined : ZONE_HOURS[zone.toLowerCase() as keyof typeof ZONE_HOURS] * HOUR;
  return { date, time, offset: shift === undefined ? named : parseOffset(shift) };
}

/** A spreadsheet's serial number, 20250331 or Unix time, each from about 1955 to 2100. */
export function numberStamp(value: number, from1904 = false): Stamp | undefined {
  const split = (wall: number) => ({ date: either(startOfDay(wall)), time: wall - startOfDay(wall) });
  if (value >= 20_000 && value < 75_000) return split(serialMinutes(value, from1904));
  if (!Number.isInteger(value)) return undefined;
  if (value >= 19e6 && value < 21e6) return parseStamp(String(value).replace(/(....)(..)(..)/, "$1-$2-$3"));
  const seconds = value > 1e11 ? value / 1000 : value;
  return seconds >= 5e8 && seconds < 41e8 ? { ...split(Math.round(seconds / 60)), offset: 0 } : undefined;
}

function parseDate(text: string): Stamp["date"] {
  const [, first, mark, second, third] = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text) ?? [];
  if (first === undefined) return parseWordyDate(text.replace(WEEKDAY, ""));
  if (first.length === 4) return either(midnightOf(Number(first), Number(second), Number(third)));
  if (third.length % 2 === 1) return undefined;
  const dmy = midnightOf(yearOf(third), Number(second), Number(first));
  const mdy = midnightOf(yearOf(third), Number(first), Number(second));
  // Where dates are written with points, the day comes first.
  if (mark === ".") return either(dmy);
  return dmy === undefined && mdy === undefined ? undefined : { dmy, mdy };
}

/** "31 Jan 2025", "Jan 31, 2025", "31. März 2025", and a month alone: "Jan 2025" or "2025-01". */
function parseWordyDate(text: string): Stamp["date"] {
  const [, year, month] = /^((?:19|20)\d\d)[-/](\d\d)$/.exec(text) ?? [];
  if (year !== undefined) return either(midnightOf(Number(year), Number(month), 1));
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b| de(?= )/gi, "").split(/[ ,./-]+/);
  const [numbers, words] = [parts.filter((part) => /^\d+$/.test(part)), parts.filter((part) => /^\p{L}+$/u.test(part))];
  const named = words.length === 1 ? MONTHS.findIndex((pattern) => pattern.test(fold(words[0]))) + 1 : 0;
  if (named === 0 || numbers.length + 1 !== parts.length || numbers.length > 2) return undefined;
  if (numbers.length < 2)
    return numbers[0]?.length === 4 ? either(midnightOf(Number(numbers[0]), named, 1)) : undefined;
  const [day, last] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return either(midnightOf(yearOf(last), named, Number(day)));
}

function yearOf(digits: string): number {
  return Number(digits) + (digits.length === 2 ? 2000 : 0);
}

function either(midnight: number | undefined): Stamp["date"] {
  return midnight === undefined ? undefined : { dmy: midnight, mdy: midnight };
}
