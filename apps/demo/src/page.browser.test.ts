import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { pageOf } from "@kilter/report";
import { loadPlanner, plannerNames } from "@kilter/run/planners";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { kilter, useSandbox } from "./testing/command.js";

useSandbox();

let browser;
beforeAll(async () => {
  const executablePath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("These tests need Chromium on the PATH");
  browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

/** Opens report.html offline, and checks what must hold of every page, wide and narrow. */
async function inspect(more = async (_page) => {}) {
  const page = await browser.newPage({ offline: true });
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || complaints.push(request.url()));
  await page.goto(pathToFileURL(resolve("report.html")).href);

  for (const width of [360, 1200]) {
    await page.setViewportSize({ width, height: 800 });
    await page.waitForFunction(() =>
      [...document.querySelectorAll(".plot")].every(
        (plot) => plot.querySelector("svg")?.clientWidth === plot.clientWidth,
      ),
    );
    const layout = await page.evaluate(() => ({
      overflow: document.documentElement.scrollWidth - innerWidth,
      answerInView: document.querySelector(".answer").getBoundingClientRect().top < innerHeight,
      cutTables: [...document.querySelectorAll("section:has(.scroller)")].filter((section) => {
        const { scrollWidth, clientWidth } = section.querySelector(".scroller");
        return scrollWidth > clientWidth && section.offsetWidth < section.parentElement.clientWidth;
      }).length,
      emptyCharts: [...document.querySelectorAll(".chart")].filter((chart) => !chart.querySelector("path, .track, td"))
        .length,
    }));
    expect(layout, `${width} px`).toEqual({ overflow: 0, answerInView: true, cutTables: 0, emptyCharts: 0 });
  }
  expect(await page.innerText("body")).not.toMatch(/NaN|undefined|null|\[object/);
  await more(page);
  expect(complaints).toEqual([]);
  await page.close();
}

const titles = (page) => page.locator("h2").allTextContents();

test.each(plannerNames)("every example of %s has charts, before its tables", async (name) => {
  for (const index of (await loadPlanner(name)).examples().keys()) {
    await kilter(`demo ${name} --example ${index + 1} --out report.html`);
    await inspect(async (page) =>
      expect(await page.locator("section:not(.notes)").first().getAttribute("class")).toContain("chart"),
    );
  }
});

test("an impossible scenario opens with its reasons", async () => {
  await kilter("plan lane-too-narrow.json --out report.html");
  await inspect(async (page) => {
    expect(await page.locator("header").innerText()).toMatch(/Infeasible.*South/s);
    expect((await titles(page))[0]).toBe("These cannot all hold");
  });
});

test.each(["solve three-nodes.min", "sweep biogas-day.json --vary units.1.maxPower=100..800:10 --workers 1"])(
  "kilter %s has a page",
  async (line) => {
    await kilter(`${line} --out report.html`);
    await inspect(async (page) => expect(await page.locator(".plot svg").count()).toBe(1));
  },
);

test("tables of few but wide columns are not set side by side", async () => {
  const columns = ["A", "B", "C"].map((header) => ({ header }));
  const table = { title: "Wide", columns, rows: [columns.map(() => "Wide words of thirty letters")] };
  const report = { title: "", answer: "Two", figures: [], charts: [], tables: [table, table], notes: [] };
  writeFileSync("report.html", await pageOf(report));
  await inspect(async (page) => expect(await titles(page)).toEqual(["Wide", "Wide"]));
});

test("a user's text stays text everywhere, and flows may go in a circle", async () => {
  const text = `</script><!--<img src=x onerror="console.log(1)">{a|b} ${"W".repeat(60)}`;
  const series = [{ name: text, unit: text, style: "stack", values: [1, 2] }];
  const links = [
    { from: text, to: "B", value: 2 },
    { from: "B", to: text, value: 1 },
    { from: "B", to: "B", value: 1 },
  ];
  const charts = [
    { kind: "timeline", title: text, periods: [text, text], series },
    { kind: "flows", title: text, unit: text, links },
    { kind: "bars", title: text, unit: "t", categories: [text], series },
    { kind: "ranges", title: text, items: [{ name: text, value: 0, min: 0, max: 0 }] },
  ];
  const tables = [{ title: text, caption: text, columns: [{ header: text, unit: text }], rows: [[text]] }];
  const figures = [{ label: text, value: 1, unit: text }];
  const notes = [{ title: text, lines: [text] }];
  writeFileSync(
    "report.html",
    await pageOf({ title: text, status: "optimal", answer: text, figures, charts, tables, notes }),
  );
  await inspect(async (page) => {
    await page.locator(".plot").first().hover();
    expect(await page.locator(".tooltip").textContent()).toContain(text);
    expect([await page.title(), ...(await titles(page))]).toEqual(Array(7).fill(text));
    expect(await page.locator("img").count()).toBe(0);
  });
});
