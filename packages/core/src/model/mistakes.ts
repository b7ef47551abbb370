// JavaScript ignores a misspelt option, and the answer to another problem would then be called optimal. Records with
// fields of their own are fine, so only a word that can mean nothing else is refused, while its option is missing.

import { InputError } from "./input-error.js";

/** By option, what other libraries call it: in lower case, without `_` or `-`. */
export type Vocabulary = Readonly<Record<string, readonly string[]>>;

export const LIMIT_WORDS: Vocabulary = {
  min: ["minimum", "lower", "lb", "lowerbound", "lowbound", "atleast", "gte", "geq"],
  max: ["maximum", "upper", "ub", "upperbound", "upbound", "atmost", "lte", "leq"],
};

export const TIME_WORDS: Vocabulary = {
  timeLimitMs: ["timelimit", "timeout", "timeoutms", "timelimitseconds", "maxtime", "maxseconds", "tmlim"],
};

/** Throws if a key of `options` stands for one of the vocabulary's that is not given. */
export function refuseMisnamed(options: object, vocabulary: Vocabulary, owner: () => string): void {
  const given = options as Readonly<Record<string, unknown>>;
  for (const key in given) {
    if (Object.hasOwn(vocabulary, key) || given[key] === undefined) continue;
    const meant = meaningOf(key, vocabulary);
    if (meant && given[meant] === undefined)
      throw new InputError(`${owner()} has no option "${key}"; did you mean "${meant}"?`);
  }
}

function meaningOf(key: string, vocabulary: Vocabulary): string | undefined {
  const word = key.toLowerCase().replace(/[_-]/g, "");
  return Object.keys(vocabulary).find((option) => {
    const right = option.toLowerCase();
    // A short word is one letter away from many others, so there only a swap counts.
    const isSlip = right.length > 5 || [...right].sort().join() === [...word].sort().join();
    return vocabulary[option].includes(word) || (isSlip && editDistance(word, right) <= 1);
  });
}

/** The known name that `typed` was most likely meant to be, if any is close. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.trim().toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const isPart = wanted.length >= 3 && (candidate.includes(wanted) || wanted.includes(candidate));
    if (!isPart && Math.abs(candidate.length - wanted.length) >= least) continue;
    const distance = isPart && candidate !== wanted ? 1.5 : editDistance(wanted, candidate);
    if (distance < least && distance < Math.max(wanted.length, candidate.length)) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const substitution = previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = swapped ? twoBack[column - 2] + 1 : Infinity;
      current.push(Math.min(previous[column] + 1, current[column - 1] + 1, substitution, swap));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length];
}
