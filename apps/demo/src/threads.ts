import { Worker } from "node:worker_threads";
import { Pool } from "@kilter/run";
import { distFile } from "./dist-file.js";

/** Threads that run the command's own bundle. */
export function openPool(workers: number | undefined): Pool {
  return new Pool({ workers, createWorker: () => new Worker(distFile("worker.js")) });
}
