import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { BenchOptions } from "./options.js";

export interface Case {
  /** The file's name without its extensions. */
  readonly name: string;
  readonly expected: {
    readonly status?: string;
    readonly objective?: number;
    readonly atLeast?: number;
    readonly atMost?: number;
    readonly minimum?: number;
    readonly seconds?: number;
  };
  text(): string;
}

export function casesOf({ cases, only }: BenchOptions, set: string): Case[] {
  const answers: Record<string, Case["expected"]> = JSON.parse(readFileSync(join(cases, set, "expected.json"), "utf8"));
  return Object.entries(answers)
    .filter(([file]) => only.test(file))
    .map(([file, expected]) => ({
      name: file.replace(/\.\w+(\.gz)?$/, ""),
      expected,
      text() {
        const bytes = readFileSync(join(cases, set, file));
        return (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
      },
    }));
}
