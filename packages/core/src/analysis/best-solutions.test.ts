import { expect, test } from "vitest";
import { atMost } from "../model/constraint.js";
import { sum } from "../model/expression.js";
import { Model } from "../model/model.js";
import { forSeeds } from "../testing/random.js";
import { bestSolutions } from "./best-solutions.js";
import { solveInOrder } from "./lexicographic/priorities.js";

function smallPacking(random) {
  const model = new Model();
  const most = Array.from({ length: 3 }, () => random.between(1, 3));
  const x = model.integers("x", [3], (at) => ({ max: most[at] }));
  const numbers = (least) => most.map(() => random.between(least, 4));
  const [weights, room] = [numbers(1), random.between(2, 12)];
  const dot = (factors, point) => factors.reduce((total, factor, at) => total + factor * point[at], 0);
  const expression = (factors) => sum(factors, (factor, at) => x.at(at).times(factor));
  model.require(atMost(expression(weights), room));
  const all = most.reduce(
    (heads, top) => heads.flatMap((head) => [...Array(top + 1).keys()].map((last) => [...head, last])),
    [[]],
  );
  return { model, numbers, dot, expression, points: all.filter((point) => dot(weights, point) <= room) };
}

test("the best solutions are those of brute force, each once", () => {
  forSeeds(30, (random) => {
    const { model, numbers, dot, expression, points } = smallPacking(random);
    const gains = numbers(-2);
    model.maximize(expression(gains));
    const { solutions, end } = bestSolutions(model, 8);
    const expected = points.map((point) => dot(gains, point)).sort((a, b) => b - a);
    expect(solutions.map(({ objective }) => objective)).toEqual(
      expected.slice(0, 8).map((gain) => expect.closeTo(gain)),
    );
    expect(new Set(solutions.map(({ values }) => values.join())).size).toBe(solutions.length);
    expect(end).toBe(points.length < 8 ? "exhausted" : "count");
  });
});

test("priorities are met in order, within their tolerance", () => {
  forSeeds(80, (random) => {
    const { model, numbers, dot, expression, points } = smallPacking(random);
    const [first, second, tolerance] = [numbers(-1), numbers(-4), random.between(0, 2)];
    const most = Math.max(...points.map((point) => dot(first, point)));
    const kept = points.filter((point) => dot(first, point) >= most - tolerance);
    const { status, objectives } = solveInOrder(model, [
      { maximize: expression(first), tolerance },
      { minimize: expression(second).plus(1) },
    ]);
    expect(status).toBe("optimal");
    expect(objectives[0]).toBeGreaterThanOrEqual(most - tolerance);
    expect(objectives[1]).toBeCloseTo(1 + Math.min(...kept.map((point) => dot(second, point))));
  });
});
