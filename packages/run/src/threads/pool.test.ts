import { execFileSync } from "node:child_process";
import { biogasPlanner } from "@kilter/biogas";
import { InputError } from "@kilter/core";
import { expect, test } from "vitest";
import { ficklePool, marketSplit } from "../testing/problems.js";
import { planAsync, solveAsync } from "./pool.js";

test("a plan from a worker is the plan from this thread", async () => {
  const scenario = biogasPlanner.starter();
  const planned = planAsync("biogas", scenario);
  const expected = biogasPlanner.plan(scenario);
  scenario.prices = [];
  expect(await planned).toEqual(expected);
});

test("bad input rejects with its faults", async () => {
  const error = await planAsync("biogas", { ...biogasPlanner.starter(), prices: "high" }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.faults).toMatchObject([{ path: ["prices"] }]);
  await expect(planAsync("biogaz", {})).rejects.toThrow('did you mean "biogas"');
  await expect(planAsync("biogas", {}, { shouldStop: () => true })).rejects.toThrow("use signal");
  await expect(planAsync("biogas", { name: () => "" })).rejects.toThrow("only plain data");
  await expect(solveAsync(marketSplit(), { solver: "highs" })).rejects.toThrow('this worker has no "highs"');
});

test("an abort resolves with the best solution so far", async () => {
  const [model, controller] = [marketSplit(), new AbortController()];
  let best;
  const onProgress = ({ objective }) => {
    best ??= objective;
    if (best !== undefined) controller.abort();
  };
  const solution = await solveAsync(model, { signal: controller.signal, onProgress });
  expect(solution.status).toBe("feasible");
  expect(solution.objective).toBeLessThanOrEqual(best + 1e-6);
  expect(solution.values).toHaveLength(67);
});

test("tasks wait their turn, an abort takes one out of the line, and the worker is reused", async () => {
  const pool = ficklePool();
  const [first, second] = [new AbortController(), new AbortController()];
  const running = pool.plan("fickle", { act: "wait" }, { signal: first.signal, onProgress: () => second.abort() });
  const waiting = pool.plan("fickle", { act: "exit" }, { signal: second.signal });
  const last = pool.plan("fickle", {});
  expect(await waiting).toMatchObject({ status: "stopped" });
  first.abort();
  expect((await last).plan).toBe((await running).plan);
  expect(await pool.plan("fickle", { act: "wait" }, { onProgress: () => "stop" })).toEqual(await running);
});

test("a worker that dies or throws gives an error, and the next task is served", async () => {
  const pool = ficklePool();
  await expect(pool.plan("fickle", { act: "exit" })).rejects.toThrow("exit code 3");
  await expect(pool.plan("fickle", { act: "throw" })).rejects.toThrow(RangeError);
  await expect(pool.plan("fickle", { act: "hoard" })).rejects.toThrow("too large for the worker's heap");
  const onProgress = () => JSON.parse("{");
  await expect(pool.plan("fickle", { act: "wait" }, { onProgress })).rejects.toThrow(SyntaxError);
  expect(await pool.plan("fickle", {})).toMatchObject({ status: "feasible" });
});

test("closing rejects what is under way and what waits", async () => {
  const pool = ficklePool();
  const tasks = [
    pool.plan("fickle", { act: "wait" }, { onProgress: () => void pool.close() }),
    pool.plan("fickle", {}),
  ];
  const ends = await Promise.allSettled(tasks);
  expect(ends.map(({ reason }) => reason.message)).toEqual(Array(2).fill("the pool is closed"));
});

test("a process waits for its answer, and then ends by itself", () => {
  const script = `import { planAsync } from "@kilter/run";
    planAsync("diet", {}).catch(() => planAsync("diet", {})).catch((error) => console.log(error.name));`;
  const settings = { encoding: "utf8", timeout: 100_000 };
  expect(execFileSync(process.execPath, ["--input-type=module", "--eval", script], settings)).toBe("InputError\n");
});
