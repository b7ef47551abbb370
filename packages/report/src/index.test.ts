import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { csvOf, jsonOf, pageOf, textOf, workbookOf } from "./index.js";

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
  expect(JSON.parse(jsonOf(value))).toEqual({
    long: [...long],
    none: [],
    list: [{ a: ["-Infinity", "x", null] }, {}, null],
  });
});

test("CSV has every digit, and no text that a spreadsheet would run", () => {
  expect(csvOf(report).split("\n")).toEqual([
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

test("CSV holds the table that is asked for, or the reasons when there is no plan", () => {
  const bids = { title: "Bids", columns: [{ header: "Hour" }], rows: [[1]] };
  const two = { ...report, tables: [table, bids] };
  expect(csvOf(two, "bids")).toBe("Hour\n1\n");
  expect(() => csvOf(two, "Bid")).toThrow(/no table "Bid".*Bids/);
  expect(csvOf({ ...two, status: "infeasible" }, "Bids")).toBe(
    "Status,Topic,Finding\ninfeasible,Answer,All is well.\n",
  );
});

test("no form calls a plan the best when a wider gap let it through", async () => {
  const forms = async (bound) => {
    const judged = { ...report, objective: { value: 1000, bound, sense: "maximize" } };
    const [summary] = await readWorkbook(Buffer.from(await workbookOf(judged)));
    return [textOf(judged), await pageOf(judged), summary.data.join()];
  };
  for (const text of await forms(1000.0001)) expect(text).toContain("proven best");
  for (const text of await forms(1004)) {
    expect(text).toMatch(/Optimal within 0.4%.*no plan is better than 1,004/);
    expect(text).not.toContain("proven best");
  }
});

test("text has colour only when asked, and a document needs no status", () => {
  expect(textOf({ ...report, status: undefined, tables: [] })).toBe("Week 1\n\nAll is well.\n\n  Profit  12.35");
  expect(textOf(report, { colour: true })).toContain("\u001b[32mOptimal");
});

test("a matrix is shaded by size and sign, and its names stay text", async () => {
  const chart = {
    kind: "matrix",
    title: "Bids",
    unit: "MW",
    rows: ["<b>"],
    columns: ["0", "50", "90"],
    values: [[-2, 0, 4]],
  };
  const page = await pageOf({ ...report, charts: [chart] });
  expect(page).toMatch(/&#60;b&#62;<\/th><td style="[^"]*201 82 74\/0.30.*>0<.*42 111 176\/0.60/);
  expect(page).not.toContain("<script");
});
