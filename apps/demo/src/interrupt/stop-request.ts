import type { Worker } from "node:worker_threads";
import { builtin } from "../builtin.js";
import { distFile } from "../dist-file.js";

/** Whether the user has asked for the search to stop. */
export class StopRequest {
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private readonly ended = new Int32Array(new SharedArrayBuffer(4));
  private watcher?: Worker;

  get made(): boolean {
    return Atomics.load(this.stop, 0) === 1;
  }

  listen(): void {
    if (this.watcher) return;
    const { Worker } = builtin("node:worker_threads");
    this.watcher = new Worker(distFile("watcher.js"), { workerData: { stop: this.stop, ended: this.ended } });
    this.watcher.unref();
  }

  close(): void {
    Atomics.store(this.ended, 0, 1);
    Atomics.notify(this.ended, 0);
  }
}
