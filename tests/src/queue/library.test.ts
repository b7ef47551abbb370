import { once } from "node:events";
import { join } from "node:path";
import { openQueue, startWorker } from "@kilter/queue";
import { gridOf, sweep } from "@kilter/run";
import { expect, onTestFinished, test } from "vitest";
import { launch, until } from "../testing/processes.js";
import { startRedis, TINY_SITE } from "../testing/redis.js";
import { fixture, root } from "../testing/workspace.js";

async function closedAtTheEnd(opening) {
  const opened = await opening;
  onTestFinished(() => opened.close());
  return opened;
}

/** Holds each case until it is ended. */
function holdingPool() {
  const pool = { size: 2, held: 0 };
  pool.run = async (_, __, { signal }) => {
    pool.held++;
    await once(signal, "abort");
    pool.held--;
  };
  return pool;
}

const gridOfSize = (size) =>
  gridOf("polymer", TINY_SITE, { "plants.1.cost": Array.from({ length: size }, (_, at) => at - 1) });

test("two sweeps at once give the rows of local ones, and leave nothing", async () => {
  const redis = await startRedis();
  await closedAtTheEnd(startWorker(redis.address));
  const executor = await closedAtTheEnd(openQueue(redis.address));
  const grids = [gridOfSize(50), gridOf("diet", fixture("diet"), { "ingredients.*.price": ["x1", "x2", "none"] })];
  const queued = await Promise.all(grids.map((grid) => sweep(grid, { executor })));
  expect(redis.keys()).toEqual([]);
  expect(queued).toEqual(await Promise.all(grids.map((grid) => sweep(grid))));
  expect(queued[1].map(({ status }) => status)).toEqual(["optimal", "optimal", "error"]);
});

test.each([true, false])("a sweep outlasts a crash of Redis (persistence: %s)", async (persists) => {
  const redis = await startRedis({ persists });
  const [grid, notices, seen] = [gridOfSize(120), [], []];
  await closedAtTheEnd(startWorker(redis.address));
  const executor = await closedAtTheEnd(openQueue(redis.address, { onNotice: (notice) => notices.push(notice) }));
  let restarted;
  const onCase = (row) => {
    if (seen.push(row.case) === 20) restarted = redis.kill().then(redis.start);
  };
  expect(await sweep(grid, { executor, onCase })).toEqual(await sweep(grid));
  await restarted;
  expect(seen).toHaveLength(120);
  expect(notices.join()).toMatch(/is lost.*again/);
  await until(() => redis.keys().length === 0);
});

test("a case that keeps killing workers becomes an error row, and its neighbours do not", async () => {
  const redis = await startRedis();
  const executor = await closedAtTheEnd(openQueue(redis.address));
  let [deaths, isOver] = [0, false];
  const keepOneRunning = async () => {
    const { ended } = launch([process.execPath, join(root, "tests/src/testing/fragile-worker.js"), redis.address]);
    if ((await ended) !== 9 || isOver) return;
    deaths++;
    keepOneRunning();
  };
  keepOneRunning();
  const rows = await sweep(gridOf("any", {}, { name: ["a", "fatal", "b", "c"] }), { executor });
  isOver = true;
  expect(rows.map(({ status }) => status)).toEqual(["optimal", "error", "optimal", "optimal"]);
  expect([deaths, rows[1].note]).toEqual([3, expect.stringContaining("3 workers died")]);
  expect(redis.keys()).toEqual([]);
});

test("a worker that dies between delivering a row and finishing its job leaves nothing behind", async () => {
  const redis = await startRedis();
  const executor = await closedAtTheEnd(openQueue(redis.address));
  const { ended } = launch([process.execPath, join(root, "tests/src/testing/fragile-worker.js"), redis.address]);
  const rows = await sweep(gridOf("any", {}, { name: ["last"] }), { executor });
  expect([rows[0].status, await ended, redis.keys()]).toEqual(["optimal", 9, []]);
});

test("a worker that is closed hands its cases back, however often", async () => {
  const redis = await startRedis();
  const rows = sweep(gridOfSize(2), { executor: await closedAtTheEnd(openQueue(redis.address)) });
  for (let round = 0; round < 4; round++) {
    const pool = holdingPool();
    const worker = await startWorker(redis.address, { pool, lockMs: 600_000 });
    await until(() => pool.held > 0);
    await worker.close();
  }
  await closedAtTheEnd(startWorker(redis.address));
  expect(await rows).toEqual(await sweep(gridOfSize(2)));
});

test("an interrupted sweep frees its workers, and leaves nothing", async () => {
  const redis = await startRedis();
  const [pool, controller] = [holdingPool(), new AbortController()];
  await closedAtTheEnd(startWorker(redis.address, { pool }));
  const executor = await closedAtTheEnd(openQueue(redis.address));
  const rows = sweep(gridOfSize(100), { executor, signal: controller.signal });
  await until(() => pool.held === 2);
  controller.abort();
  expect(await rows).toEqual([]);
  await until(() => pool.held === 0 && redis.keys().length === 0);
});

test("a worker of another version is refused, and both ends say so", async () => {
  const redis = await startRedis();
  const [pool, notices] = [holdingPool(), []];
  const onNotice = (notice) => notices.push(notice);
  await closedAtTheEnd(startWorker(redis.address, { pool, version: "0.9.0", onNotice }));
  const executor = await closedAtTheEnd(openQueue(redis.address, { version: "1.0.0", onNotice }));
  const rows = sweep(gridOfSize(2), { executor });
  await until(() => notices.length === 3);
  expect(notices.sort().join()).toMatch(/1.0.0 has refused this worker.*worker of Kilter 0.9.0 is refused.*no workers/);
  await closedAtTheEnd(startWorker(redis.address, { version: "1.0.0" }));
  expect([(await rows).length, pool.held]).toEqual([2, 0]);
});
