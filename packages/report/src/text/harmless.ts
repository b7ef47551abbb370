/** Control characters, and the marks that reorder the text around them. */
const HARMFUL = /[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu;

/** Text that cannot move the cursor, colour the screen or start a line of its own. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (character) =>
    /\s/.test(character) ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
