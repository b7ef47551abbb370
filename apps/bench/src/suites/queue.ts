// What a queue adds to each case of a sweep, and how much of that is Redis's own work. It needs redis-server.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { dirname } from "node:path";
import { openQueue, startWorker } from "@kilter/queue";
import { type Executor, type Grid, gridOf, Pool, sweep } from "@kilter/run";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { scratchFile } from "../scratch.js";

const CASES = 500;
const HOST = "127.0.0.1";

export async function run(options: BenchOptions): Promise<void> {
  const [{ name, text }] = casesOf({ ...options, only: /^polymer.*\.json$/ }, "textbook");
  const grid = gridOf("polymer", JSON.parse(text()), { "plants.1.cost": Array.from({ length: CASES }, (_, at) => at) });
  if (!options.only.test(name)) return;
  const redis = await startRedis();
  const pool = new Pool({ workers: 1 });
  const [worker, queue] = [await startWorker(redis.address, { pool }), await openQueue(redis.address)];
  try {
    const expected = await sweep(grid, { executor: pool });
    const best = { local: Infinity, queued: Infinity, redis: Infinity };
    for (let round = 0; round < (options.runs ?? 3); round++) {
      best.local = Math.min(best.local, (await timed(grid, pool)).ms);
      const before = redis.cpuMs();
      const { ms, rows } = await timed(grid, queue);
      best.redis = Math.min(best.redis, (redis.cpuMs() - before) / CASES);
      best.queued = Math.min(best.queued, ms);
      for (const [at, row] of rows.entries())
        requireObjective(`case ${row.case}`, row.objective, expected[at].objective);
    }
    const note = `${CASES} cases on one thread; the queue adds ${(best.queued - best.local).toFixed(2)} ms a case`;
    const title = "One case through a queue on loopback, with persistence (target: at most 20 ms more)";
    new Comparison(title, "local").add(name, best.queued, best.local, note);
    const fed = Math.floor(1000 / best.redis);
    console.log(
      `\nRedis spends ${best.redis.toFixed(2)} ms a case: it could feed ${fed} threads whose cases take 1 s.`,
    );
  } finally {
    await Promise.all([worker.close(), queue.close(), pool.close()]);
    redis.stop();
  }
}

async function timed(grid: Grid, executor: Executor) {
  const began = performance.now();
  const rows = await sweep(grid, { executor });
  return { ms: (performance.now() - began) / CASES, rows };
}

async function startRedis() {
  const probe = createServer();
  await once(probe.listen(0, HOST), "listening");
  const port = `${(probe.address() as AddressInfo).port}`;
  await once(probe.close(), "close");
  const flags = ["--bind", HOST, "--port", port, "--save", "", "--appendonly", "yes"];
  const server = spawn("redis-server", flags, { cwd: dirname(scratchFile("redis")) });
  process.on("exit", () => server.kill("SIGKILL"));
  await new Promise((resolve, reject) => {
    server.on("error", reject).on("exit", () => reject(new Error("redis-server did not start")));
    server.stdout.on("data", (piece) => `${piece}`.includes("Ready to accept") && resolve(undefined));
  });
  return {
    address: `redis://${HOST}:${port}`,
    cpuMs() {
      const info = execFileSync("redis-cli", ["-h", HOST, "-p", port, "info", "cpu"], { encoding: "utf8" });
      return [...info.matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)].reduce((ms, [, each]) => ms + 1000 * +each, 0);
    },
    stop: () => server.kill("SIGKILL"),
  };
}
