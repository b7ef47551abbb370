import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { scratchFile } from "./scratch.js";

/** Builds `native/NAME.cpp` against a peer's library, which the Debian `packages` hold. Gives the program's path. */
export function compile(name: string, peer: string, packages: string, flags: () => string[]): string {
  const source = fileURLToPath(new URL(`../native/${name}.cpp`, import.meta.url));
  const program = scratchFile(name);
  try {
    execFileSync("g++", ["-O3", "-march=native", "-std=c++17", "-w", source, "-o", program, ...flags()]);
  } catch (cause) {
    throw new Error(`This suite needs g++ and ${peer} (on Debian: apt-get install g++ ${packages})`, { cause });
  }
  return program;
}
