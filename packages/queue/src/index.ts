export type { ConnectionOptions } from "./options.js";
export { openQueue, type Queue } from "./queue.js";
export { type QueueWorker, startWorker, type WorkerOptions } from "./worker.js";
