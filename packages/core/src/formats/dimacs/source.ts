import { extended } from "../../linalg/lists.js";
import { InputError } from "../../model/input-error.js";

/** A file as text, as bytes, or as bytes in pieces. Pieces keep a large file out of memory. */
export type DimacsSource = string | Uint8Array | Iterable<Uint8Array>;

export const NEWLINE = 10;
export const RETURN = 13;
export const SPACE = 32;
const PIECE = 1 << 16;

export function endsLine(byte: number): boolean {
  return byte === NEWLINE || byte === RETURN;
}

/** The source in pieces that each end with a line. */
export function* wholeLines(source: DimacsSource): Generator<Uint8Array> {
  let buffer = new Uint8Array(2 * PIECE);
  let length = 0;
  for (const piece of pieces(source)) {
    if (length + piece.length >= buffer.length) buffer = extended(buffer, 2 * (length + piece.length));
    buffer.set(piece, length);
    length += piece.length;
    const lastEnd = piece.findLastIndex(endsLine);
    if (lastEnd < 0) continue;
    const end = length - piece.length + lastEnd + 1;
    yield buffer.subarray(0, end);
    buffer.copyWithin(0, end, length);
    length -= end;
  }
  buffer[length] = NEWLINE;
  if (length > 0) yield buffer.subarray(0, length + 1);
}

/** The source as ASCII, which is all that matters outside comments. */
function* pieces(source: DimacsSource): Generator<Uint8Array> {
  if (typeof source === "string") {
    const piece = new Uint8Array(PIECE);
    for (let begin = 0; begin < source.length; begin += PIECE) {
      const length = Math.min(PIECE, source.length - begin);
      for (let at = 0; at < length; at++) piece[at] = toAscii(source.charCodeAt(begin + at));
      yield piece.subarray(0, length);
    }
    return;
  }
  // In UTF-16, which its byte-order mark gives away, every two bytes make a character.
  let first: number | undefined;
  let pending = -1;
  for (const chunk of isBytes(source) || !source?.[Symbol.iterator] ? [source] : source) {
    if (!isBytes(chunk)) throw new InputError("A DIMACS file must be given as text or bytes");
    first ??= chunk[0];
    for (let begin = 0; begin < chunk.length; begin += PIECE) {
      const piece = new Uint8Array(chunk.buffer, chunk.byteOffset + begin, Math.min(PIECE, chunk.length - begin));
      if (first !== 0xff && first !== 0xfe) {
        yield piece;
        continue;
      }
      const characters: number[] = [];
      for (const byte of piece) {
        if (pending >= 0) characters.push(toAscii(first === 0xff ? pending | (byte << 8) : (pending << 8) | byte));
        pending = pending >= 0 ? -1 : byte;
      }
      yield Uint8Array.from(characters);
    }
  }
}

function isBytes(source: unknown): source is Uint8Array {
  return ArrayBuffer.isView(source);
}

/** A byte-order mark or a no-break space is a space; anything else beyond ASCII is a question mark. */
function toAscii(code: number): number {
  return code < 127 ? code : code === 0xfeff || code === 0xa0 ? SPACE : 63;
}
