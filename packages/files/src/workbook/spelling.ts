// How the writer spells names and headers, so that the reader gives back the very same.
import type { Path } from "@kilter/scenario";
import { isTotal, isUnitsRow } from "../grids/margins.js";
import type { NameLists } from "../name-lists.js";
import { childShape, type Shape } from "../shape.js";
import { isRemark } from "../tables/header-row.js";
import { fieldTarget, keyTarget, openFields, periodTarget, targetOf } from "../tables/headers.js";
import { isNamed, slipOf } from "../text/names.js";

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
  const spell = (key: (name: string) => string) =>
    path
      .map((step, depth) => {
        if (typeof step === "number") return speltPeriod(step, holders[depth], lists);
        return holders[depth].named ? key(step) : step;
      })
      .join(".");
  const plain = spell((name) => name);
  const names = (steps: Path = []) => JSON.stringify(steps.filter((step) => typeof step === "string"));
  const { path: back, keys = [] } = targetOf(plain, root, lists) ?? {};
  const isKept = (key: string, depth: number) => keys.includes(depth) && isTidyHeader(key) && !lookAlikes.has(key);
  const isClear =
    names(back) === names(path) &&
    back?.length === path.length &&
    path.every((step, depth) => typeof step === "number" || !holders[depth].named || isKept(step, depth));
  return isClear ? plain : spell(quotedHeader);
}

/** The nutrients of an ingredient go by their bare names, unless a name could be taken for something else. */
export function speltHeader(path: Path, record: Shape, list: string, vocabulary: Vocabulary): string {
  const { lists } = vocabulary;
  const full = speltPath(path, record, vocabulary);
  const [[field, shape] = [], another] = openFields(record);
  const key = String(path[1]);
  if (another || !shape || shape.scalar || full !== `${field}.${key}` || keyTarget(key, shape, lists)?.path[0] !== key)
    return full;
  const isTaken =
    fieldTarget(key, record, lists) || slipOf(key, [...(record.fields?.keys() ?? [])]) || isNamed(key, list);
  return isTaken ? full : key;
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
