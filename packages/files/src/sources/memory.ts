// Files that were dropped on a page or sent to a service. They have often lost their folders on the way.
import { formatList } from "@kilter/scenario";
import { refuse } from "../place.js";
import { baseName, folderOf, joinPath } from "./paths.js";
import { checkFileSize, type FileSource } from "./source.js";

/** What is used of a browser's `File`. */
export interface DroppedFile {
  readonly name: string;
  readonly size: number;
  /** Its path, if a whole folder was chosen. */
  readonly webkitRelativePath?: string;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export type FileContent = string | Uint8Array | ArrayBuffer | Pick<DroppedFile, "size" | "arrayBuffer">;

export interface MemorySource extends FileSource {
  readonly paths: readonly string[];
}

/** A source of these files alone: a browser's `File` objects, or contents by path. */
export function memorySource(files: Iterable<DroppedFile> | Readonly<Record<string, FileContent>>): MemorySource {
  const given: [string, FileContent][] =
    Symbol.iterator in files
      ? Array.from(files, (file) => [file.webkitRelativePath || file.name, file])
      : Object.entries(files);
  const contents = new Map<string, FileContent>();
  for (const [name, content] of given) {
    const file = joinPath("", name).normalize();
    if (contents.has(file)) refuse({ file }, "two files have this name; rename one");
    contents.set(file, content);
  }
  const paths = [...contents.keys()];
  const folders = [...new Set(paths.map(folderOf))];
  return {
    paths,
    find: (path) => nearest(path, paths),
    list(folder) {
      const found = nearest(folder, folders) ?? ".";
      return paths.filter((path) => folderOf(path) === found).map(baseName);
    },
    async read(file) {
      const content = contents.get(file);
      if (content === undefined || content instanceof Uint8Array) return content;
      if (typeof content === "string") return new TextEncoder().encode(content);
      if (!("size" in content)) return new Uint8Array(content);
      checkFileSize(file, content.size);
      return new Uint8Array(await content.arrayBuffer());
    },
  };
}

/** The path itself or, failing that, the longest that is its end: `prices.csv` stands for `../data/prices.csv`. */
function nearest(wanted: string, paths: readonly string[]): string | undefined {
  const file = joinPath("", wanted).normalize();
  if (paths.includes(file)) return file;
  const ends = paths.filter((path) => `/${file}`.toLowerCase().endsWith(`/${path.toLowerCase()}`));
  const longest = ends.filter((path) => ends.every(({ length }) => length <= path.length));
  if (longest.length > 1) refuse({ file }, `could be ${formatList(longest)}; spell it as one of them`);
  return longest[0];
}
