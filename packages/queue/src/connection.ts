import { setTimeout } from "node:timers/promises";
import { InputError } from "@kilter/scenario";
import { Redis } from "ioredis";
import manifest from "../package.json" with { type: "json" };
import type { ConnectionOptions } from "./options.js";

const FIRST_ANSWER_MS = 4000;
/** How long tidying up may wait for a server that has gone. */
const FAREWELL_MS = 2000;

/** A Redis server that has answered once. From then on its connections come back by themselves. */
export class Server {
  private readonly connections = new Set<Redis>();

  private constructor(
    readonly redis: Redis,
    /** Its address without user and password, which is all that is ever shown. */
    readonly name: string,
    readonly version: string,
    readonly notify: (notice: string) => void,
  ) {
    this.connections.add(redis);
    let isLost = false;
    redis.on("reconnecting", () => {
      if (!isLost) notify(`The connection to ${name} is lost. Waiting for it to come back.`);
      isLost = true;
    });
    redis.on("ready", () => {
      if (isLost) notify(`Connected to ${name} again.`);
      isLost = false;
    });
  }

  static async reach(address: string, options: ConnectionOptions): Promise<Server> {
    const name = nameOf(address);
    const retryStrategy = (attempt: number) => Math.min(100 * attempt, 1000);
    const redis = new Redis(address, { maxRetriesPerRequest: null, retryStrategy, disconnectTimeout: 100 });
    try {
      // This listener stays: later errors are followed by a reconnection, which is what gets reported.
      const failure = new Promise<never>((_, reject) => redis.on("error", reject));
      if (!(await within(FIRST_ANSWER_MS, Promise.race([redis.ping(), failure]))))
        throw new Error("it does not answer");
    } catch (error) {
      redis.disconnect();
      throw new InputError(`the queue at ${name} cannot be reached: ${causeOf(error)}`);
    }
    return new Server(redis, name, options.version ?? manifest.version, (notice) => options.onNotice?.(notice));
  }

  /** A further connection, for a command that blocks or a subscription. */
  another(): Redis {
    const redis = this.redis.duplicate().on("error", () => {});
    this.connections.add(redis);
    return redis.once("end", () => this.connections.delete(redis));
  }

  /** The server's refusal of a command, as for want of memory or permission, is no fault of Kilter's. */
  refusal(error: unknown): unknown {
    const isRefusal = error instanceof Error && error.name === "ReplyError";
    return isRefusal ? new InputError(`the queue at ${this.name} refuses: ${error.message}`) : error;
  }

  /** Work that is worth doing only if the server is there. */
  async farewell(work: () => Promise<unknown>): Promise<void> {
    await within(FAREWELL_MS, work()).catch(() => {});
  }

  disconnect(): void {
    for (const redis of this.connections) redis.disconnect();
  }
}

function nameOf(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // A password with one of these unescaped would end up in the host or the path, so the address is not quoted.
  const isPlain =
    url && /^rediss?:$/.test(url.protocol) && url.hostname && /^(\/\d*)?$/.test(url.pathname) && !url.hash;
  if (!isPlain || url.search.includes("@") || /%(?![\da-f]{2})/i.test(url.password))
    throw new InputError(
      "a queue's address is redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS; " +
        "in a password, write / ? # % as %2F %3F %23 %25",
    );
  return `${url.protocol}//${url.host}${url.pathname}`;
}

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ECONNREFUSED") return "nothing listens there";
  if (code === "ENOTFOUND") return "there is no such host";
  if (message.startsWith("NOAUTH")) return "it needs a password";
  return message.startsWith("WRONGPASS") ? "the user or the password is wrong" : message || `${code}`;
}

/** The result, or undefined if it takes longer. */
async function within<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  const timer = new AbortController();
  return Promise.race([work, setTimeout(ms, undefined, timer)]).finally(() => timer.abort());
}
