// A header is a path from a record to one of its values: `price`, `gas.idle`, `demand.HDPE.Jan`.
import type { Path } from "@kilter/scenario";
import type { NameLists } from "../name-lists.js";
import { settingsOf } from "../reference.js";
import { isNumberList, SET, type Shape } from "../shape.js";
import { findName, fold, isNamed, splitUnit, unquoted } from "../text/names.js";

export interface Target {
  /** A number in it is a period's number as written, from which the table's first is yet to be taken. */
  readonly path: Path;
  readonly shape: Shape;
  /** Which steps of the path are the user's names, typed without quotes. */
  readonly keys: readonly number[];
  readonly isCounted?: boolean;
  readonly unit?: string;
  /** Whether its last step is a setting of a file reference. */
  readonly isSetting?: boolean;
}

const SEPARATORS = /[\s._:/]+|(?=[([])/g;
/** What folding would hide: a unit, a name in quotes, or a name of signs alone. */
const BEYOND_FIELD = /[(["]|\.[^\p{L}\p{N}]+$/u;
/** A unit after a field, without brackets: "Price EUR/t", "Capacity in kg". */
const BARE_UNIT =
  /^(?:in )?((?:per |(?:[€$£]|[A-Z]{3}) ?(?:\/|per ) ?)?(?:k?[gt]|tonnes?|[kM]Wh?|h?m[³3])|[€$£%]|EUR|USD|GBP)$/;
const LONGEST_HEADER = 300;

/** The value that a header names in something of this shape. */
export function targetOf(header: string, shape: Shape, lists: NameLists): Target | undefined {
  if (header === "") return { path: [], shape, keys: [] };
  if (header.length > LONGEST_HEADER) return undefined;
  const { name, unit } = splitUnit(header);
  if (name === "" && unit !== undefined) {
    return isListed(unit, lists) ? targetOf(unit, shape, lists) : { path: [], shape, keys: [], unit };
  }
  const [, bare] = shape.scalar === "number" && !isListed(header, lists) ? (BARE_UNIT.exec(header) ?? []) : [];
  if (bare !== undefined) return { path: [], shape, keys: [], unit: bare };
  const isKey =
    shape.named && [...lists].some(([list, names]) => list !== "periods" && names.includes(unquoted(header)));
  const period =
    isKey && (!shape.periodFirst || header.startsWith('"')) ? undefined : periodTarget(header, shape, lists);
  return fieldTarget(header, shape, lists) ?? period ?? keyTarget(header, shape, lists);
}

/** As `targetOf`, but the header must open with the name of a field. */
export function fieldTarget(header: string, shape: Shape, lists: NameLists): Target | undefined {
  const fields = [...(shape.fields ?? []), ...settingsOf(shape)];
  for (const [head, rest] of splits(header.slice(0, LONGEST_HEADER))) {
    const [key, field] =
      fields.find(([name]) => fold(name) === fold(head)) ?? fields.find(([name]) => isNamed(head, name)) ?? [];
    const inner = field && !BEYOND_FIELD.test(head) && targetOf(rest, field, lists);
    if (inner) return { ...under(String(key), inner), ...(!shape.fields?.has(String(key)) && { isSetting: true }) };
  }
  return undefined;
}

/** A period by its name, by its place as in `#2` or, where periods have no names, by its number. */
export function periodTarget(header: string, shape: Shape, lists: NameLists): Target | undefined {
  if (!shape.items || !isNumberList(shape)) return undefined;
  const periods = (shape.series && lists.get("periods")) || [];
  const [, place] = /^#(\d+)$/.exec(header) ?? [];
  if (periods[Number(place) - 1] !== undefined && !periods.includes(header))
    return { path: [Number(place) - 1], shape: shape.items, keys: [] };
  const found = [header, splitUnit(header).name]
    .map((name) => findName(periods, unquoted(name)))
    .find((index) => index >= 0);
  if (found !== undefined) return { path: [found], shape: shape.items, keys: [] };
  const [, number] = /^(?:period|year|hour|month|week|[pty])? ?(\d{1,6})$/i.exec(header) ?? [];
  if (number === undefined || periods.length > 0) return undefined;
  return { path: [Number(number)], shape: shape.items, keys: [], isCounted: true };
}

export function keyTarget(header: string, { named }: Shape, lists: NameLists): Target | undefined {
  if (!named) return undefined;
  const [, quoted, after] = /^("(?:[^"\\]|\\.)*")[\s.]*(.*)$/.exec(header) ?? [];
  if (quoted !== undefined) {
    const inner = targetOf(after, named, lists);
    return inner && under(unquoted(quoted), inner);
  }
  for (const [head, rest] of isListed(header, lists) ? [] : splits(header).slice(1)) {
    const isByProduct = named.named && isListed(unquoted(rest), lists);
    const inner =
      fieldTarget(rest, named, lists) ??
      periodTarget(rest, named, lists) ??
      (isByProduct ? keyTarget(rest, named, lists) : undefined);
    if (inner) return under(head, inner, true);
  }
  return under(header, { path: [], shape: named, keys: [] }, true);
}

export function isListed(name: string, lists: NameLists): boolean {
  return [...lists.values()].some((names) => findName(names, name) >= 0);
}

export function under(step: string | number, inner: Target, isKey = false): Target {
  const keys = inner.keys.map((depth) => depth + 1);
  return { ...inner, path: [step, ...inner.path], keys: isKey ? [0, ...keys] : keys };
}

/** Every way to cut a header in two, the longest head first. */
function splits(header: string): [head: string, rest: string][] {
  const cuts = [...header.matchAll(SEPARATORS)].filter(({ index }) => index > 0);
  const pairs = cuts.map(({ index, 0: gap }): [string, string] => [
    header.slice(0, index),
    header.slice(index + gap.length),
  ]);
  return [[header, ""], ...pairs.reverse()];
}

/**
 * The fields that may take columns headed by a bare name or period, such as an ingredient's nutrients: those that go
 * by name or period, up to the last that is required. That one is the record's main field.
 */
export function openFields(shape: Shape): [field: string, shape: Shape][] {
  const fields = [...(shape.fields ?? [])].filter(([, { named, series }]) => named || series);
  return fields.slice(0, fields.findLastIndex(([field]) => field === SET || shape.required?.includes(field)) + 1);
}
