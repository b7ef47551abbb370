import { expect, test } from "vitest";
import { NumberReader } from "./numbers.js";

/** Reads the first cell of a table. */
function read(rows: string[][], separator = ";", decimal?: "." | ",") {
  const grid = { place: {}, separator, rows: rows.map((cells, line) => ({ line, cells })) };
  return new NumberReader(grid, decimal).read(rows[0][0], 0);
}

test.each([
  ["12,5", 12.5],
  ["1.022,27", 1022.27],
  ["1,022.27", 1022.27],
  ["1 022,27", 1022.27],
  ["1'022.27", 1022.27],
  ["1.234.567", 1234567],
  ["12,34,567.5", 1234567.5],
  ["0,125", 0.125],
  ["1234,567", 1234.567],
  ["1.5E+03", 1500],
  ["1,5e-3", 0.0015],
  [".5", 0.5],
  ["−3.5", -3.5],
  ["(3.5)", -3.5],
  ["3.5-", -3.5],
  ["-€3.5", -3.5],
  ["63.33 EUR", 63.33],
  ["１２.５", 12.5],
  ["12.5 %", 12.5],
  ["-0", 0],
])("%s is %d", (text, value) => {
  expect(read([[text]])).toBe(value);
});

test.each([
  "",
  "-",
  "n/a",
  "Infinity",
  "1e999",
  "0x10",
  "12k",
  "about 5",
  "1,2,3",
  "1.2.3",
  "--5",
  "(5",
  "1-2",
  "10²",
  "1 2",
])("%j is no number", (text) => {
  expect(read([[text]])).toBeTypeOf("string");
});

test("1,234 is settled by the setting, then its column, then its table", () => {
  expect(read([["1,234"], ["2.5"]], ";", ",")).toBe(1.234);
  expect(read([["1,234", "2,5"], ["2.5"]])).toBe(1234);
  expect(read([["1,234", "2,5"]])).toBe(1.234);
  expect(read([["1.234"]], ",")).toBe(1.234);
});

test("and is otherwise refused, with the setting", () => {
  expect(read([["1.234"], ["7"]])).toContain("could be 1.234 or 1234; set decimal");
  expect(read([["1,234"]], ",")).toContain("set decimal");
  expect(read([["1,234"], ["2,5"], ["2.5"]])).toContain("set decimal");
  expect(read([["2.5"]], ";", ",")).toContain('is no number when decimal is ","');
});
