import { InputError, type ProgressListener } from "@kilter/core";
import { startThread } from "#thread";
import type { AnyWorker, Reply, Task, Thread } from "./protocol.js";

/** A worker that has not answered a stop by then is stuck in an engine that does not poll, and is ended. */
const PATIENCE_MS = 10_000;

export interface Watch {
  readonly signal?: AbortSignal;
  readonly onProgress?: ProgressListener;
  /** At an abort, end the worker and wait for no answer. */
  readonly abandons?: boolean;
}

/** A thread, started at its first task and again after it has died. */
interface Seat {
  thread?: Thread;
  onReply?(reply: Reply): void;
}

/** Gives tasks to at most so many threads, in the order in which they came. */
export class Workers {
  private readonly seats: Seat[] = [];
  private readonly free: Seat[] = [];
  private readonly waiting = new Set<(seat?: Seat) => void>();
  private isClosed = false;

  constructor(
    readonly most: number,
    private readonly create?: () => AnyWorker,
  ) {}

  /** The task's result, or undefined if an abort left none. */
  async perform(task: Task, watch: Watch): Promise<unknown> {
    const seat = await this.takeSeat(watch.signal);
    try {
      if (seat && !this.isClosed) seat.thread ??= await this.start(seat);
      if (this.isClosed) {
        await vacate(seat);
        throw new Error("the pool is closed");
      }
      return !seat || watch.signal?.aborted ? undefined : await attend(seat, task, watch);
    } finally {
      if (seat) this.release(seat);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    const ended = this.seats.map(vacate);
    for (const seat of this.seats) seat.onReply?.({ kind: "failed", error: new Error("the pool is closed") });
    await Promise.all(ended);
  }

  private async takeSeat(signal: AbortSignal | undefined): Promise<Seat | undefined> {
    if (signal?.aborted) return undefined;
    if (this.free.length > 0) return this.free.pop();
    if (this.seats.length < this.most) return this.seats[this.seats.push({}) - 1];
    return new Promise((resolve) => {
      const leave = () => admit();
      const admit = (seat?: Seat) => {
        this.waiting.delete(admit);
        signal?.removeEventListener("abort", leave);
        resolve(seat);
      };
      this.waiting.add(admit);
      signal?.addEventListener("abort", leave);
    });
  }

  private release(seat: Seat): void {
    seat.thread?.rest();
    const [next] = this.waiting;
    if (next) next(seat);
    else this.free.push(seat);
  }

  private async start(seat: Seat): Promise<Thread> {
    // A thread that was replaced may still have messages on their way.
    const thread: Thread = await startThread(this.create, {
      onReply: (reply) => seat.thread === thread && seat.onReply?.(reply),
      onDeath(error) {
        if (seat.thread !== thread) return;
        vacate(seat);
        seat.onReply?.({ kind: "failed", error });
      },
    });
    return thread;
  }
}

/** Sees one task through on a thread. */
async function attend(seat: Seat, task: Task, { signal, onProgress, abandons = false }: Watch): Promise<unknown> {
  let patience: ReturnType<typeof setTimeout> | undefined;
  let canStop = !abandons;
  const abandon = () => {
    vacate(seat);
    seat.onReply?.({ kind: "result", result: undefined });
  };
  const stop = () => {
    if (!canStop) return abandon();
    if (patience !== undefined) return;
    patience = setTimeout(abandon, PATIENCE_MS);
    seat.thread?.requestStop();
  };
  try {
    return await new Promise((resolve, reject) => {
      seat.onReply = (reply) => {
        switch (reply.kind) {
          case "result":
            return resolve(reply.result);
          case "refused":
            return reject(new InputError(reply.faults));
          case "failed":
            return reject(reply.error);
          case "deaf":
            canStop = false;
            return patience === undefined ? undefined : abandon();
          case "progress":
            try {
              if (onProgress?.(reply.progress) === "stop") stop();
            } catch (error) {
              vacate(seat);
              reject(error);
            }
        }
      };
      signal?.addEventListener("abort", stop);
      seat.thread?.begin(task);
    });
  } finally {
    seat.onReply = undefined;
    signal?.removeEventListener("abort", stop);
    clearTimeout(patience);
  }
}

async function vacate(seat: Seat | undefined): Promise<void> {
  const thread = seat?.thread;
  if (seat) seat.thread = undefined;
  await thread?.end();
}
