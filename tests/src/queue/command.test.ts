import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch, until } from "../testing/processes.js";
import { startRedis, TINY_SITE } from "../testing/redis.js";
import { root } from "../testing/workspace.js";

const PASSWORD = "s3cret/@word";
const SWEEP = "sweep site.json --vary plants.1.cost=1..1000 --json";

async function setUp() {
  const redis = await startRedis({ password: PASSWORD });
  writeFileSync(join(redis.folder, "site.json"), JSON.stringify(TINY_SITE));
  // A worker runs elsewhere, without the scenario's file.
  const kilter = (line) =>
    launch(
      [process.execPath, join(root, "apps/demo/dist/kilter.js"), ...line.split(" ")],
      line.startsWith("worker") ? root : redis.folder,
    );
  return { redis, kilter, queue: `--queue ${redis.address}` };
}

test("a queued sweep prints what a local one does, after a worker is killed and the sweep is resumed", async () => {
  const { redis, kilter, queue } = await setUp();
  const first = kilter(`${SWEEP} ${queue} --out rows.csv`);
  await until(() => first.err.includes("has no workers"));
  const doomed = kilter(`worker ${queue} --workers 1`);
  await until(() => first.out.includes('"case":10,'));
  first.child.kill("SIGINT");
  expect(await first.ended).toBe(130);

  const second = kilter(`${SWEEP} ${queue} --out rows.csv --resume`);
  await until(() => second.out.includes(`"case":${JSON.parse(first.out).rows.length + 30},`));
  doomed.child.kill("SIGKILL");
  const heir = kilter(`worker ${queue}`);
  const local = kilter(`${SWEEP} --workers 1 --out local.csv`);
  expect([await second.ended, await local.ended]).toEqual([0, 0]);
  expect(second.out).toBe(local.out);
  expect(readFileSync(join(redis.folder, "rows.csv"))).toEqual(readFileSync(join(redis.folder, "local.csv")));
  expect(redis.keys()).toEqual([]);

  heir.child.kill("SIGTERM");
  expect([await heir.ended, heir.err]).toEqual([0, expect.stringMatching(/Stopped after \d+ cases/)]);
  expect([first, second, doomed, heir].map(({ err }) => err).join()).not.toContain("s3cret");
});

test("what keeps the queue from working is said at once, without the password", async () => {
  const { redis, kilter, queue } = await setUp();
  const refused = async (line, words) => {
    const run = kilter(line);
    expect([await run.ended, run.out, run.err]).toEqual([2, "", expect.stringContaining(words)]);
    expect(run.err).not.toContain("s3cret");
  };
  await refused(`${SWEEP} ${queue.replace("word", "ward")}`, "the password is wrong");
  await refused(`worker ${queue.replace(/:s3.*@/, "")}`, "it needs a password");
  await refused(`worker ${queue}/99`, "out of range");
  await refused(`worker ${decodeURIComponent(queue)}`, "%2F");
  await refused(`${SWEEP} ${queue.replace("queue ", "queu=")}`, "unknown option");
  await refused(`plan ${redis.address}`, "redis:");
  await redis.kill();
  await refused(`${SWEEP} ${queue}`, "nothing listens there");
  await refused(`worker ${queue}`, "nothing listens there");
});
