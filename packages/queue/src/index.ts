export type { ConnectionOptions } from "./connection.js";
export { openQueue, type Queue } from "./queue.js";
export { type QueueWorker, startWorker, type WorkerOptions } from "./worker.js";
