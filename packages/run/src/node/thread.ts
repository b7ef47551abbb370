import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { AnyWorker, Thread, ThreadListener } from "../threads/protocol.js";

export const cores = availableParallelism;

export async function startThread(create: (() => AnyWorker) | undefined, listener: ThreadListener): Promise<Thread> {
  // Some of the process's flags, such as --input-type, would keep a file from starting.
  const worker =
    (create?.() as Worker | undefined) ?? new Worker(new URL("../main.js", import.meta.url), { execArgv: [] });
  worker.on("message", listener.onReply);
  worker.on("error", (error: NodeJS.ErrnoException) => listener.onDeath(explained(error)));
  worker.on("exit", (code) => listener.onDeath(new Error(`the worker ended with exit code ${code}`)));
  return {
    begin(task) {
      worker.ref();
      worker.postMessage(task);
    },
    requestStop: () => worker.postMessage(null),
    rest: () => worker.unref(),
    end: async () => void (await worker.terminate()),
  };
}

function explained(error: NodeJS.ErrnoException): Error {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return error;
  const advice = "make it smaller, or raise the limit, as in NODE_OPTIONS=--max-old-space-size=8192";
  return new Error(`the model is too large for the worker's heap; ${advice}`, { cause: error });
}
