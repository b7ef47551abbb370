import { type Problem, rowName, variableName } from "../model/problem.js";
import { isKeyword } from "./lp/sections.js";

/** CBC takes 100 characters, the fewest of any reader; this leaves room for the suffixes. */
const LONGEST_NAME = 84;
/** Marks the second half of a row with two limits in an LP file. No label yields it. */
export const UPPER_HALF = "~upper";
/** Readers take these for a number, an exponent, "free", a keyword's first word, a heading or one of our set names. */
const MISLEADING =
  /^(?:[\d.,(]|inf|nan|e\d*$|e\d|(?:free|subject|such|lazy|user|name|objsense?|objname|q(?:section|cmatrix|matrix|uadobj)|csection|sets|rhs|rng|bnd)$)/i;
const SPELT_OUT = new Map(Object.entries({ ß: "ss", æ: "ae", ø: "o", ł: "l", "%": "pct", "[": "(", "]": ")" }));

/** Gives out names that are legal in both formats, and never the same one twice. */
export class Names {
  /** For each name in use, the last number that was tried as its suffix. */
  private readonly used = new Map<string, number>();

  /** `fallback` stands in for a label of which nothing legal is left. */
  next(label: string, fallback: string): string {
    const stem = legal(label) || fallback;
    let name = stem;
    let count = this.used.get(stem) ?? 1;
    while (this.used.has(name)) name = `${stem}_${++count}`;
    this.used.set(name, 1).set(stem, count);
    return name;
  }
}

export function legalVariableNames(problem: Problem): string[] {
  const names = new Names();
  return Array.from(problem.costs, (_, variable) => names.next(variableName(problem, variable), `x${variable + 1}`));
}

export function legalRowNames(problem: Problem, names: Names): string[] {
  return Array.from(problem.rowLower, (_, row) => names.next(rowName(problem, row), `r${row + 1}`));
}

/** "São João: flow, 12" becomes "Sao_Joao_flow_12". */
export function legal(label: string): string {
  const name = label
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[ßæøł%[\]]/g, (letter) => SPELT_OUT.get(letter) ?? letter)
    .replace(/[,.] /g, " ")
    .split(/[^\w.,()#&@]+/)
    .filter(Boolean)
    .join("_")
    .slice(0, LONGEST_NAME);
  return MISLEADING.test(name) || isKeyword(name) ? `_${name}` : name;
}
