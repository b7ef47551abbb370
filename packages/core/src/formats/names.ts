import { type Problem, rowName, variableName } from "../model/problem.js";
import { isKeyword } from "./lp/sections.js";

/** CBC takes 100 characters, the fewest of any reader; this leaves room for the suffixes. */
const LONGEST_NAME = 84;
/** Marks the second half of a row with two limits in an LP file. No label yields it. */
export const UPPER_HALF = "~upper";
/** The last variable of a written file, fixed at 1, whose cost is the objective's constant. No label yields it. */
export const CONSTANT_VARIABLE = "~one";
/** Readers take these for a number, an exponent, "free", a keyword's first word, a heading or one of our set names. */
const MISLEADING =
  /^(?:[\d.,(]|inf|nan|e\d*$|e\d|(?:free|subject|such|lazy|user|name|objsense?|objname|q(?:section|cmatrix|matrix|uadobj)|csection|sets|indicators|rhs|rng|bnd)$)/i;
const SPELT_OUT: Record<string, string> = { ß: "ss", æ: "ae", ø: "o", ł: "l", "%": "pct", "[": "(", "]": ")" };

/** Names that are legal in both formats, and unique among the variables and among the rows with the objective. */
export interface LegalNames {
  readonly variables: readonly string[];
  readonly rows: readonly string[];
  readonly objective: string;
}

export function legalNames(problem: Problem): LegalNames {
  const forVariable = uniqueNames();
  const forRow = uniqueNames();
  return {
    variables: Array.from(problem.costs, (_, at) => forVariable(legal(variableName(problem, at)) || `x${at + 1}`)),
    rows: Array.from(problem.rowLower, (_, at) => forRow(legal(rowName(problem, at)) || `r${at + 1}`)),
    objective: forRow("objective"),
  };
}

/** The ordered sets as both formats write them. */
export function namedSets({ conditions = [] }: Problem) {
  const unique = uniqueNames();
  return conditions.flatMap((set) =>
    set.kind === "sos1" || set.kind === "sos2"
      ? { name: unique(legal(set.name ?? "") || "set"), type: `S${set.kind[3]}`, members: set.variables }
      : [],
  );
}

/** Never gives the same name twice. */
function uniqueNames(): (stem: string) => string {
  /** For each name in use, the last number that was tried as its suffix. */
  const used = new Map<string, number>();
  return (stem) => {
    let name = stem;
    let count = used.get(stem) ?? 1;
    while (used.has(name)) name = `${stem}_${++count}`;
    used.set(name, 1).set(stem, count);
    return name;
  };
}

/** "São João: flow, 12" becomes "Sao_Joao_flow_12". */
export function legal(label: string): string {
  const name = label
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[ßæøł%[\]]/g, (letter) => SPELT_OUT[letter])
    .replace(/[,.] /g, " ")
    .split(/[^\w.,()#&@]+/)
    .filter(Boolean)
    .join("_")
    .slice(0, LONGEST_NAME);
  return MISLEADING.test(name) || isKeyword(name) ? `_${name}` : name;
}
