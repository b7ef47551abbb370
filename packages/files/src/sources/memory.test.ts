import { expect, test } from "vitest";
import { findScenario, loadDays, loadScenario, memorySource, readVariations, writeWorkbook } from "../browser.js";
import { ENGINE, plannerFor } from "../testing/scratch.js";
import { folderOf, joinPath } from "./paths.js";

const plan = (fields: object) => JSON.stringify({ ...ENGINE, ...fields });
const open = async (files: Parameters<typeof memorySource>[0]) => {
  const source = memorySource(files);
  return (await loadScenario(await findScenario(source), { plannerFor, source })).scenario;
};

test("dropped files find one another without their folders", async () => {
  const text = plan({ prices: { file: "..\\markets\\day*.csv" }, ownUse: { file: "data/Use.csv" } });
  const files = { "day1.csv": "1\n", "day2.csv": "2\n", "use.csv": "3\n4\n", "plan.json": text, "list.json": "[1]" };
  const dropped = Object.entries(files).map(([name, content]) => new File([content], name));
  expect(await open(dropped)).toMatchObject({ prices: [1, 2], ownUse: [3, 4] });
});

test("one file never stands for two, and folders count where they are given", async () => {
  const text = plan({ prices: { file: "a/p.csv" }, ownUse: { file: "b/p.csv" } });
  await expect(open({ "plan.json": text, "p.csv": "1" })).rejects.toThrow("b/p.csv: cannot be told from a/p.csv");
  await expect(open({ "plan.json": text, "a/p.csv": "1" })).rejects.toThrow("b/p.csv: there is no such file");
  const folder = { "x/plan.json": text, "x/a/p.csv": "1", "x/b/p.csv": new TextEncoder().encode("2").buffer };
  expect(await open(folder)).toMatchObject({ prices: [1], ownUse: [2] });
});

test("a workbook is written and read without a disk", async () => {
  const scenario = { ...ENGINE, prices: [1, 2] };
  const bytes = await writeWorkbook(scenario, plannerFor("biogas"));
  expect(await open({ "notes.txt": "planner: me", "plan.xlsx": bytes })).toEqual(scenario);
});

test("days and variations take a source too", async () => {
  const source = memorySource({ "plan.json": plan({}), "p.csv": "day,price\n2025-01-13,5\n", "v.csv": "ownUse\n7\n" });
  const { days } = await loadDays("plan.json", { plannerFor, source, prices: { file: "p.csv" } });
  expect(days).toMatchObject([{ date: "2025-01-13", scenario: { prices: [5] } }]);
  expect((await readVariations("v.csv", { source })).rows).toEqual([{ line: 2, values: [7] }]);
});

test("no scenario, several, and no source are refused", async () => {
  await expect(open({ "a.csv": "1", "b.csv": "2" })).rejects.toThrow("no file is a scenario");
  await expect(open({ "a.json": plan({}), "b.yaml": "planner: diet" })).rejects.toThrow("choose one");
  await expect(loadScenario("plan.json", { plannerFor })).rejects.toThrow("source: is missing");
});

test.each([
  ["plan.json", "a.csv", "a.csv"],
  ["/plan.json", "./a.csv", "/a.csv"],
  ["../x/plan.json", "../../a.csv", "../../a.csv"],
  ["C:\\x\\y\\plan.json", "..\\a.csv", "C:/x/a.csv"],
  ["\\\\host\\share\\plan.json", "a.csv", "//host/share/a.csv"],
  ["x/plan.json", "D:\\a.csv", "D:/a.csv"],
])("from %s, %s is %s", (scenario, name, path) => {
  expect(joinPath(folderOf(scenario), name)).toBe(path);
});
