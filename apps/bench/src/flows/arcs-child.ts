// Reads and solves one file in a process of its own, so that the peak memory is its alone.
import { openSync, readSync } from "node:fs";
import { minCostFlow, readMinCostFlow } from "@kilter/core";
import { bestOf } from "../timing.js";

function* piecesOf(path: string): Generator<Uint8Array> {
  const [file, buffer] = [openSync(path, "r"), new Uint8Array(1 << 20)];
  for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer))
    yield buffer.subarray(0, length);
}

const read = bestOf(1, () => readMinCostFlow(piecesOf(process.argv[2])));
const solved = bestOf(1, () => minCostFlow(read.result));
const { status, method } = solved.result;
const seconds = [read, solved].map(({ ms }) => (ms / 1000).toFixed(1));
const peakMb = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
console.log([read.result.from.length, ...seconds, peakMb, `${status} by ${method}`].join(" | "));
// "optimal" means that the flows and potentials passed their check.
process.exitCode = status === "optimal" ? 0 : 1;
