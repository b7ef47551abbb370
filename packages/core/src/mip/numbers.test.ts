import { expect, test } from "vitest";
import { commonStep } from "./numbers.js";

test.each([
  [[6, -9, 0], 3],
  [[0.1, 0.25], 0.05],
  [[1 / 3, 2], 1 / 3],
  [[1234567.89, 5], 0.01],
  [[1, Math.PI], 0],
  [[1, 1 + 1e-9], 0],
  [[1, 1e-12], 0],
  [[], 0],
])("the common step of %j is %d", (values, step) => {
  expect(commonStep(values)).toBe(step);
});
