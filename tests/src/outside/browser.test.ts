import { execSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fixture, PLANNERS, planFunction, root } from "../testing/workspace.js";

async function bundle(contents, format) {
  const stdin = { contents, resolveDir: join(root, "tests") };
  const { outputFiles } = await build({ stdin, format, bundle: true, minify: true, platform: "browser", write: false });
  return outputFiles[0].text;
}

let browser;
beforeAll(async () => {
  const executablePath = execSync("command -v chromium || command -v chromium-browser", { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

/** What a program leaves in `answer`, on the page and in a worker. */
async function answersOf(program) {
  const script = await bundle(
    `${program}; globalThis.answer = { status: result.status, objective: result.objective };`,
    "iife",
  );
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  const inWorker = (source) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([source, ";postMessage(answer)"])));
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });
  return [await page.evaluate("answer"), await page.evaluate(inWorker, script)];
}

test("Model and solve are at most 150 kB, minified and gzipped", async () => {
  const kilobytes = gzipSync(await bundle(`export { Model, solve } from "@kilter/core"`, "esm")).length / 1000;
  console.log(`Model and solve: ${kilobytes} kB`);
  expect(kilobytes).toBeLessThanOrEqual(150);
});

test("the core solves on a page and in a worker", async () => {
  const text = "Maximize\n 5 x + 4 y\nSubject To\n 6 x + 4 y <= 24\n x + 2 y <= 6\nGeneral\n x y\nEnd\n";
  const program = `import { readLp, solve } from "@kilter/core"; const result = solve(readLp(${JSON.stringify(text)}))`;
  expect(await answersOf(program)).toEqual(Array(2).fill({ status: "optimal", objective: 20 }));
});

test.each(PLANNERS)("%s plans on a page and in a worker as it does in Node", async (planner) => {
  const plan = planFunction(planner);
  const { objective } = (await import(`@kilter/${planner}`))[plan](fixture(planner));
  const program = `import { ${plan} } from "@kilter/${planner}"; const result = ${plan}(${JSON.stringify(fixture(planner))})`;
  expect(await answersOf(program)).toEqual(
    Array(2).fill({ status: "optimal", objective: expect.closeTo(objective, 4) }),
  );
});
