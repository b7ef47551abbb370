import { expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { Cutoff } from "./cutoff.js";
import { programOf } from "./program.js";

const targetOf = (objective, gap) =>
  new Cutoff(programOf(readLp(`Minimize\n ${objective}\nSubject To\n a + b + x >= 1\nGenerals\n a b\nEnd`)), gap);

test("a whole-number objective must improve by a step, and its bound rounds up to one", () => {
  const cutoff = targetOf("0.5 a + 1.25 b + 0.1", 0);
  cutoff.follow(10.1);
  expect(cutoff.value).toBeCloseTo(9.85, 3);
  expect(cutoff.value).toBeGreaterThan(9.85);
  expect(cutoff.bound(7.2)).toBeCloseTo(7.35, 9);
  expect(cutoff.bound(7.35 + 1e-9)).toBeCloseTo(7.35, 9);
  expect(cutoff.bound(Infinity)).toBeCloseTo(10.1, 9);
});

test("what the gap discards stays in the bound", () => {
  const cutoff = targetOf("a + x", 0.1);
  cutoff.follow(100);
  expect(cutoff.bound(Infinity)).toBe(cutoff.value);
  expect(cutoff.value).toBeGreaterThanOrEqual(90);
  expect(cutoff.value).toBeLessThan(92);
});
