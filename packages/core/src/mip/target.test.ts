import { expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { programOf } from "./program.js";
import { Target } from "./target.js";

const targetOf = (objective, gap) =>
  new Target(programOf(readLp(`Minimize\n ${objective}\nSubject To\n a + b + x >= 1\nGenerals\n a b\nEnd`)), gap);

test("a whole-number objective must improve by a step, and its bound rounds up to one", () => {
  const target = targetOf("0.5 a + 1.25 b + 0.1", 0);
  target.follow(10.1);
  expect(target.cutoff).toBeCloseTo(9.85, 3);
  expect(target.cutoff).toBeGreaterThan(9.85);
  expect(target.bound(7.2)).toBeCloseTo(7.35, 9);
  expect(target.bound(7.35 + 1e-9)).toBeCloseTo(7.35, 9);
  expect(target.bound(Infinity)).toBeCloseTo(10.1, 9);
});

test("what the gap discards stays in the bound", () => {
  const target = targetOf("a + x", 0.1);
  target.follow(100);
  expect(target.bound(Infinity)).toBe(target.cutoff);
  expect(target.cutoff).toBeGreaterThanOrEqual(90);
  expect(target.cutoff).toBeLessThan(92);
});
