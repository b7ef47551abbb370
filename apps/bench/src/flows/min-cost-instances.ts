import { execFileSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import type { BenchOptions } from "../options.js";
import { scratchFile } from "../scratch.js";

export const FAMILIES = { sparse: 32768, dense: 4096, grid: 65536, transport: 2000, cascade: 40000 };

/** Writes an instance with `make-network.mjs`, and returns its path. */
export function makeNetwork({ tools, seed }: BenchOptions, family: string, nodes: number): string {
  const file = scratchFile("network.min");
  const output = openSync(file, "w");
  const command = ["--max-old-space-size=6000", join(tools, "make-network.mjs"), family, `${nodes}`, `${seed}`];
  execFileSync(process.execPath, command, { stdio: ["ignore", output, "inherit"] });
  closeSync(output);
  return file;
}
