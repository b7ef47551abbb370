import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { csvOf, jsonPieces } from "@kilter/report";
import { workbookOf } from "@kilter/report/workbook";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { read, useSandbox } from "../testing/command.js";
import { writeWhole } from "./destination.js";

useSandbox();

const table = {
  title: "Plan: a/b <&> with a title too long for a sheet",
  columns: [{ header: "Name" }, { header: "Gas", unit: "m³" }],
  rows: [
    ["=1+1", 1 / 3],
    ['say "hi", twice', -2e-7],
    ["a;@b\n<c>\u0001", null],
    ["007", Infinity],
    ["constructor", 0],
  ],
};
const report = {
  title: "Week 1",
  status: "optimal",
  answer: "All is well.",
  figures: [{ label: "Profit", value: 12.345 }],
  charts: [],
  tables: [table, table],
  notes: [],
};

test("JSON keeps typed arrays of any length, infinities and gaps", () => {
  const long = Float64Array.from({ length: 20_000 }, (_, index) => index / 7);
  const value = { long, none: [], gone: undefined, list: [{ a: [-Infinity, "x", undefined] }, {}, undefined] };
  expect(JSON.parse([...jsonPieces(value)].join(""))).toEqual({
    long: [...long],
    none: [],
    list: [{ a: ["-Infinity", "x", null] }, {}, null],
  });
});

test("CSV has every digit, and no text that a spreadsheet would run", () => {
  expect(csvOf(report).join("").split("\n")).toEqual([
    "\ufeffName,Gas (m³)",
    "'=1+1,0.3333333333333333",
    '"say ""hi"", twice",-2e-7',
    '"a;@b <c>\\u0001",',
    "007,Infinity",
    "constructor,0",
    "",
  ]);
});

test("a workbook has numbers as numbers, text as text, and legal sheet names", async () => {
  const sheets = await readWorkbook(Buffer.from(await workbookOf(report)));
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    "Summary",
    "Plan a b with a title too long",
    "Plan a b with a title too l (2)",
  ]);
  expect(sheets[0].data.map((row) => row.slice(0, 2))).toContainEqual(["Profit", 12.345]);
  expect(sheets[1].data).toEqual([
    ["Name", "Gas (m³)"],
    ["=1+1", 1 / 3],
    ['say "hi", twice', -2e-7],
    ["a;@b <c>\\u0001", null],
    ["007", "∞"],
    ["constructor", 0],
  ]);
});

test("a write that fails leaves the old file, and nothing else", () => {
  writeFileSync("plan.csv", "old");
  const before = readdirSync(".");
  function* failing() {
    yield "new".repeat(100_000);
    throw new Error("halfway");
  }
  expect(() => writeWhole("plan.csv", failing())).toThrow("halfway");
  expect([read("plan.csv"), readdirSync(".")]).toEqual(["old", before]);
});

test("a file that is replaced keeps its permissions and its links", () => {
  writeFileSync("private.csv", "old");
  chmodSync("private.csv", 0o600);
  symlinkSync("private.csv", "latest.csv");
  writeWhole("latest.csv", "new");
  expect([read("private.csv"), statSync("private.csv").mode & 0o777]).toEqual(["new", 0o600]);
  expect(lstatSync("latest.csv").isSymbolicLink()).toBe(true);
});
