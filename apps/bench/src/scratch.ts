import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let folder: string | undefined;

/** A path in a folder that goes when the benchmark ends. */
export function scratchFile(name: string): string {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), "kilter-bench-"));
    process.on("exit", () => rmSync(made, { recursive: true }));
    folder = made;
  }
  return join(folder, name);
}
