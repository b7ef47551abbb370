import { truncateSync } from "node:fs";
import { basename, dirname } from "node:path";
import { expect, test } from "vitest";
import { loadScenario } from "./index.js";
import { LIMITS } from "./limits.js";
import { ENGINE, load, plannerFor, refusal, scratch, withPrices } from "./testing/scratch.js";

test("plain JSON is read without the planner's schema", async () => {
  const jsonSchema = () => expect.unreachable();
  const path = scratch({ "plan.json": { ...ENGINE, prices: [1] } });
  const { scenario } = await loadScenario(path, { plannerFor: (name) => ({ ...plannerFor(name), jsonSchema }) });
  expect(scenario).toEqual({ ...ENGINE, prices: [1] });
});

test("files are found from the scenario's folder, with either slash, and are all listed", async () => {
  const plan = { ...ENGINE, prices: { file: "..\\data\\prices.csv" }, ownUse: { file: "../data/prices.csv" } };
  const { scenario, files } = await load({ "plans/plan.json": plan, "data/prices.csv": "5\n6\n" });
  expect(scenario).toMatchObject({ prices: [5, 6], ownUse: [5, 6] });
  expect(files.map((file) => basename(file))).toEqual(["plan.json", "prices.csv"]);
});

test("a planner's fault gets the line of its field, or the cell of its value", async () => {
  expect(
    await refusal({ "plan.json": '{"planner": "biogas",\n"prices": [1,\n"x"],\n"units": [\n{"name": "A"}]}' }),
  ).toMatch(/plan.json, line 3: prices #2.*\nplan.json, line 5: units "A", maxPower/);
  const files = {
    ...withPrices("5\n6\n", {}, { ownUse: { file: "use.csv" } }),
    "use.csv": "hour,kW used\n1,4\n2,-4\n",
  };
  expect(await refusal(files)).toMatch(/^use.csv, row 3, column "kW used": ownUse #2: must be at least 0/);
});

test("faults in several files come at once", async () => {
  const message = await refusal({ "plan.json": { ...ENGINE, prices: { file: "a.csv" }, ownUse: { file: "b.csv" } } });
  expect(message).toBe("a.csv: there is no such file\nb.csv: there is no such file");
});

test.each([
  [{ colum: "ES" }, 'prices, colum: is no setting of this file; did you mean "column"?'],
  [{ decimal: ";" }, 'decimal: must be "." or ","'],
  [{ from: "01/02/2025" }, "could have the day or the month first"],
  [{ to: "2025-02" }, "is no day"],
  [{ from: "2025-02-30" }, "is no day"],
  [{ from: "2025-02-02", to: "2025-02-01" }, "is after to"],
  [{ from: "2025-02-02" }, "has no column of dates"],
  [{ sheet: "One" }, "is no workbook"],
  [{ encoding: "klingon" }, "there is no encoding"],
])("the setting %j is refused", async (settings, message) => {
  expect(await refusal(withPrices("5\n6\n", settings))).toContain(message);
});

test("a group may be named file", async () => {
  const plan = { planner: "diet", groups: { file: ["Maize"] } };
  expect((await load({ "plan.json": plan })).scenario).toEqual(plan);
});

test.each([
  ["", "plan.json: is empty"],
  ["[1]", "is no scenario"],
  ["{}", "planner: is missing"],
  ['{\n"planner": "wind"}', 'plan.json, line 2: there is no planner "wind"'],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 1, 2, 3]), "is neither text nor an .xlsx workbook"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "is an old .xls workbook"],
])("%j is no scenario", async (content, message) => {
  expect(await refusal({ "plan.json": content })).toContain(message);
});

test("a folder and a file beyond the limit are refused unread", async () => {
  const path = scratch({ "plan.json": "{}" });
  truncateSync(path, LIMITS.fileBytes + 1);
  await expect(loadScenario(path, { plannerFor })).rejects.toThrow("has 101 MB, but the limit is 100 MB");
  await expect(loadScenario(dirname(path), { plannerFor })).rejects.toThrow("is a folder");
});
