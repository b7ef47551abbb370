import { eastAsianWidth } from "get-east-asian-width";

const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027\u20ac\u2190-\u2230\u2500-\u259f]*$/;
const INVISIBLE = /^[\p{M}\p{Cf}]+$/u;
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

/** The columns that text takes on a terminal. */
export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : graphemes(text).reduce((width, each) => width + graphemeWidth(each), 0);
}

/** At most `width` columns. The middle goes, since names that share a start differ at the end. */
export function shorten(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const all = graphemes(text);
  const tail = fitting(all.toReversed(), Math.floor((width - 1) / 3)).reverse();
  return [...fitting(all, width - 1 - widthOf(tail.join(""))), "…", ...tail].join("");
}

export function pad(text: string, width: number, align: "left" | "right"): string {
  const space = " ".repeat(Math.max(0, width - widthOf(text)));
  return align === "left" ? text + space : space + text;
}

/** Breaks at spaces. A word longer than a line stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

// Making a segmenter takes milliseconds, which most runs never need to spend.
let segmenter: Intl.Segmenter | undefined;

function graphemes(text: string): string[] {
  if (NARROW.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function graphemeWidth(grapheme: string): number {
  if (INVISIBLE.test(grapheme)) return 0;
  return EMOJI.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

function fitting(all: readonly string[], width: number): string[] {
  let [count, used] = [0, 0];
  while (count < all.length && used + graphemeWidth(all[count]) <= width) used += graphemeWidth(all[count++]);
  return all.slice(0, count);
}
