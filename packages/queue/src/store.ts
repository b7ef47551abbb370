// What a sweep keeps in Redis beside BullMQ's own keys:
//
//   kilter:sweep:ID        a hash: the assignment as JSON, and for each case under way how often it has been begun
//   kilter:sweep:ID:rows   a list: rows that the sweep has yet to collect
//
// Both expire unless the sweep renews them, so one that is killed is forgotten. A job only names a sweep and a case.
import type { Redis } from "ioredis";

export const PREFIX = "kilter";
const LIFE_MS = 60_000;

export interface CaseJob {
  readonly sweep: string;
  readonly index: number;
}

/** Each version has a queue of its own, so a worker cannot take a case that it would plan otherwise. */
export function queueName(version: string): string {
  return `cases-${encodeURIComponent(version)}`;
}

// Each of these writes only while the sweep exists, so that nothing outlives it.
const COUNT = `if redis.call("exists", KEYS[1]) == 1 then return redis.call("hincrby", KEYS[1], ARGV[1], ARGV[2]) end`;
const DELIVER = `if redis.call("exists", KEYS[1]) == 0 then return 0 end
  redis.call("hdel", KEYS[1], ARGV[1])
  redis.call("rpush", KEYS[2], ARGV[2])
  return redis.call("pexpire", KEYS[2], ${LIFE_MS})`;

export class StoredSweep {
  readonly rowsKey: string;
  private readonly key: string;

  constructor(
    private readonly redis: Redis,
    readonly id: string,
  ) {
    this.key = `${PREFIX}:sweep:${id}`;
    this.rowsKey = `${this.key}:rows`;
  }

  /** Stores the assignment, unless it is still there, and gives it a new lease of life. */
  async renew(assignment: string): Promise<void> {
    if ((await this.redis.pexpire(this.key, LIFE_MS)) === 0)
      await this.redis.multi().hset(this.key, "assignment", assignment).pexpire(this.key, LIFE_MS).exec();
  }

  assignment(): Promise<string | null> {
    return this.redis.hget(this.key, "assignment");
  }

  async exists(): Promise<boolean> {
    return (await this.redis.exists(this.key)) === 1;
  }

  /** Changes how often the case has been begun, and gives the new count; null if the sweep is over. */
  countBeginnings(index: number, change: number): Promise<number | null> {
    return this.redis.eval(COUNT, 1, this.key, index, change) as Promise<number | null>;
  }

  /** Whether the sweep was still there to take it. */
  async deliver(index: number, row: string): Promise<boolean> {
    return (await this.redis.eval(DELIVER, 2, this.key, this.rowsKey, index, row)) === 1;
  }

  async remove(): Promise<void> {
    await this.redis.del(this.key, this.rowsKey);
  }
}

const HOLDING_JOBS = ["wait", "active", "paused"];
const BOOKKEEPING = ["meta", "id", "events", "marker", "stalled", "stalled-check"];
const WITHDRAW = `for list = 1, ${HOLDING_JOBS.length} do
    for _, job in ipairs(redis.call("lrange", KEYS[list], 0, -1)) do
      if job:sub(1, #ARGV[2]) == ARGV[2] then
        redis.call("lrem", KEYS[list], 0, job)
        redis.call("del", ARGV[1] .. job, ARGV[1] .. job .. ":lock")
      end
    end
  end
  if redis.call("exists", unpack(KEYS, 1, ${HOLDING_JOBS.length})) == 0 then redis.call("del", unpack(KEYS)) end`;

/**
 * Removes every job of a sweep, and BullMQ's bookkeeping if no other is left; BullMQ makes that again with the next.
 * BullMQ's own removal spares a locked job, which would stay for good if its worker has died.
 */
export async function withdrawJobs(redis: Redis, version: string, sweep: string): Promise<void> {
  const stem = `${PREFIX}:${queueName(version)}:`;
  const keys = [...HOLDING_JOBS, ...BOOKKEEPING].map((name) => stem + name);
  await redis.eval(WITHDRAW, keys.length, ...keys, stem, sweep);
}
