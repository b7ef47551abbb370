// How the writer spells names and headers, so that the reader gives back the very same.
import type { Path } from "@kilter/scenario";
import { isTotal, isUnitsRow } from "../grids/margins.js";
import type { NameLists } from "../name-lists.js";
import { childShape, inlineList, type Shape } from "../shape.js";
import { bareTargets } from "../tables/columns.js";
import { indexField } from "../tables/entries.js";
import { isRemark } from "../tables/header-row.js";
import { fieldTarget, openFields, periodTarget, targetOf } from "../tables/headers.js";
import { isNoContent, likelyField, sureFields } from "../tables/synonyms.js";
import { fold, isNamed, slipOf } from "../text/names.js";

/** What else a header could be taken for. */
export interface Vocabulary {
  readonly lists: NameLists;
  /** Names such as "Co" and "CO", which only quotes keep apart. */
  readonly lookAlikes: ReadonlySet<string>;
}

/** A name in quotes, if it would be read as something else without them. */
export function speltName(name: string, isInList = false): string {
  const row = { line: 0, cells: [name] };
  const isOdd = name !== name.trim() || /^(["#]|none$)|\p{Cc}/iu.test(name) || (isInList && /[,;]/.test(name));
  // The library that writes workbooks loses a text such as "constructor".
  return isOdd || name in {} || isTotal(name) || isUnitsRow(row) ? quoted(name) : name;
}

export function speltPeriod(index: number, list: Shape, lists: NameLists, owner = "name"): string {
  const name = list.series ? lists.get("periods")?.[index] : undefined;
  if (name === undefined) return String(index + 1);
  const isTaken =
    fieldTarget(name, list, lists) || ["name", owner, ...lists.keys()].some((field) => isNamed(name, field));
  const isClear = periodTarget(name, list, lists)?.path[0] === index && !isTaken && isTidyHeader(name);
  return isClear ? name : quotedHeader(name);
}

/** A path with points between its steps. The user's names get quotes only where they need them. */
export function speltPath(path: Path, root: Shape, { lists, lookAlikes }: Vocabulary): string {
  const holders = path.map((_, depth) => path.slice(0, depth).reduce<Shape | undefined>(childShape, root) ?? root);
  const isKey = (depth: number) => holders[depth].named && !holders[depth].fields?.has(String(path[depth]));
  const periodAt = (index: number, list: Shape) => {
    const name = speltPeriod(index, list, lists);
    // In quotes, the name of a period that is also a product's means the product.
    return list.named && typeof targetOf(name, list, lists)?.path[0] === "string" ? `#${index + 1}` : name;
  };
  const spell = (key: (name: string) => string) =>
    path
      .map((step, depth) => {
        if (typeof step === "number") return periodAt(step, holders[depth]);
        return isKey(depth) ? key(step) : step;
      })
      .join(".");
  const plain = spell((name) => name);
  const names = (steps: Path = []) => JSON.stringify(steps.filter((step) => typeof step === "string"));
  const { path: back, keys = [] } = targetOf(plain, root, lists) ?? {};
  const isKept = (key: string, depth: number) => keys.includes(depth) && isTidyHeader(key) && !lookAlikes.has(key);
  const isClear =
    names(back) === names(path) &&
    back?.length === path.length &&
    path.every((step, depth) => typeof step === "number" || !isKey(depth) || isKept(step, depth));
  return isClear ? plain : spell(quotedHeader);
}

/** The nutrients of an ingredient go by their bare names, unless a name could be taken for something else. */
export function speltHeader(path: Path, record: Shape, list: string, vocabulary: Vocabulary): string {
  const { lists } = vocabulary;
  const full = speltPath(path, record, vocabulary);
  const [field, shape] = openFields(record).at(-1) ?? [];
  const key = String(path[1]);
  if (!shape?.named || shape.scalar || shape.named.series || full !== `${field}.${key}`) return full;
  const fields = [...(record.fields?.keys() ?? [])];
  const isTaken =
    fieldTarget(key, record, lists) ||
    slipOf(key, fields) ||
    [list, ...lists.keys()].some((name) => isNamed(key, name));
  const isSuspect = isNoContent(key) || likelyField(key, fields) || sureFields(key).length > 0;
  const meanings = bareTargets(key, record, lists).map((target) => target.path);
  return isTaken || isSuspect || JSON.stringify(meanings) !== JSON.stringify([path]) ? full : key;
}

/** In a row a term, an index goes by its bare name, unless the rule or the term has a field of that name. */
export function speltEntryHeader(path: Path, record: Shape, vocabulary: Vocabulary): string {
  const [, entry = record] = inlineList(record) ?? [];
  const index = String(path[1]);
  const isFree = [record, entry].every((shape) => !fieldTarget(index, shape, vocabulary.lists));
  const isBare =
    path.length === 2 && path[0] === indexField(entry)?.[0] && index === fold(index) && isTidyHeader(index);
  return isBare && isFree ? index : speltPath(path, entry, vocabulary);
}

/** A list of names, or one that stands for such a list. Among periods, a bare number counts them or is their name. */
export function speltNames(value: unknown, { orNumber }: Shape, lists: NameLists): string | number {
  const periods = lists.get("periods") ?? [];
  const words = [value].flat().map((entry) => {
    if (typeof entry === "number" && !(orNumber && periods.includes(String(entry)))) return entry;
    const name = String(typeof entry === "number" ? periods[entry - 1] : entry);
    return orNumber && /^\d+$/.test(name) && !periods.includes(name) ? quoted(name) : speltName(name, true);
  });
  return words.length === 1 ? words[0] : words.join(", ");
}

/** In text, 1.125 could have a mark of thousands, where 1.1250 cannot. */
export function speltNumbers(list: readonly number[]): string {
  return list.map((number) => String(number).replace(/\.\d{3}$/, "$&0")).join("; ");
}

function isTidyHeader(name: string): boolean {
  return speltName(name) === name && !isRemark(name) && !/\s\s/.test(name);
}

/** A header loses its runs of spaces, but not escaped ones. */
function quotedHeader(name: string): string {
  return quoted(name).replace(/(?<= ) /g, "\\u0020");
}

/** JSON leaves some control characters and line breaks as they are, which would not come back from a cell. */
function quoted(name: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(name).replace(/[\p{Cc}\u2028\u2029]/gu, escaped);
}
