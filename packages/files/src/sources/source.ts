import { LIMITS, megabytes } from "../limits.js";
import { refuse } from "../place.js";
import { baseName, folderOf, joinPath } from "./paths.js";

/** Where files come from. A path has `/` between its parts, and starts as the scenario's own does. */
export interface FileSource {
  /** The bytes of a file, or undefined if there is none. */
  read(path: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** The names of the files in a folder, for references with `*`. */
  list?(folder: string): readonly string[] | Promise<readonly string[]>;
  /** The file that stands for a path, in a source whose files may have lost their folders. */
  find?(path: string): string | undefined;
}

export interface SourceOptions {
  /** Where the files are. In Node, the default is the disk. */
  readonly source?: FileSource;
}

/** The files that a name stands for, seen from a folder. `*` in its last part matches any characters. */
export async function filesNamed(name: string, folder: string, source: FileSource): Promise<string[]> {
  const path = joinPath(folder, name);
  if (!baseName(path).includes("*")) return [path];
  const parts = baseName(path).split(/\*+/);
  const pattern = new RegExp(`^${parts.map((part) => part.replace(/\W/g, "\\$&")).join(".*")}$`, "i");
  const entries = (await source.list?.(folderOf(path))) ?? [];
  const names = entries.filter((entry) => pattern.test(entry) && !isHidden(entry));
  if (names.length === 0) refuse({ file: path }, "no file matches this name");
  return names.sort().map((entry) => joinPath(folderOf(path), entry));
}

/** The system's own files, and the locks that Excel leaves beside an open workbook. */
export function isHidden(name: string): boolean {
  return /^(\.|~\$)/.test(name);
}

export function checkFileSize(file: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    refuse({ file }, `has ${megabytes(bytes)}, but the limit is ${megabytes(LIMITS.fileBytes)}`);
}
