import { once } from "node:events";
import { startWorker } from "@kilter/queue";
import { counted, harmless } from "@kilter/report/parts";
import type { WorkerFlags } from "../flags.js";
import { interruption } from "../interrupt/signals.js";
import { tell } from "../terminal/streams.js";
import { openPool } from "../threads.js";

export async function worker({ queue, workers }: WorkerFlags): Promise<void> {
  const pool = openPool(workers);
  const interrupted = once(interruption(), "abort");
  let planned = 0;
  const worker = await startWorker(queue, {
    pool,
    onNotice: (notice) => tell(harmless(notice)),
    onRow: () => planned++,
  });
  tell(`Planning ${counted(pool.size, "case")} at a time for ${harmless(worker.address)}. Ctrl-C stops.`);
  await interrupted;
  await worker.close();
  await pool.close();
  tell(`Stopped after ${counted(planned, "case")}.`);
}
