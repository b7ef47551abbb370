import { type Unzipped, unzipSync } from "fflate";
import { Parser } from "saxen";
import { LIMITS, megabytes } from "../limits.js";
import { refuse } from "../place.js";

/** Tags and attributes go by their names without a prefix, since programs differ in the prefixes that they write. */
export interface XmlReader {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** The XML parts of a workbook, each unpacked when it is read. */
export class Archive {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly bytes: Uint8Array,
    readonly file: string,
  ) {
    let total = 0;
    this.unzip(({ name, originalSize }) => {
      this.names.set(name.replaceAll("\\", "/").toLowerCase(), name);
      total += originalSize;
      return false;
    });
    // A part is never unpacked beyond the size that it declares, so the declared sizes bound the memory.
    if (total > LIMITS.unpackedBytes)
      refuse({ file }, `unpacks to ${megabytes(total)}, but the limit is ${megabytes(LIMITS.unpackedBytes)}`);
  }

  has(part: string): boolean {
    return this.names.has(part.toLowerCase());
  }

  read(part: string, { open, close, text }: XmlReader): void {
    const stored = this.names.get(part.toLowerCase()) ?? this.damaged();
    const xml = new TextDecoder().decode(this.unzip(({ name }) => name === stored)[stored]);
    const parser = new Parser();
    parser.on("error", () => this.damaged());
    parser.on("openTag", (tag, attributes, decode) =>
      open?.(localName(tag), (name) => {
        const all = attributes();
        const value = all[name] ?? Object.entries(all).find(([key]) => localName(key) === name)?.[1];
        return value && decode(value);
      }),
    );
    parser.on("closeTag", (tag) => close?.(localName(tag)));
    parser.on("text", (characters, decode) => text?.(decodeAstral(characters, decode)));
    parser.on("cdata", (characters) => text?.(characters));
    parser.parse(xml);
  }

  damaged(): never {
    return refuse({ file: this.file }, "is a damaged workbook; open it and save it again as .xlsx");
  }

  private unzip(filter: (entry: { name: string; originalSize: number }) => boolean): Unzipped {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      return this.damaged();
    }
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The parser cuts a numbered character to 16 bits, which would spoil an emoji. */
function decodeAstral(text: string, decode: (text: string) => string): string {
  if (!text.includes("&")) return text;
  const whole = (entity: string, digits: string) => {
    const code = Number(digits.replace("x", "0x"));
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  };
  return decode(text.replace(/&#(x[\da-f]+|\d+);/gi, whole));
}
