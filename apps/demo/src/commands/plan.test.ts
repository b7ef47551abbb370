import { linkSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { loadPlanner, plannerNames } from "@kilter/run/planners";
import { describe, expect, test, vi } from "vitest";
import { kilter, read, readJson, useSandbox, writeJson } from "../testing/command.js";

useSandbox();

test("the answer comes first, then aligned tables", async () => {
  const { code, out, err } = await kilter("plan polymer-july.json");
  expect({ code, err }).toEqual({ code: 0, err: "" });
  expect(out.split("\n").slice(1, 4).join("\n")).toMatch(/^Optimal.*\n\n.*29,274,000/);
  expect(out).toMatch(/^─+ {2}─+/m);
});

test("--json prints the result alone, and --out writes the same", async () => {
  const { json, err } = await kilter("plan biogas-day.json --json --out result.json");
  expect(json).toMatchObject({ status: "optimal", objective: expect.closeTo(1107.41), method: expect.any(String) });
  expect(json.plan.units[0].power).toHaveLength(24);
  expect(readJson("result.json")).toEqual(json);
  expect(err).toBe("Wrote result.json\n");
});

test("an impossible scenario is explained, with exit code 1, and its CSV file holds no plan", async () => {
  const { code, out } = await kilter("plan lane-too-narrow.json --out plan.csv");
  expect(code).toBe(1);
  expect(out).toMatch(/South.*80/);
  expect(read("plan.csv")).toMatch(/^Status,Topic,Finding\ninfeasible,Answer,.*South/);
});

test("bad input gets every problem at once, with its file and line", async () => {
  const scenario = readJson("lane-too-narrow.json");
  scenario.plants[0].capacity = "plenty";
  scenario.lanes[0].to = "Nort\u001b[2J";
  writeJson("bad.json", scenario);
  const { code, out, err } = await kilter("plan bad.json --json");
  expect({ code, out }).toEqual({ code: 2, out: "" });
  expect(err).toMatch(
    /^error: 2 problems\n {2}- bad.json, line \d+: .*capacity.*\n {2}- bad.json, line \d+: .*Nort.*\n$/,
  );
  expect(err).not.toContain("\u001b");
});

test("a gap and explore reach the planner only when the user gave them", async () => {
  const plan = vi.spyOn(await loadPlanner("biogas"), "plan");
  await kilter("plan biogas-day.json");
  await kilter("plan biogas-day.json --gap 0.01 --time-limit 2.5 --explore");
  expect(plan.mock.calls.map(([, options]) => options)).toMatchObject([
    { timeLimitMs: 60_000, gap: undefined, explore: undefined, solver: undefined },
    { timeLimitMs: 2500, gap: 0.01, explore: true },
  ]);
});

test("a fault of ours is not blamed on the input, and shows no stack", async () => {
  vi.spyOn(await loadPlanner("biogas"), "plan").mockImplementation(() => null.length);
  const { code, err } = await kilter("plan biogas-day.json");
  expect(code).toBe(70);
  expect(err).toMatch(/^error: Kilter failed.*TypeError.*\n.*KILTER_DEBUG.*\n$/);
});

test.each(["lp", "mps"])("a model exported as .%s has the plan's optimum", async (extension) => {
  expect(await kilter(`plan polymer-july.json --out model.${extension}`)).toMatchObject({ code: 0, out: "" });
  expect((await kilter(`solve model.${extension} --json`)).json.objective).toBeCloseTo(29_274_000);
});

describe("--out", () => {
  test("never overwrites an input, under any of its names", async () => {
    writeFileSync("prices.csv", `price\n${readJson("biogas-day.json").prices.join("\n")}\n`);
    writeJson("day.json", { ...readJson("biogas-day.json"), prices: { file: "prices.csv" } });
    symlinkSync("day.json", "soft.json");
    linkSync("day.json", "hard.json");
    const before = ["day.json", "prices.csv"].map(read);
    const { code, err } = await kilter("plan day.json -o ./day.json -o soft.json -o hard.json -o prices.csv");
    expect(code).toBe(2);
    expect(err.match(/is an input/g)).toHaveLength(4);
    expect(["day.json", "prices.csv"].map(read)).toEqual(before);
  });

  test("refuses what cannot be written before it writes anything", async () => {
    mkdirSync("folder.html");
    const before = readdirSync(".");
    const { code, err } = await kilter("plan biogas-day.json -o fine.csv -o plan.pdf -o no/plan.csv -o folder.html");
    expect(code).toBe(2);
    expect(err).toMatch(/plan.pdf: .*\.html \.xlsx.*\n.*there is no folder no\n.*it is a folder/);
    expect(readdirSync(".")).toEqual(before);
  });
});

describe("demo", () => {
  test("runs every planner, the textbook's cases among them", async () => {
    const { code, json } = await kilter("demo --json");
    expect(code).toBe(0);
    expect(Object.keys(json)).toEqual(plannerNames);
    const objectives = [json.polymer, json.hydro, json.biogas].map(({ objective }) => Math.round(objective));
    expect(objectives).toEqual([29_274_000, 4788, 1107]);
  });

  test("leads from one example to the next", async () => {
    expect((await kilter("demo hydro")).out).toMatch(/4,788.*kilter demo hydro --example 2\n$/s);
  });
});

describe("init", () => {
  test.each(plannerNames)("the starter of %s gives the same plan in every form", async (name) => {
    const objectives = [];
    for (const file of ["start.yaml", "start.xlsx", "start.json"]) {
      await kilter(`init ${name} --out ${file}`);
      const { json } = await kilter(`plan ${file} --json`);
      expect(json.status).toBe("optimal");
      objectives.push(json.objective);
    }
    expect(new Set(objectives).size).toBe(1);
  });

  test("points an editor at the schema, and replaces a file only by force", async () => {
    await kilter("init diet");
    const schema = new URL(/\$schema=(\S+)/.exec(read("diet.yaml"))[1]);
    expect(readJson(schema)).toEqual((await kilter("init diet --schema")).json);

    writeFileSync("diet.yaml", "my work");
    expect(await kilter("init diet")).toMatchObject({ code: 2, err: expect.stringContaining("--force") });
    expect(read("diet.yaml")).toBe("my work");
    await kilter("init diet --force");
    expect(read("diet.yaml")).toContain("planner: diet");
  });
});

test.each(["yaml", "xlsx", "json"])("the scenario that follows, as %s, goes on with the same plan", async (form) => {
  const { json: whole } = await kilter(`plan biogas-day.json --next rest.${form} --after 10 --json`);
  const { json: rest } = await kilter(`plan rest.${form} --json`);
  expect(rest.plan.units[0].power).toEqual(whole.plan.units[0].power.slice(10).map((each) => expect.closeTo(each, 4)));
});

test.each([
  ["biogas-day.json --next rest.yaml", "go together"],
  ["biogas-day.json --next rest.yaml --after 1.5", "periods of 60 minutes"],
  ["biogas-day.json --next rest.yaml --after 25", "24"],
  ["biogas-day.json --next biogas-day.json --after 1", "give --next another name"],
  ["polymer-july.json --next rest.yaml --after 1", "the polymer planner makes none"],
])("plan %s is refused", async (line, words) => {
  expect(await kilter(`plan ${line}`)).toMatchObject({ code: 2, err: expect.stringContaining(words) });
});
