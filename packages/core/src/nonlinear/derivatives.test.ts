import { expect, test } from "vitest";
import { checkDerivatives } from "../nonlinear.js";

const right = {
  name: "mix",
  variables: [2, 0],
  value: ([x, y]) => 1e6 + x * x * Math.sin(y),
  gradient: ([x, y], gradient) => gradient.set([2 * x * Math.sin(y), x * x * Math.cos(y)]),
  hessian: ([x, y], hessian) =>
    hessian.set([2 * Math.sin(y), 2 * x * Math.cos(y), 2 * x * Math.cos(y), -x * x * Math.sin(y)]),
};

test.each([[[0.7, 5, 3]], [[0, 0, 0]], [[1e-5, 0, 4e4]], [[300, 0, -2]]])("right derivatives pass at %j", (point) => {
  expect(checkDerivatives([right], point)).toEqual([]);
});

test("a wrong gradient is named, with both figures", () => {
  const square = { variables: [0], value: ([x]) => x * x, gradient: ([x], gradient) => gradient.fill(x) };
  expect(checkDerivatives([right, square], [3, 0, 1])).toMatchObject([
    { element: 1, by: [0], given: 3, message: "Element 2: gradient[0] is 3, but differences give 6" },
  ]);
});

test("a Hessian with one triangle is caught", () => {
  const half = { ...right, hessian: (x, hessian) => [right.hessian(x, hessian), hessian.fill(0, 2, 3)] };
  expect(checkDerivatives([half], [0.7, 5, 3])).toMatchObject([
    { by: [1, 0], message: expect.stringMatching(/"mix": hessian\[2\] is 0/) },
  ]);
});

test("a derivative that is no number is a fault, and a point that is too short is bad input", () => {
  const broken = { variables: [0], value: () => 1, gradient: (_, gradient) => gradient.fill(NaN) };
  expect(checkDerivatives([broken], [1])).toHaveLength(1);
  expect(() => checkDerivatives([right], [1])).toThrow("uses variable 2");
});
