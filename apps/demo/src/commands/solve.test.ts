import { truncateSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { kilter, read, start, useSandbox } from "../testing/command.js";

useSandbox();

const NETWORKS = {
  "pipes.max": ["p max 4 5\nn 1 s\nn 4 t\na 1 2 3\na 1 3 4\na 2 3 1\na 2 4 2\na 3 4 3\n", 5],
  "more-jobs.asn": ["p asn 5 4\nn 2\nn 4\na 2 1 7\na 2 3 2\na 4 3 1\na 4 5 4\n", 6],
  "more-workers.asn": ["p asn 3 2\nn 1\nn 2\na 1 3 5\na 2 3 -2\n", -2],
  // The source reaches neither node 4 nor its negative loop.
  "roads.gr": ["p sp 4 4\na 1 2 5\na 1 3 4\na 2 3 -2\na 4 4 -1\n", 8],
  "goods.min": ["p min 3 3\nn 1 4\nn 3 -4\na 1 2 1 9 5\na 2 3 0 9 5\na 1 3 0 9 1\n", 13],
};

describe("a linear model", () => {
  test("comes back with names beside its values, prices and ranges", async () => {
    const { json } = await kilter("solve furniture.lp --json --ranging");
    expect(json).toMatchObject({
      status: "optimal",
      objective: 36,
      variableNames: ["doors", "windows"],
      values: [2, 6],
      rowNames: ["frames", "glass", "assembly"],
      duals: [0, 1.5, 1].map((dual) => expect.closeTo(dual)),
    });
    expect(json.ranges.costs[1]).toEqual({ value: 5, min: expect.closeTo(2), max: "Infinity" });
    expect((await kilter("solve furniture.lp --ranging")).out).toMatch(/^glass +12 +12 +1.5 +6 +18$/m);
  });

  test("reads the same gzipped, in UTF-16 and in Windows-1252", async () => {
    const text = read("furniture.lp").replaceAll("doors", "portões€");
    const forms = {
      "A.LP.GZ": gzipSync(text),
      "b.lp": Buffer.from(`\ufeff${text}`, "utf16le"),
      "c.lp": Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
    };
    for (const [file, bytes] of Object.entries(forms)) {
      writeFileSync(file, bytes);
      expect((await kilter(`solve ${file} --json`)).json).toMatchObject({
        objective: 36,
        variableNames: ["portões€", "windows"],
      });
    }
  });

  test("goes to HiGHS on request", async () => {
    expect((await start("solve furniture.lp --json --solver highs").ended).json).toMatchObject({
      objective: 36,
      method: "highs",
    });
  });
});

describe("a network", () => {
  test.each(Object.entries(NETWORKS))(
    "%s has one optimum by every method and in every export",
    async (file, [text, objective]) => {
      writeFileSync(file, text);
      await kilter(`solve ${file} --out model.mps`);
      const methods = ["auto", "network-simplex", "out-of-kilter", "primal", "dual"];
      for (const line of ["model.mps", ...methods.map((method) => `${file} --method ${method}`)]) {
        expect((await kilter(`solve ${line} --json`)).json.objective, line).toBeCloseTo(objective);
        expect((await kilter(`solve ${line}`)).out.split("\n")[3], line).toContain(` ${objective}`);
      }
    },
  );

  test("is exported as a minimum-cost flow", async () => {
    writeFileSync("jobs.asn", NETWORKS["more-jobs.asn"][0]);
    await kilter("solve jobs.asn --out jobs.min");
    expect((await kilter("solve jobs.min --json")).json.objective).toBe(6);
  });

  test("names its minimum cut by the file's numbers", async () => {
    writeFileSync("pipes.max", NETWORKS["pipes.max"][0]);
    expect((await kilter("solve pipes.max")).out).toMatch(/The minimum cut.*\n4 +2 +4 +2\n5 +3 +4 +3\n/s);
  });
});

test.each([
  ["short.lp", "Minimize\n x\nSubject To\n need: x >= 5\nBounds\n x <= 3\nEnd", /row need is at least 5.*by 2, to/s],
  ["crossed-integer-rows.lp", undefined, /^Infeasible/m],
  ["unbounded.lp", undefined, /rises without end: nothing limits .*y/],
  [
    "narrow.min",
    "p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 3 1\n",
    /2 of the demand cannot be met.*node 1: a net supply of 5.*at most 3/s,
  ],
  ["circle.gr", "p sp 2 2\na 1 2 1\na 2 1 -3\n", /cycle (1 → 2 → 1|2 → 1 → 2) adds -2/],
  ["two-workers-one-job.asn", undefined, /2 workers \(node 1 and node 2\) can do only 1 job \(node 4\)/],
])("%s has no solution, and says why", async (file, text, words) => {
  if (text) writeFileSync(file, text);
  expect(await kilter(`solve ${file}`)).toMatchObject({ code: 1, out: expect.stringMatching(words) });
});

describe("--trace", () => {
  test.each([
    ["furniture.lp", /Step 1: windows enters and rises by 6; row glass leaves\n.*doors = 0, windows = 6/s],
    ["lisbon-luanda.min", /Step 1: arc \d enters; .*leaves; step length \d+\n {2}cycle +\+\d.*potentials/s],
    ["lisbon-luanda.min --method out-of-kilter", /dual phase.*flows +8, 4, 4, 2\n.*kilter sum +0\n {2}cost +34/s],
  ])("shows the steps of %s", async (line, steps) => {
    expect((await kilter(`solve ${line} --trace`)).out).toMatch(steps);
  });

  test("stays out of the JSON", async () => {
    const { json, err } = await kilter("solve three-nodes.min --trace --json");
    expect(json.flows).toEqual([2, 2, 3, 0]);
    expect(err).toContain("Step 1");
  });
});

test.each([
  ["absent.mps", undefined, "absent.mps: cannot be read: there is no such file"],
  ["biogas-day.json", undefined, '"kilter plan"'],
  ["empty.lp", "", "empty.lp: is empty"],
  ["cut.lp.gz", gzipSync("Minimize\n x\nEnd\n").subarray(0, 20), "cut.lp.gz: is damaged or cut short"],
  ["typo.min", "p min 2 1\na 1 9 0 1 1\n", "typo.min, line 2: "],
  ["crossed-integer-rows.lp --ranging", undefined, "--ranging is for linear problems"],
  ["furniture.lp --solver highs --trace", undefined, "not for --solver highs"],
  ["furniture.lp --out furniture.lp", undefined, "is an input"],
])("solve %s is refused", async (line, bytes, words) => {
  if (bytes !== undefined) writeFileSync(line, bytes);
  expect(await kilter(`solve ${line}`)).toMatchObject({ code: 2, out: "", err: expect.stringContaining(words) });
});

test("a file beyond the size limit is refused unread", async () => {
  truncateSync("furniture.lp", 401 * 2 ** 20);
  expect((await start("solve furniture.lp").ended).err).toContain("more than 400 MB");
});

test("a large result comes whole through a pipe, and a reader that leaves early gets no complaint", async () => {
  const nodes = 60_000;
  const arcs = Array.from({ length: nodes - 1 }, (_, node) => `a ${node + 1} ${node + 2} 1000\n`);
  writeFileSync("line.gr", `p sp ${nodes + 1} ${nodes - 1}\n${arcs.join("")}`);
  const { json } = await start("solve line.gr --json").ended;
  expect(json.distances.slice(nodes - 1)).toEqual([1000 * (nodes - 1), "Infinity"]);

  const { child, ended } = start("solve line.gr --json");
  child.stdout.once("data", () => child.stdout.destroy());
  expect((await ended).err).toBe("");
});
