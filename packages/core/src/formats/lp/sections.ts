import type { Draft } from "../draft.js";
import type { LpScanner } from "./scanner.js";

/** Each section with its spellings. One that is not supported goes by its name in the message that says so. */
const SECTIONS = [
  ["minimize", "minimi[sz]e|minimum|min"],
  ["maximize", "maximi[sz]e|maximum|max"],
  ["rows", "(?:subject +to|such +that|lazy +constraints(?: +[123](?! *\\S))?|user +cuts):?|s\\.t\\.:?|st\\.?"],
  ["general constraints", "general +constraints?|gencons|g\\.c\\."],
  ["bounds", "bounds?"],
  ["integers", "generals?|gen|integers?|int"],
  ["binaries", "binary|binaries|bin"],
  ["semi-integers", "semi-integers?"],
  ["semi-continuous", "semi-continuous|semis?"],
  ["ordered sets", "sos[12]?"],
  ["cost curves", "pwlobj"],
  ["curves", "pwl"],
  ["Multiple scenarios", "scenario +\\w+"],
  ["end", "end"],
] as const;

export type Section = (typeof SECTIONS)[number][0];

/** A word that a colon, a comparison or "free" follows is a name. */
const WHOLE_WORD = "(?![^\\s\\\\])(?![ \\t]*(?:[:<>=]|free\\s))";
const ANY_KEYWORD = new RegExp(`(?:${SECTIONS.map(([, spellings]) => spellings).join("|")})${WHOLE_WORD}`, "iy");
const BEGINS_SUM = /\w+[ \t]+[+-]/y;
const TOOL_HEADING = /^(?:Bounds|Generals|Integers|Binaries|End)$/;

export function isKeyword(word: string): boolean {
  ANY_KEYWORD.lastIndex = 0;
  return ANY_KEYWORD.test(word);
}

function sectionNamed(word: string): Section | undefined {
  return SECTIONS.find(([, spellings]) => new RegExp(`^(?:${spellings})$`, "i").test(word))?.[0];
}

/** Whether a section's keyword stands at the cursor. A word such as `bin` or `end` may also be a variable. */
export function atKeyword(scanner: LpScanner, draft: Draft): boolean {
  const word = scanner.peek(ANY_KEYWORD);
  if (!word) return false;
  const section = sectionNamed(word);
  if (section !== "rows" && section !== "bounds" && scanner.peek(BEGINS_SUM)) return false;
  const looksLikeHeading = !scanner.indented && (!scanner.capitalHeadings || TOOL_HEADING.test(word));
  return looksLikeHeading || !draft.variables.has(word);
}

export function takeSection(scanner: LpScanner): Section | undefined {
  return sectionNamed(scanner.take(ANY_KEYWORD) ?? "");
}
