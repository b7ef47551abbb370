import { readdirSync, readFileSync, statSync } from "node:fs";
import { InputError } from "@kilter/scenario";
import { refuse } from "../place.js";
import { checkFileSize, type FileSource } from "./source.js";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "there is no permission to read it",
  EPERM: "there is no permission to read it",
  EBUSY: "another program has locked it",
};

/** The only part of the package that needs Node. */
export const disk: FileSource = {
  read(file) {
    try {
      const status = statSync(file);
      if (!status.isFile())
        refuse({ file }, status.isDirectory() ? "is a folder, not a file" : "is not an ordinary file");
      checkFileSize(file, status.size);
      return readFileSync(file);
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (code === "ENOENT" || code === "ENOTDIR") return undefined;
      return refuse({ file }, CAUSES[code] ?? `cannot be read: ${message}`);
    }
  },

  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },
};
