import { join } from "node:path";

/** A file that the build puts in dist/. This code runs as CommonJS, directly in that folder. */
export function distFile(path: string): string {
  return join(__dirname, path);
}
