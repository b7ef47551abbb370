import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { minCostFlow, readLp, readMinCostFlow, readMps, solve as solveProblem } from "@kilter/core";
import { engineOptions } from "../engine.js";
import { exitCodeOf } from "../exit-codes.js";
import type { SolveFlags } from "../flags.js";
import { jsonPieces } from "../out/json.js";
import { STDOUT, write } from "../terminal/streams.js";

export async function solve(file: string, flags: SolveFlags): Promise<void> {
  const bytes = file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file);
  const options = { ...(await engineOptions(flags)), method: flags.method };
  const result = /\.min(\.gz)?$/.test(file)
    ? minCostFlow(readMinCostFlow(bytes), {
        ...options,
        method: flags.method === "out-of-kilter" ? "out-of-kilter" : "auto",
      })
    : solveProblem((/\.lp(\.gz)?$/.test(file) ? readLp : readMps)(bytes.toString()), options);
  for (const piece of jsonPieces(result)) write(STDOUT, piece);
  process.exitCode = exitCodeOf(result.status);
}
