import { readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { refuse } from "./place.js";

/** The files that a name stands for, seen from a folder. `*` in its last part matches any characters. */
export function filesNamed(name: string, folder: string): string[] {
  const portable = name.replaceAll("\\", "/");
  const path = isAbsolute(portable) ? portable : join(folder, portable);
  if (!basename(path).includes("*")) return [path];
  const parts = basename(path).split(/\*+/);
  const pattern = new RegExp(`^${parts.map((part) => part.replace(/\W/g, "\\$&")).join(".*")}$`, "i");
  const names = listFolder(dirname(path)).filter((entry) => pattern.test(entry) && !/^(\.|~\$)/.test(entry));
  if (names.length === 0) refuse({ file: path }, "no file matches this name");
  return names.sort().map((entry) => join(dirname(path), entry));
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
