import { InputError, readDimacs, readLp, readMps } from "@kilter/core";
import { refuseFile } from "../faults.js";
import type { SolveFlags } from "../flags.js";
import { ranApart } from "../interrupt/heap.js";
import { carryOut, type Job } from "../job.js";
import { isNetwork, MODEL_EXTENSIONS, modelKindOf } from "../solve/kinds.js";
import { linearJob } from "../solve/linear-job.js";
import { MOST_DIMACS_MB, readPieces, readText } from "../solve/model-file.js";
import { networkJob } from "../solve/network-job.js";

/** Text and names take up to this many times the size of their file. A network lives in typed arrays, off the heap. */
const GROWTH = 20;

export async function solve(file: string, flags: SolveFlags): Promise<void> {
  if (flags.solver !== "kilter" && (flags.method !== "auto" || flags.trace))
    throw new InputError(`--method and --trace are for Kilter's own engines, not for --solver ${flags.solver}`);
  if (!isNetwork(file) && (await ranApart(file, GROWTH))) return;
  await carryOut(await readJob(file, flags), flags);
}

async function readJob(file: string, flags: SolveFlags): Promise<Job> {
  const kind = modelKindOf(file);
  if (kind === undefined)
    refuseFile(
      file,
      `a model file ends in one of ${MODEL_EXTENSIONS}, or in that and .gz; a scenario goes to "kilter plan"`,
    );
  try {
    if (isNetwork(file)) return networkJob(readDimacs(await readPieces(file, MOST_DIMACS_MB)), file, flags);
    return linearJob((kind === "lp" ? readLp : readMps)(await readText(file)), file, flags);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => ({ file, ...fault }))) : error;
  }
}
