// A bundler cannot shorten the name of a member, since it does not know who reads it. The survey does know.
import { markedName } from "./marks.js";

const LETTERS = "etnrsiolaucdfhpmgbvwyxkjqzETNRSIOLAUCDFHPMGBVWYXKJQZ";
const nameAt = (at) =>
  (at < LETTERS.length ? "" : nameAt(Math.floor(at / LETTERS.length) - 1)) + LETTERS[at % LETTERS.length];

/** The short name of each internal member. Marked ones choose first, and among each kind the most used. */
export function shortNames(found) {
  const { typed, plain, fixed, library, uses } = found;
  const classes = found.classes.map((members) => members.map((member) => markedName(member, found) ?? member.name));
  const isInternal = (name) => !fixed.has(name) && !library.has(name);
  const usesOf = (name) => uses.get(name.replace("$", "")) ?? 0;
  const isMarked = (name) => name.endsWith("$");
  const internal = [...new Set([...typed, ...classes.flat()])].filter(isInternal);
  internal.sort((a, b) => isMarked(b) - isMarked(a) || usesOf(b) - usesOf(a));

  // Two marked members can share a short name if no class has both. Any other needs its own, as objects are spread.
  const rivalsOf = (name) =>
    isMarked(name)
      ? [...plain, ...classes.filter((members) => members.includes(name)).flat()]
      : [...plain, ...internal];
  const names = new Map();
  for (const name of internal) {
    const taken = new Set(rivalsOf(name).map((rival) => names.get(rival) ?? rival));
    let at = 0;
    while (taken.has(nameAt(at)) || !isInternal(nameAt(at))) at++;
    names.set(name, nameAt(at));
  }
  return names;
}
