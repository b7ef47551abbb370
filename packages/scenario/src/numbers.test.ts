import { expect, test } from "vitest";
import { known, tidy } from "./numbers.js";

test("a solver's noise is rounded away, and real digits stay", () => {
  expect([79.99999999999997, -0, -3e-14, 123456.789012, 1e-9].map(tidy)).toEqual([80, 0, 0, 123456.789012, 1e-9]);
  expect([Number.NaN, Infinity, 2.0000000000000004].map(known)).toEqual([undefined, undefined, 2]);
});
