import { expect, test } from "vitest";
import * as z from "zod";
import { editorSchema } from "./editor-schema.js";
import { ENGINE, PLANNERS, plannerFor } from "./testing/scratch.js";

const accepts = async (name: string, scenario: object) =>
  z.fromJSONSchema(await editorSchema(plannerFor(name))).safeParse(scenario).success;

test.each(PLANNERS)("the $name starter is valid, and must name its planner", async ({ name, starter }) => {
  expect(await accepts(name, { ...(starter() as object), planner: name })).toBe(true);
  expect(await accepts(name, { ...(starter() as object), planner: undefined })).toBe(false);
});

test("a file may stand for a series or a list of records, and for nothing else", async () => {
  const prices = { file: ["a.csv", "b.csv"], column: "ES", from: "2025-01-01" };
  expect(
    await accepts("biogas", { ...ENGINE, prices, units: { file: "u.csv" }, supply: { production: { file: "g.csv" } } }),
  ).toBe(true);
  expect(await accepts("biogas", { ...ENGINE, prices: { file: "a.csv", colum: "ES" } })).toBe(false);
  expect(await accepts("biogas", { ...ENGINE, prices, importSurcharge: { file: "a.csv" } })).toBe(false);
});
