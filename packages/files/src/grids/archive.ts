import { type Unzipped, unzipSync } from "fflate";
import { Parser } from "saxen";
import { LIMITS, megabytes } from "../limits.js";
import { refuse } from "../place.js";
import { markedEncoding } from "../text/decode.js";
import { checksumOf, statedChecksums } from "./checksums.js";

/** Tags and attributes go by their names without a prefix, since programs differ in the prefixes that they write. */
export interface XmlReader {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** The XML parts of a workbook, each unpacked when it is read. */
export class Archive {
  private readonly parts = new Map<string, { name: string; checksum: number }>();

  constructor(
    private readonly bytes: Uint8Array,
    readonly file: string,
  ) {
    let total = 0;
    const names: string[] = [];
    this.unzip(({ name, originalSize }) => {
      names.push(name);
      total += originalSize;
      return false;
    });
    const checksums = this.attempt(() => statedChecksums(bytes));
    for (const [index, name] of names.entries())
      this.parts.set(name.replaceAll("\\", "/").toLowerCase(), { name, checksum: checksums[index] });
    // A part is never unpacked beyond the size that it declares, so the declared sizes bound the memory.
    if (total > LIMITS.unpackedBytes)
      refuse({ file }, `unpacks to ${megabytes(total)}, but the limit is ${megabytes(LIMITS.unpackedBytes)}`);
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  read(part: string, { open, close, text }: XmlReader): void {
    const stored = this.parts.get(part.toLowerCase()) ?? this.damaged();
    const bytes = this.unzip(({ name }) => name === stored.name)[stored.name];
    if (checksumOf(bytes) !== stored.checksum) this.damaged();
    const xml = new TextDecoder(markedEncoding(bytes)).decode(bytes);
    const parser = new Parser();
    parser.on("error", () => this.damaged());
    parser.on("openTag", (tag, attributes, decode) =>
      open?.(localName(tag), (name) => {
        const all = attributes();
        if (all[name] !== undefined) return decode(all[name]);
        for (const key in all) if (key.includes(":") && localName(key) === name) return decode(all[key]);
        return undefined;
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
    return this.attempt(() => unzipSync(this.bytes, { filter }));
  }

  private attempt<Value>(step: () => Value): Value {
    try {
      return step();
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
