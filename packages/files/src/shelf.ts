import { formatList, InputError, suggestion } from "@kilter/scenario";
import type { Grid } from "./cells/grid.js";
import type { Sheet } from "./grids/xlsx.js";
import { quote, refuse } from "./place.js";
import type { Settings } from "./reference.js";
import { joinPath } from "./sources/paths.js";
import { checkFileSize, type FileSource, filesNamed, type SourceOptions } from "./sources/source.js";
import { type Decoded, decode, withoutFence } from "./text/decode.js";
import { findName, isNamed } from "./text/names.js";

/** A file is known by what it holds, since price files come with any extension. */
export type Contents = { readonly sheets: readonly Sheet[] } | Decoded;

/** The files of one scenario. Each is read and parsed once, however many fields refer to it. */
export class Shelf {
  private readonly paths = new Set<string>();
  private readonly kept = new Map<string, Promise<unknown>>();
  /** The path that each file of the source was taken for. */
  private readonly claims = new Map<string, string>();
  private readonly source: FileSource;

  constructor({ source }: SourceOptions) {
    if (!source) throw new InputError("source: is missing; a browser has no disk, so pass memorySource(files)");
    this.source = source;
  }

  async filesNamed(names: readonly string[], folder: string): Promise<string[]> {
    return (await Promise.all(names.map((name) => filesNamed(name, folder, this.source)))).flat();
  }

  get files(): string[] {
    return [...this.paths];
  }

  open(file: string, encoding?: string): Promise<Contents> {
    this.paths.add(file);
    return this.once(["contents", file, encoding], async () => contentsOf(await this.bytes(file), file, encoding));
  }

  /** Without a `sheet`, a workbook gives its only one, or the one that is named like the field. */
  async grid(file: string, { sheet, encoding, separator }: Settings, field: string): Promise<Grid> {
    const contents = await this.open(file, encoding);
    if ("sheets" in contents) return chooseSheet(contents.sheets, file, sheet, field).grid();
    if (sheet !== undefined) refuse({ file }, `is no workbook, so it has no sheet ${quote(sheet)}`);
    if (/^\s*</.test(contents.text)) refuse({ file }, "is a web page or XML; download it as CSV or .xlsx");
    return this.once(["grid", file, encoding, separator], async () => {
      const { parseCsv } = await import("./grids/csv.js");
      return { ...parseCsv(contents.text, file, separator), assumption: contents.assumption };
    });
  }

  private async bytes(file: string): Promise<Uint8Array> {
    const [found, path] = [this.source.find?.(file) ?? file, joinPath("", file)];
    const claim = this.claims.get(found) ?? path;
    if (claim.toLowerCase() !== path.toLowerCase())
      refuse({ file }, `cannot be told from ${claim} without its folder; give the whole folder, or rename one`);
    this.claims.set(found, path);
    const bytes = (await this.source.read(found)) ?? refuse({ file }, "there is no such file");
    checkFileSize(file, bytes.length);
    return bytes;
  }

  private once<Value>(key: unknown[], make: () => Promise<Value>): Promise<Value> {
    const name = JSON.stringify(key);
    if (!this.kept.has(name)) this.kept.set(name, make());
    return this.kept.get(name) as Promise<Value>;
  }
}

async function contentsOf(bytes: Uint8Array, file: string, encoding?: string): Promise<Contents> {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === "PK\x03\x04") return { sheets: (await import("./grids/xlsx.js")).readWorkbook(bytes, file) };
  if (signature === "\xd0\xcf\x11\xe0")
    refuse({ file }, "is an old .xls workbook or has a password; save it as plain .xlsx");
  const { text, assumption } = decode(bytes, file, encoding);
  return { text: withoutFence(text), assumption };
}

function chooseSheet(sheets: readonly Sheet[], file: string, wanted: string | undefined, field: string): Sheet {
  const names = sheets.map(({ name }) => name);
  if (wanted !== undefined)
    return (
      sheets[findName(names, wanted)] ?? refuse({ file }, `has no sheet ${quote(wanted)}${suggestion(wanted, names)}`)
    );
  const named = sheets.find(({ name }) => isNamed(name, field));
  const filled = named ? [named] : sheets.filter(({ hidden, grid }) => !hidden && grid().rows.length > 0);
  if (filled.length === 0) refuse({ file }, "is empty");
  const choice = filled.map(({ name }) => quote(name));
  return filled.length === 1
    ? filled[0]
    : refuse({ file }, `has the sheets ${formatList(choice, 40)}; set sheet to one`);
}
