// Whatever the first release's manual showed must keep working. The fixture is never edited: when an example fails,
// mend the code.
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readLp, writeMps } from "@kilter/core";
import { workbookOf } from "@kilter/report";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { kilter } from "./testing/command.js";
import { testExamples } from "./testing/examples.js";
import { read } from "./testing/workspace.js";

const manual = read("tests/fixtures/released-manual.md");
const blocksIn = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);

test("the released examples are as they were", () => {
  expect(createHash("sha256").update(manual).digest("hex").slice(0, 16)).toBe("0a70f76aceee673f");
});

/** One example showed the refusal of what is now read. It must still run, and has no error to print. */
const NOW_SUPPORTED = "line 2: Quadratic terms are not supported";

describe("programs", () =>
  testExamples(
    blocksIn("ts").map((code, place) => ({
      place: `released example ${place + 1}`,
      code,
      promised: [...code.matchAll(/\/\/ → ?(.*)/g)].map(([, line]) => (line === NOW_SUPPORTED ? "" : line)),
    })),
  ));

describe("commands and files", () => {
  const folder = mkdtempSync(join(tmpdir(), "kilter-manual-"));
  const write = (name, content) => writeFileSync(join(folder, name), content);
  const lines = (count, lineAt) => Array.from({ length: count }, (_, at) => `${lineAt(at)}\n`).join("");
  const run = (words) => {
    const { status, stdout, stderr } = kilter(words, folder);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  afterAll(() => rmSync(folder, { recursive: true }));

  // The files that the examples name, and do not show.
  beforeAll(async () => {
    const model = writeMps(readLp("Maximize\n 2 x\nSubject To\n x <= 4\nEnd\n"));
    write("model.mps", model);
    write("model.mps.gz", gzipSync(model));
    const hourly = (first, hours) =>
      lines(hours, (hour) => `${new Date(Date.parse(first) + hour * 3.6e6).toISOString()},${40 + 9 * (hour % 12)}`);
    write("prices-2024.csv", `time,price\n${hourly("2024-01-01T00:00Z", 274 * 24)}`);
    write("smard.csv", `time,Frankreich\n${hourly("2024-10-25T00:00Z", 4 * 24)}`);
    mkdirSync(join(folder, "omie"));
    write("omie/marginalpdbc_20251001.1", `MARGINALPDBC;\n${lines(96, (at) => `2025;10;01;${at + 1};50;60;`)}*\n`);
    const columns = ["name", "minVolume", "maxVolume", "initialVolume", "waterValue"].map((header) => ({ header }));
    const tables = [{ title: "Dams", columns, rows: [["Upper", 0, 10, 5, 2]] }];
    write("river.xlsx", await workbookOf({ title: "River", answer: "", figures: [], charts: [], notes: [], tables }));
  });

  test.each(blocksIn("sh").filter((block) => block.startsWith("kilter")))("%s", (block) => {
    for (const line of block.trim().split("\n")) {
      const words = line.replace(/#.*/, "").replaceAll('"', "").trim().split(/ +/).slice(1);
      if (words[0] === "init") rmSync(join(folder, words[3] ?? `${words[1]}.yaml`), { force: true });
      run(words);
    }
  });

  const [byMonth, foods, byProduct, costs, cases] = blocksIn("csv");
  const [river, smard, omie] = blocksIn("yaml");
  const engine = "units: [{ name: Engine, maxPower: 100, gas: { idle: 0, perKwh: 1 } }]\n";
  const file = { file: "table.csv" };
  const plants = ["Milan", "Turin"].map((name) => ({ name, capacity: 9000, cost: 0 }));
  const regions = ["North", "South"].map((name) => ({ name, demand: 10 }));
  const polymer = {
    planner: "polymer",
    plants,
    regions,
    lanes: regions.map(({ name }) => ({ from: "Milan", to: name, cost: 1 })),
  };

  test.each([
    [river, "", 10],
    [smard + engine, "", 429.6],
    [`planner: biogas\n${omie}${engine}`, "", 120],
    [
      {
        ...polymer,
        periods: ["Jan", "Feb"],
        regions: regions.map(({ name }) => ({ name, demand: { ...file, column: name } })),
      },
      byMonth,
      4350,
    ],
    [{ planner: "diet", ingredients: file, recipes: [{ name: "Feed", quantity: 1 }] }, foods, 210],
    [
      {
        ...polymer,
        periods: ["Jan", "Feb", "Mar"],
        products: ["HDPE", "PP"],
        regions: file,
        lanes: polymer.lanes.slice(0, 1),
      },
      byProduct,
      4130,
    ],
    [{ ...polymer, lanes: file }, costs, 265],
  ])("scenario %#", (scenario, table, objective) => {
    write("table.csv", table);
    write("scenario.yaml", typeof scenario === "string" ? scenario : JSON.stringify(scenario));
    expect(JSON.parse(run(["plan", "scenario.yaml", "--json"])).objective).toBeCloseTo(objective);
  });

  test("a table of cases", () => {
    write("cases.csv", cases);
    run(["init", "biogas", "--out", "site.yaml"]);
    expect(run(["sweep", "site.yaml", "--table", "cases.csv"])).toContain("3 cases: all optimal");
  });
});
