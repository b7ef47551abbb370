import { existsSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kilter, read, readJson, useSandbox, writeJson } from "../testing/command.js";

useSandbox();

function writeSite(file, capacity, cost) {
  const site = readJson("lane-too-narrow.json");
  site.lanes[1].capacity = capacity;
  site.plants[0].cost = cost;
  writeJson(file, site);
}

test("a saved result and a scenario are compared in every form", async () => {
  writeSite("a.json", 500, 10);
  writeSite("b.json", 500, 12);
  await kilter("plan a.json --out saved.json");
  const { code, out } = await kilter(
    "compare saved.json b.json -o c.html -o c.xlsx -o c.csv --csv-table",
    "objective by kind",
  );
  expect([code, out]).toEqual([0, expect.stringMatching(/^saved.json and b.json\n\nThe objective rises by 1,400/)]);
  expect(read("c.csv")).toMatch(/^Total,7170,8570,1400$/m);
  expect([read("c.html"), existsSync("c.xlsx")]).toEqual([expect.stringContaining("Objective by kind"), true]);
  expect((await kilter("compare a.json saved.json --json")).json).toMatchObject({
    objective: { change: 0 },
    decisions: [],
  });
});

test("what cannot be compared is said", async () => {
  writeSite("a.json", 500, 10);
  expect(await kilter("compare a.json lane-too-narrow.json -o c.html")).toMatchObject({
    code: 1,
    out: expect.stringContaining("These cannot all hold"),
    err: expect.stringContaining("lane-too-narrow.json has no plan"),
  });
  expect(existsSync("c.html")).toBe(false);
  writeJson("cut.json", { status: "optimal", warnings: [], planner: "polymer", objective: 1, plan: {} });
  writeFileSync("short.json", '{ "status": "optimal", "method": "dual", "plan": {');
  const { out } = await kilter("plan a.json --json");
  writeFileSync("quoted.json", out.replaceAll(/: ?([\d.]+)(?=[,}\s])/g, ': "$1"'));
  for (const [line, words] of [
    ["a.json quoted.json", "is no number"],
    ["a.json biogas-day.json", "is for biogas"],
    ["a.json cut.json", "no whole plan"],
    ["a.json short.json", "a saved result, but damaged"],
    ["a.json missing.json", "no such file"],
    ["a.json cut.json -o cut.json", "is an input"],
  ])
    expect(await kilter(`compare ${line}`)).toMatchObject({ code: 2, out: "", err: expect.stringContaining(words) });
});
