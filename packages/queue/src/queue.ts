// The sweep's end of the queue. Redis may lose or repeat anything: a job is offered until its row has arrived, and
// only the first row of a case counts.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { jsonLine } from "@kilter/report/parts";
import type { Assignment, Course, Executor } from "@kilter/run";
import { parseRow } from "@kilter/run/parts";
import { Queue as JobQueue, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { Server } from "./connection.js";
import type { ConnectionOptions } from "./options.js";
import { Roll } from "./presence.js";
import { type CaseJob, PREFIX, queueName, StoredSweep, withdrawJobs } from "./store.js";

const UPKEEP_MS = 1000;
/** Only so many cases are in Redis at a time, so that a million take no more room than a few, and sweeps take turns. */
const JOBS_A_THREAD = 8;
const FEWEST_JOBS = 32;

export interface Queue extends Executor {
  /** Ends the connections. */
  close(): Promise<void>;
}

/** An executor for `sweep` that hands the cases to the workers of a Redis server. It rejects if that does not answer. */
export async function openQueue(address: string, options: ConnectionOptions = {}): Promise<Queue> {
  const server = await Server.reach(address, options);
  const settings = { connection: server.redis, prefix: PREFIX, skipMetasUpdate: true, skipVersionCheck: true };
  const jobs = new JobQueue<CaseJob>(queueName(server.version), settings).on("error", () => {});
  return {
    run: (assignment, cases, course) => new Dispatch(server, jobs, assignment, cases, course).run(),
    async close() {
      await server.farewell(() => jobs.close());
      server.disconnect();
    },
  };
}

/** One sweep on its way through the queue. */
class Dispatch {
  private readonly stored: StoredSweep;
  private readonly assignment: string;
  /** Cases that were offered and have no row yet. */
  private readonly outstanding = new Set<number>();
  private offered = 0;
  private isOver = false;

  constructor(
    private readonly server: Server,
    private readonly jobs: JobQueue<CaseJob>,
    assignment: Assignment,
    private readonly cases: readonly number[],
    private readonly course: Course,
  ) {
    this.stored = new StoredSweep(server.redis, randomUUID());
    this.assignment = jsonLine(assignment);
  }

  async run(): Promise<void> {
    const { server, course } = this;
    if (course.signal.aborted) return;
    const reader = server.another();
    // It takes no job, and only puts back those whose worker has died. So idle workers need to write nothing.
    const settings = { connection: server.redis, prefix: PREFIX, autorun: false, skipVersionCheck: true };
    const warden = new Worker(this.jobs.name, null, { ...settings, stalledInterval: UPKEEP_MS, maxStalledCount: 100 });
    warden.on("error", () => {});
    const listening = new AbortController();
    try {
      // While the server is away its commands wait, and an abort must not wait with them.
      const work = warden.startStalledCheckTimer().then(() => this.collect(reader));
      await Promise.race([work, once(course.signal, "abort", listening)]);
    } catch (error) {
      throw server.refusal(error);
    } finally {
      this.isOver = true;
      listening.abort();
      reader.disconnect();
      await server.farewell(() => warden.close(true));
      await server.farewell(() => this.withdraw());
    }
  }

  private async collect(reader: Redis): Promise<void> {
    const { cases, outstanding } = this;
    const roll = new Roll(this.server);
    let [due, most] = [0, FEWEST_JOBS];
    while (!this.isOver && (this.offered < cases.length || outstanding.size > 0)) {
      if (performance.now() >= due) {
        await this.stored.renew(this.assignment);
        await this.offer(await this.lost());
        most = Math.max(FEWEST_JOBS, JOBS_A_THREAD * (await roll.call()));
        due = performance.now() + UPKEEP_MS;
      }
      if (outstanding.size <= most / 2) {
        const next = cases.slice(this.offered, this.offered + most - outstanding.size);
        this.offered += next.length;
        await this.offer(next);
      }
      const [, line] = (await reader.blpop(this.stored.rowsKey, UPKEEP_MS / 1000)) ?? [];
      const row = line === undefined ? undefined : parseRow(line);
      if (!row || this.isOver || this.course.signal.aborted || !outstanding.delete(row.case - 1)) continue;
      this.course.onRow(row);
    }
  }

  private async offer(indices: readonly number[]): Promise<void> {
    if (indices.length === 0 || this.isOver) return;
    for (const index of indices) this.outstanding.add(index);
    const opts = (index: number) => ({ jobId: this.jobId(index), removeOnComplete: true, removeOnFail: true });
    const sweep = this.stored.id;
    await this.jobs.addBulk(indices.map((index) => ({ name: "case", data: { sweep, index }, opts: opts(index) })));
  }

  /** Cases with neither a job nor a row. A worker delivers its row before it lets go of the job. */
  private async lost(): Promise<number[]> {
    const { redis } = this.server;
    const indices = [...this.outstanding];
    const found = await Promise.all(indices.map((index) => redis.exists(this.jobs.toKey(this.jobId(index)))));
    return (await redis.llen(this.stored.rowsKey)) > 0 ? [] : indices.filter((_, at) => found[at] === 0);
  }

  /** A worker that still plans one of the cases sees within a second that the sweep is over. */
  private async withdraw(): Promise<void> {
    await this.stored.remove();
    await withdrawJobs(this.server.redis, this.server.version, this.stored.id);
  }

  private jobId(index: number): string {
    return `${this.stored.id}-${index}`;
  }
}
