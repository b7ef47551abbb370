import { InputError } from "../model/input-error.js";

/** A file's text without a byte-order mark, and with plain line feeds, spaces and minus signs. */
export function plainText(text: string): string {
  if (typeof text !== "string") throw new InputError("A model file must be passed as a string; decode its bytes first");
  if (text.includes("\0"))
    throw new InputError("The file is not plain text; if it is compressed or in UTF-16, unpack it or save it as UTF-8");
  if (text.includes("\u001B")) throw new InputError("The file holds a terminal's colour codes; save it without them");
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00A0\u202F]/g, " ")
    .replace(/\u2212/g, "-");
}
