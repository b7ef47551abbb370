import { writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { kilter, start, useSandbox } from "../testing/command.js";
import { marketSplit } from "../testing/hard-problems.js";
import { progressLine } from "./supervise.js";

useSandbox();

test("Ctrl-C gives the best plan so far, also when npm passes the signal on a second time", async () => {
  writeFileSync("hard.lp", marketSplit());
  // On a busy machine the signal may come before there is a plan; then it is sent later.
  let run;
  for (let delay = 1000; run?.code !== 0 && delay < 60_000; delay *= 2) {
    const { child, ended } = start("solve hard.lp --json --time-limit 600");
    await setTimeout(delay);
    child.kill("SIGINT");
    await setTimeout(2);
    child.kill("SIGINT");
    run = await ended;
  }
  expect(run.json).toMatchObject({ status: "feasible", values: expect.any(Array) });
  // A plan may come before any bound, which JSON then gives as "-Infinity".
  expect(Number(run.json.bound)).toBeLessThan(run.json.objective);
  expect(run.err).toContain("Stopped by Ctrl-C");
});

test("at the time limit the command suggests HiGHS, outside the JSON", async () => {
  writeFileSync("hard.lp", marketSplit());
  const { json, err } = await kilter("solve hard.lp --json --time-limit 0.05");
  expect(["feasible", "stopped"]).toContain(json.status);
  expect(err).toContain("--solver highs");
});

test("the progress line shows only what is known", () => {
  expect(progressLine({ bound: -Infinity, gap: Infinity, nodes: 0 }, 240)).toBe(
    "0.2 s · no plan yet · 0 nodes · Ctrl-C stops",
  );
  expect(progressLine({ objective: 1250, bound: 1200, gap: 0.04, nodes: 3100 }, 12_000)).toBe(
    "12.0 s · best 1,250 · bound 1,200 · gap 4% · 3,100 nodes · Ctrl-C stops",
  );
});
