import { readFileSync, statSync } from "node:fs";
import { InputError } from "@kilter/scenario";
import { LIMITS, megabytes } from "../limits.js";
import { refuse } from "../place.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "there is no permission to read it",
  EPERM: "there is no permission to read it",
  EBUSY: "another program has locked it",
};

/** The one place where a file is opened. */
export function readBytes(file: string): Uint8Array {
  try {
    const status = statSync(file);
    if (!status.isFile())
      refuse({ file }, status.isDirectory() ? "is a folder, not a file" : "is not an ordinary file");
    if (status.size > LIMITS.fileBytes)
      refuse({ file }, `has ${megabytes(status.size)}, but the limit is ${megabytes(LIMITS.fileBytes)}`);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    return refuse({ file }, CAUSES[code] ?? `cannot be read: ${message}`);
  }
}
