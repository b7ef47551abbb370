/** Control characters, and the marks that reorder the text around them. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: \p{Cc} says the same, but takes 2 ms to compile.
const HARMFUL = /[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\u2028\u2029]/g;

/** Text that cannot move the cursor, colour the screen or start a line of its own. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (character) =>
    /\s/.test(character) ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
