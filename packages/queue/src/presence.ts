// A worker shows that it is there by subscribing to a channel whose name describes it. That needs no key and no
// clock, and it ends with the worker's connection.
import { randomUUID } from "node:crypto";
import type { Server } from "./connection.js";
import { PREFIX } from "./store.js";

/** Channels are common to all the databases of a server. */
const stemOf = ({ redis }: Server) => `${PREFIX}:worker:${redis.options.db ?? 0}:`;

export async function announceWorker(server: Server, threads: number): Promise<void> {
  const listener = server.another();
  listener.on("message", (_, version) =>
    server.notify(`A sweep of Kilter ${version} has refused this worker, which is ${server.version}.`),
  );
  await listener.subscribe(`${stemOf(server)}${threads}:${randomUUID()}:${server.version}`);
}

/** Looks who is there, and says when that matters. */
export class Roll {
  private readonly refused = new Set<string>();
  private hadWorkers?: boolean;

  constructor(private readonly server: Server) {}

  /** The number of cases that the workers of our version can plan at once. */
  async call(): Promise<number> {
    const { redis, version, name, notify } = this.server;
    const stem = stemOf(this.server);
    let threads = 0;
    for (const channel of (await redis.pubsub("CHANNELS", `${stem}*`)) as string[]) {
      const [count, , ...rest] = channel.slice(stem.length).split(":");
      const theirs = rest.join(":");
      if (theirs === version) threads += Number(count) || 1;
      else if (!this.refused.has(channel)) {
        this.refused.add(channel);
        notify(`A worker of Kilter ${theirs} is refused, since this sweep is of ${version}.`);
        await redis.publish(channel, version);
      }
    }
    if (threads === 0 && this.hadWorkers !== false)
      notify(`The queue at ${name} has no workers. Waiting for one: start it with "kilter worker --queue ADDRESS".`);
    if (threads > 0 && this.hadWorkers === false) notify("A worker has joined.");
    this.hadWorkers = threads > 0;
    return threads;
  }
}
