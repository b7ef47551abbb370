import { placed, quote, refuse } from "../place.js";

export interface Decoded {
  /** With "\n" between lines, plain spaces and composed accents. */
  readonly text: string;
  /** What was assumed of a file that does not say how its letters are stored. */
  readonly assumption?: string;
}

/** The one place where bytes become text. */
export function decode(bytes: Uint8Array, file: string, encoding?: string): Decoded {
  const known = markedEncoding(bytes) ?? encoding ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const text = tidyText(known === undefined ? decodeWestern(bytes, file) : decodeAs(known, bytes, file));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
  if (/[\x01-\x08]/.test(text.slice(0, 1000))) refuse({ file }, "is neither text nor an .xlsx workbook");
  if (text.trim() === "") refuse({ file }, "is empty");
  if (known !== undefined) return { text };
  const sample = quote(/\p{L}{0,20}[^\n -~\t]\p{L}{0,20}/u.exec(text)?.[0] ?? "");
  const doubt = `is not UTF-8 and was read as Windows-1252; if ${sample} is misspelt, save it as UTF-8`;
  return { text, assumption: placed({ file }, doubt) };
}

/** Evens out what looks alike on a screen, so that a name matches itself wherever it was typed. */
export function tidyText(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .replace(/[\0\u200b\ufeff]/g, "")
    .normalize();
}

/** Text that was copied from a web page or a chat comes inside a code fence. Lines keep their numbers. */
export function withoutFence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```\w*[ \t]*$/gm, "") : text;
}

export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf && isUtf8(bytes) ? "utf-8" : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array, file: string): string {
  try {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) refuse({ file }, `there is no encoding ${quote(encoding)}; try "windows-1252"`);
    return refuse({ file }, `is not valid ${encoding}; save it as UTF-8`);
  }
}

/** Western words have few accents in a row, and none of these signs; other scripts, misread, are full of both. */
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x83\x86-\x88\x8b\x8d\x8f\x90\x98\x9b\x9d]/;

/** Each run of bytes is judged alone, since a UTF-8 file that was edited on Windows may hold both. */
function decodeWestern(bytes: Uint8Array, file: string): string {
  let raw = "";
  for (let start = 0; start < bytes.length; start += 8192)
    raw += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return raw.replace(/[\x80-\xff]+/g, (run, offset: number) => {
    const part = bytes.subarray(offset, offset + run.length);
    if (isUtf8(part)) return new TextDecoder().decode(part);
    if (!NOT_WESTERN.test(run)) return decodeAs("windows-1252", part, file);
    const line = raw.slice(0, offset).split("\n").length;
    const fix = 'save it as UTF-8 or, in a file reference, set encoding, such as "windows-1251" or "shift_jis"';
    return refuse({ file, line }, `the encoding is neither UTF-8 nor Windows-1252; ${fix}`);
  });
}
