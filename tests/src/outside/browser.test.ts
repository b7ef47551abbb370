import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { marketSplit } from "../../../apps/demo/src/testing/hard-problems.js";
import { launchChromium } from "../testing/chromium.js";
import { fixture, PLANNERS, planFunction, root } from "../testing/workspace.js";

async function bundle(contents, format) {
  const stdin = { contents, resolveDir: join(root, "tests") };
  const { outputFiles } = await build({ stdin, format, bundle: true, minify: true, platform: "browser", write: false });
  return outputFiles[0].text;
}

let browser;
beforeAll(async () => {
  browser = await launchChromium();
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

const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

test.each([
  ["an ordinary page", {}, { shared: false, status: "feasible" }],
  ["an isolated page", ISOLATED, { shared: true, status: "feasible" }],
  ["a page that forbids requests", { "content-security-policy": "connect-src 'none'" }, { status: "stopped" }],
])("on %s an abort ends a search, and the pool goes on", async (name, headers, expected) => {
  const program = `import { InputError, readLp } from "@kilter/core";
    import { planAsync, solveAsync } from "@kilter/run";
    globalThis.answer = (async () => {
      const controller = new AbortController();
      let abortedAt;
      controller.signal.onabort = () => (abortedAt = performance.now());
      const onProgress = ({ objective }) => void (objective === undefined || controller.abort());
      const { status } = await solveAsync(readLp(${JSON.stringify(marketSplit())}), { signal: controller.signal, onProgress });
      const ms = performance.now() - abortedAt;
      const error = await planAsync("diet", {}).catch((error) => error);
      return { shared: "SharedArrayBuffer" in globalThis, status, ms, faults: error instanceof InputError && error.faults };
    })();`;
  const server = createServer((_, response) =>
    response.writeHead(200, { "content-type": "text/html", ...headers }).end(),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.addScriptTag({ content: await bundle(program, "iife") });
  const answer = await page.evaluate("answer");
  console.log(`An abort on ${name}: ${answer.ms.toFixed(0)} ms`);
  expect(answer).toMatchObject({
    ...expected,
    faults: expect.arrayContaining([expect.objectContaining({ path: ["recipes"] })]),
  });
  await page.close();
});
