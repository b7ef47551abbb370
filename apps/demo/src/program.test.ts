import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { plannerNames } from "@kilter/run/planners";
import { expect, test } from "vitest";
import { buildProgram } from "./program.js";
import { home, kilter, read, start, useSandbox } from "./testing/command.js";

useSandbox();

// Scripts and scenario files depend on these, so a change must be a deliberate one: run vitest with --update.
test("the commands and their flags are those of the snapshot", async () => {
  const lines = buildProgram().commands.flatMap((command) => [
    `kilter ${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags, argChoices, defaultValue }) =>
      [`  ${flags}`, argChoices?.join("|"), defaultValue && `(default ${defaultValue})`].filter(Boolean).join(" "),
    ),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("../snapshots/flags.txt");
});

test.each(plannerNames)("the JSON Schema that ships for %s is that of the snapshot", async (name) => {
  const shipped = read(join(home, `dist/schemas/${name}.json`));
  await expect(shipped).toMatchFileSnapshot(`../snapshots/${name}.schema.json`);
});

test("each command's help has examples, which use only flags that it has", async () => {
  for (const command of buildProgram().commands) {
    const { code, out } = await kilter(`${command.name()} --help`);
    const used = out.split("Examples:")[1].match(/--[a-z-]+/g);
    expect(code).toBe(0);
    expect(command.options.map(({ long }) => long)).toEqual(expect.arrayContaining([...new Set(used)]));
  }
});

test("the manual has every flag", () => {
  const manual = ["command", "sweeps", "queue"].map((page) => read(join(home, `../../docs/${page}.md`))).join();
  const flags = buildProgram().commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
});

test.each([
  ["", "Usage: kilter"],
  ["pln x.json", "Did you mean plan?"],
  ["plan", "missing required argument 'file'"],
  ["plan biogas-day.json --jsn", "Did you mean --json?"],
  ["plan biogas-day.json --time-limit soon", "a number of seconds"],
  ["plan biogas-day.json --gap 5", "such as 0.01 for 1%"],
  ["solve furniture.lp --method simplex", "network-simplex"],
  ["demo hidro", 'did you mean "hydro"?'],
  ["demo constructor", 'no planner "constructor"'],
  ["demo --out all.html", "--out needs a planner"],
  ["demo diet --example 99", "the last example of diet"],
])("kilter %s is refused", async (line, words) => {
  expect(await kilter(line)).toMatchObject({ code: 2, out: "", err: expect.stringContaining(words) });
});

test("dist/ works alone, with a damaged code cache, and says so when only HiGHS is missing", async () => {
  cpSync(join(home, "dist"), "dist", { recursive: true, filter: (file) => !file.endsWith(".map") });
  const cache = readdirSync("dist").find((file) => file.endsWith(".cache"));
  writeFileSync(`dist/${cache}`, "damaged");
  const { code, out } = await start("plan biogas-day.json --out a.html --out a.xlsx", "dist/kilter.js").ended;
  expect({ code, out }).toEqual({ code: 0, out: expect.stringContaining("1,107.41") });
  expect(readdirSync(".")).toEqual(expect.arrayContaining(["a.html", "a.xlsx"]));
  expect(read("dist/LICENSES.txt")).toMatch(/^echarts .*\(Apache-2.0\)$/m);

  const { err } = await start("solve furniture.lp --solver highs", "dist/kilter.js").ended;
  expect(err).toContain("npm install highs");
});
