import { expect, test } from "vitest";
import { formatAmount, formatList, formatNumber } from "./words.js";

test.each([
  [29_274_000, undefined, "29,274,000"],
  [1107.4132, undefined, "1,107.41"],
  [0.096, undefined, "0.096"],
  [0.000012341, undefined, "0.00001234"],
  [-0.001, 2, "0.00"],
  [999.999, 2, "1,000.00"],
  [0, undefined, "0"],
  [-Infinity, undefined, "-∞"],
])("%d with %s decimals reads %s", (value, decimals, text) => {
  expect(formatNumber(value, decimals)).toBe(text);
});

test("an amount has its unit, and a long list is cut short", () => {
  expect([formatAmount(80, "t"), formatAmount(12.5, "%"), formatAmount(3)]).toEqual(["80 t", "12.5%", "3"]);
  expect(formatList(["a", "b", "c"])).toBe("a, b and c");
  expect(formatList(["a", "b", "c", "d"], 3)).toBe("a, b and 2 more");
});
