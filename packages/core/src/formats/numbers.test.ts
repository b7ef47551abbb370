import { expect, test } from "vitest";
import { randomOf } from "../testing/random.js";
import { parseNumber } from "./numbers.js";

test("a decimal is read to the last bit", () => {
  const random = randomOf(1);
  const words = Array.from({ length: 5000 }, (_, at) => ((random() - 0.5) * 10 ** (at % 11)).toFixed(at % 17));
  expect(words.filter((word) => parseNumber(word) !== Number(word))).toEqual([]);
});

test("every spelling of a number is read", () => {
  const words = ["+1", "1.", "-.5", "1E+2", "2.5D-1", "-Inf", "+infinity"];
  expect(words.map(parseNumber)).toEqual([1, 1, -0.5, 100, 0.25, -Infinity, Infinity]);
});

test.each(["", ".", "-", "1.2.3", "1,5", "0x10", "1e", "NaN", "1_000", "--1"])("%j is no number", (word) => {
  expect(parseNumber(word)).toBeNaN();
});
