import { cpSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { writeWorkbook } from "@kilter/files";
import { financingPlanner } from "@kilter/financing";
import { hydroPlanner, planHydro } from "@kilter/hydro";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../testing/chromium.js";
import { pack, run, scratchFolder } from "../testing/outside.js";
import { launch, until } from "../testing/processes.js";
import { fixture, libraries, root } from "../testing/workspace.js";

const scratch = scratchFolder();
const river = fixture("hydro");
let tarballs;

beforeAll(async () => {
  tarballs = await pack(
    libraries.filter(({ short }) => short !== "queue" && short !== "highs"),
    scratch,
  );
});

async function installed(example) {
  const folder = join(scratch, example);
  cpSync(join(root, "examples", example), folder, { recursive: true });
  await run(folder, ["npm", "install", "--no-audit", ...tarballs]);
  return folder;
}

async function addressOf(server) {
  const [address] = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(server.out));
  return address;
}

/** A knapsack with 30 budgets and values that follow the needs: it has plans at once, and no proof for hours. */
function hardPortfolio() {
  let state = 1;
  const random = (most) => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % most);
  };
  const budgets = Array.from({ length: 30 }, (_, at) => ({ name: `Year ${at}`, limit: 30_000 }));
  const projects = Array.from({ length: 250 }, (_, at) => {
    const needs = budgets.map(() => random(1000));
    const npv = Math.round(needs.reduce((total, need) => total + need) / 30) + random(500);
    return {
      name: `Project ${at}`,
      npv,
      needs: Object.fromEntries(budgets.map(({ name }, year) => [name, needs[year]])),
    };
  });
  return { planner: "financing", budgets, projects, funding: "whole" };
}

test("the page plans a dropped workbook, stops a search, and hands out the plan", async () => {
  const folder = await installed("page");
  const vite = [process.execPath, "node_modules/vite/bin/vite.js"];
  await run(folder, [...vite, "build"]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const workbooks = [await writeWorkbook(river, hydroPlanner), await writeWorkbook(hardPortfolio(), financingPlanner)];

  for (const mode of ["preview", "dev"]) {
    const server = launch([...vite, mode, "--host", "127.0.0.1", "--port", "0"], folder, { NO_COLOR: "1" });
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(await addressOf(server));
    const drop = (name, bytes) =>
      page.evaluate(
        ([name, bytes]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
          document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
        },
        [name, [...bytes]],
      );
    const report = page.frameLocator("#report");

    await drop("river.xlsx", workbooks[0]);
    await page.getByText("Done: optimal").waitFor();
    await report.locator(".plot svg").first().waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    expect(readFileSync(await download.path(), "latin1")).toMatch(/^PK.*xl\/worksheets/s);

    await drop("bad.yaml", Buffer.from("planner: hydro\nprices: [1]\nreservoirs: 3\n"));
    await page.getByText(/bad.yaml, line 3/).waitFor();

    await drop("portfolio.xlsx", workbooks[1]);
    await page.getByText("Best so far").waitFor();
    await page.click("#stop");
    await page.getByText("Done: feasible").waitFor();
    expect(await report.locator(".status").innerText()).toContain("checked, but not proven best");
    expect([await page.evaluate("typeof SharedArrayBuffer"), errors]).toEqual(["undefined", []]);
    await page.close();
  }
});

test("the service plans uploads, refuses bad ones, and is freed by a client that hangs up", async () => {
  const variables = { PORT: "0", TIME_LIMIT_MS: "3600000" };
  const address = await addressOf(launch([process.execPath, "server.js"], await installed("service"), variables));
  const post = (path, body, signal) => fetch(`${address}/plan/${path}`, { method: "POST", body, signal });

  const planned = await (await post("river.xlsx", await writeWorkbook(river, hydroPlanner))).json();
  expect(planned).toMatchObject({ status: "optimal", objective: expect.closeTo(planHydro(river).objective) });

  const nosy = await post("river.json", JSON.stringify({ ...river, prices: { file: "package.json" } }));
  expect([nosy.status, (await nosy.json()).error]).toEqual([422, expect.stringContaining("package.json")]);

  // As many as there can be workers: were they not stopped, the next request would wait for an hour.
  const hangUp = () => post("hard.json", JSON.stringify(hardPortfolio()), AbortSignal.timeout(2000)).catch(() => {});
  await Promise.all(Array.from({ length: availableParallelism() }, hangUp));
  expect(await (await post("river.json?as=html", JSON.stringify(river))).text()).toContain("proven best");
});
