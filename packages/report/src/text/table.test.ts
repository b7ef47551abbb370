import { expect, test } from "vitest";
import { harmless } from "./harmless.js";
import { formatFigure, formatObjective } from "./numbers.js";
import { tableLines } from "./table.js";
import { shorten, widthOf } from "./width.js";

const screen = { width: 40, wraps: true, all: false, colour: false };
const table = (headers, rows) => ({ title: "", columns: headers.map((header) => ({ header })), rows });

test("text goes left and numbers right, whatever the width of the characters", () => {
  const rows = [
    ["東京", 1234.5],
    ["Sa\u0303o", -2.25],
    ["👩‍🌾 farm", null],
    ["a\tb\u001b", 0.0004],
  ];
  expect(tableLines(table(["Site", "Amount"], rows), screen)).toEqual([
    "Site         Amount",
    "─────────  ────────",
    "東京       1,234.50",
    "Sa\u0303o           -2.25",
    "👩‍🌾 farm",
    "a b\\u001b    0.0004",
  ]);
});

test("a long table is shortened, with a hint, unless all is asked for", () => {
  const long = table(
    ["Hour"],
    Array.from({ length: 8760 }, (_, hour) => [hour]),
  );
  expect(tableLines(long, screen).slice(-2)).toEqual(["  23", "… 8,736 more rows: see --all, or --out report.xlsx"]);
  expect(tableLines(long, { ...screen, all: true })).toHaveLength(8762);
});

test("a sentence in a cell is wrapped, and loses no word", () => {
  const rows = [["The minimum release must flow, whatever the price.", 3]];
  expect(tableLines(table(["Why", "Hour"], rows), screen).slice(2)).toEqual([
    "The minimum release must     3",
    "flow, whatever the",
    "price.",
  ]);
});

test("a wide table goes on in blocks that repeat its first column", () => {
  const headers = ["Site", ...Array.from({ length: 12 }, (_, month) => `Month ${month + 10}`)];
  const lines = tableLines(table(headers, [["Sines", ...headers.slice(1).map(() => 1)]]), screen);
  expect(lines.filter((line) => line.startsWith("Sines"))).toHaveLength(3);
  expect(lines.pop()).toContain("3 more columns");
  expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(40);
});

test("nothing in a name can steer the terminal", () => {
  expect(harmless("a\u001b]0;x\u0007\r\nb\u009b\u202ec")).toBe("a\\u001b]0;x\\u0007  b\\u009b\\u202ec");
});

test("a long name keeps both its ends", () => {
  expect(shorten("flow from Sines in week 12", 16)).toBe("flow from …ek 12");
  expect(widthOf(shorten("東京".repeat(20), 16))).toBeLessThanOrEqual(16);
});

test("headline numbers keep the digits that matter", () => {
  expect([2305.3, 4788, 0.5].map(formatFigure)).toEqual(["2,305.30", "4,788", "0.5"]);
  expect([-464.753142857, 6e12, 1.5e-7, 35.99999999999].map(formatObjective)).toEqual([
    "-464.7531429",
    "6,000,000,000,000",
    "0.00000015",
    "36",
  ]);
});
