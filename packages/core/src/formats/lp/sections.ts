import type { Draft } from "../draft.js";
import type { Scanner } from "./scanner.js";

export type Section = keyof typeof SPELLINGS;

const SPELLINGS = {
  minimize: "minimi[sz]e|minimum|min",
  maximize: "maximi[sz]e|maximum|max",
  rows: "(?:subject +to|such +that|lazy +constraints(?: +[123](?! *\\S))?|user +cuts):?|s\\.t\\.:?|st\\.?",
  "general constraints": "general +constraints?|gencons|g\\.c\\.",
  bounds: "bounds?",
  integers: "generals?|gen|integers?|int",
  binaries: "binary|binaries|bin",
  "semi-continuous variables": "semi-continuous|semi-integers?|semis?",
  "special ordered sets": "sos[12]?",
  "piecewise-linear objectives": "pwlobj|pwl",
  "multiple scenarios": "scenario +\\w+",
  end: "end",
};

const SECTIONS = Object.keys(SPELLINGS) as Section[];
/** A word that a colon, a comparison or "free" follows is a name. */
const WHOLE_WORD = "(?![^\\s\\\\])(?![ \\t]*(?:[:<>=]|free\\s))";
const ANY_KEYWORD = new RegExp(`(?:${Object.values(SPELLINGS).join("|")})${WHOLE_WORD}`, "iy");
const BEGINS_SUM = /\w+[ \t]+[+-]/y;
const TOOL_HEADING = /^(?:Bounds|Generals|Integers|Binaries|End)$/;

export function isKeyword(word: string): boolean {
  ANY_KEYWORD.lastIndex = 0;
  return ANY_KEYWORD.test(word);
}

function sectionNamed(word: string): Section | undefined {
  return SECTIONS.find((section) => new RegExp(`^(?:${SPELLINGS[section]})$`, "i").test(word));
}

/** Whether a section's keyword stands at the cursor. A word such as `bin` or `end` may also be a variable. */
export function atKeyword(scanner: Scanner, draft: Draft): boolean {
  const word = scanner.peek(ANY_KEYWORD);
  if (word === undefined) return false;
  const section = sectionNamed(word);
  if (section !== "rows" && section !== "bounds" && scanner.peek(BEGINS_SUM) !== undefined) return false;
  const looksLikeHeading = !scanner.indented && (!scanner.capitalHeadings || TOOL_HEADING.test(word));
  return looksLikeHeading || !draft.variables.has(word);
}

export function takeSection(scanner: Scanner): Section | undefined {
  const word = scanner.take(ANY_KEYWORD);
  return word === undefined ? undefined : sectionNamed(word);
}
