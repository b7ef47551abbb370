// The workers' end of the queue. Cases are planned on threads, so that this one is always free to renew its locks.
import { jsonLine } from "@kilter/report/parts";
import { type Assignment, type Executor, Pool, type Row } from "@kilter/run";
import { caseAt, errorRow } from "@kilter/run/parts";
import { InputError } from "@kilter/scenario";
import { type Job, WaitingError, Worker } from "bullmq";
import { Server } from "./connection.js";
import { Gate } from "./gate.js";
import type { ConnectionOptions } from "./options.js";
import { announceWorker } from "./presence.js";
import { type CaseJob, PREFIX, queueName, StoredSweep, withdrawJobs } from "./store.js";

/** A case that was begun this often, and never ended, is taken to be what kills its workers. */
const MOST_BEGINNINGS = 3;
const WATCH_MS = 1000;
/** A worker seldom serves more sweeps at once. */
const KEPT_ASSIGNMENTS = 4;

export interface WorkerOptions extends ConnectionOptions {
  /** Plans the cases, `size` at a time, and stays yours to close. Default: a `Pool` with a thread a core. */
  readonly pool?: Executor & { readonly size: number };
  /** How long after a worker's death its cases are given to others. Default 10,000. */
  readonly lockMs?: number;
  /** Told of each case that this worker has finished. */
  onRow?(row: Row): void;
}

export interface QueueWorker {
  /** The server's address, without user and password. */
  readonly address: string;
  /** Hands the cases under way back to the queue, and ends the connections. */
  close(): Promise<void>;
}

/** Plans the cases of any sweep on this Redis server, until it is closed. It rejects if the server does not answer. */
export async function startWorker(address: string, options: WorkerOptions = {}): Promise<QueueWorker> {
  const ownPool = new Pool();
  const { pool = ownPool, lockMs = 10_000, onRow } = options;
  const server = await Server.reach(address, options);
  await announceWorker(server, pool.size).catch((error) => {
    server.disconnect();
    throw server.refusal(error);
  });
  const desk = new Desk(server, pool, onRow);
  const worker = new Worker<CaseJob, boolean>(queueName(server.version), (job) => desk.process(job), {
    connection: server.redis,
    prefix: PREFIX,
    concurrency: pool.size,
    lockDuration: lockMs,
    runRetryDelay: WATCH_MS,
    skipStalledCheck: true,
    skipVersionCheck: true,
  });
  // A lost connection is reported once, by the server, and a job that fails is offered again by its sweep.
  worker.on("error", () => {});
  worker.on("failed", (_, error) => server.notify(`A case could not be taken: ${error.message}`));
  // A sweep that was killed has not withdrawn its jobs.
  worker.on("completed", ({ data }, wasWanted) => {
    if (!wasWanted) withdrawJobs(server.redis, server.version, data.sweep).catch(() => {});
  });
  return {
    address: server.name,
    async close() {
      await server.farewell(() => Promise.all([worker.pause(true), desk.handBack()]));
      await server.farewell(() => worker.close(true));
      server.disconnect();
      await ownPool.close();
    },
  };
}

/** Turns jobs into rows. */
class Desk {
  private readonly gate = new Gate();
  private readonly assignments = new Map<string, Assignment>();
  private readonly underWay = new Map<AbortController, Promise<unknown>>();
  private isClosing = false;

  constructor(
    private readonly server: Server,
    private readonly pool: Executor,
    private readonly onRow?: (row: Row) => void,
  ) {}

  /** Whether the job's sweep was still there to take the row. */
  async process(job: Job<CaseJob>): Promise<boolean> {
    const sweep = new StoredSweep(this.server.redis, job.data.sweep);
    const ending = new AbortController();
    const endIfOver = async () => (await sweep.exists()) || ending.abort();
    const watch = setInterval(() => endIfOver().catch(() => {}), WATCH_MS);
    const work = this.work(job, sweep, ending.signal);
    this.underWay.set(ending, work);
    return work.finally(() => {
      clearInterval(watch);
      this.underWay.delete(ending);
    });
  }

  async handBack(): Promise<void> {
    this.isClosing = true;
    for (const ending of this.underWay.keys()) ending.abort();
    await Promise.allSettled(this.underWay.values());
  }

  private async work(job: Job<CaseJob>, sweep: StoredSweep, signal: AbortSignal): Promise<boolean> {
    const { index } = job.data;
    const assignment = await this.assignmentOf(sweep);
    // A case whose worker has died before runs alone, so that if it kills this one too, no other case is blamed.
    const isSuspect = job.attemptsStarted > 1;
    const row = assignment && (await this.gate.pass(isSuspect, () => this.plan(assignment, index, sweep, signal)));
    if (row) {
      this.onRow?.(row);
      return sweep.deliver(index, jsonLine(row));
    }
    if (!this.isClosing) return false;
    await job.moveToWait(job.token);
    throw new WaitingError();
  }

  private async plan(assignment: Assignment, index: number, sweep: StoredSweep, signal: AbortSignal) {
    const beginnings = signal.aborted || this.isClosing ? null : await sweep.countBeginnings(index, 1);
    if (beginnings === null) return undefined;
    if (beginnings > MOST_BEGINNINGS) {
      const cause = `${MOST_BEGINNINGS} workers died while they planned this case; it may need more memory than they have`;
      return errorRow(caseAt(assignment.grid, index), new InputError(cause));
    }
    const rows: Row[] = [];
    await this.pool.run(assignment, [index], { signal, onRow: (row) => rows.push(row) });
    if (rows.length === 0) await sweep.countBeginnings(index, -1);
    return rows.at(0);
  }

  private async assignmentOf(sweep: StoredSweep): Promise<Assignment | undefined> {
    const { assignments } = this;
    if (assignments.has(sweep.id)) return assignments.get(sweep.id);
    const text = await sweep.assignment();
    if (text === null) return undefined;
    const { grid, options }: Assignment = JSON.parse(text);
    // No limit at all comes through JSON as the string "Infinity".
    const assignment = { grid, options: { ...options, timeLimitMs: Number(options.timeLimitMs ?? Infinity) } };
    const [oldest] = assignments.keys();
    if (assignments.size >= KEPT_ASSIGNMENTS) assignments.delete(oldest);
    assignments.set(sweep.id, assignment);
    return assignment;
  }
}
