import { expect, test } from "vitest";
import { Model } from "../../../model/model.js";
import { solve } from "../../../solve.js";
import { Random } from "../../../testing/random.js";
import { expectOptimum } from "../../testing/expectations.js";
import { times } from "../../testing/families.js";
import { bruteForce } from "../../testing/references.js";

function knapsack(items, capacity, unit = 1) {
  const model = new Model("maximize");
  const terms = items.map(([weight, cost, max = 1]) => [
    unit * weight,
    model.variable("x", { cost, max, integer: true }),
  ]);
  model.row("budget", terms, { max: unit * capacity });
  return model.compile();
}

/** Bellman's recursion over every capacity. */
function byTable(items, capacity) {
  const best = new Float64Array(capacity + 1);
  for (const [weight, profit] of items)
    for (let room = capacity; room >= weight; room--) best[room] = Math.max(best[room], best[room - weight] + profit);
  return best[capacity];
}

const PROFITS = {
  uncorrelated: (_, random) => random.between(1, 300),
  "strongly correlated": (weight) => weight + 30,
  "inversely correlated": (weight) => Math.max(1, weight - 30),
  "equal to weight": (weight) => weight,
  fractional: (weight, random) => weight + 30 + random.next(),
};

test.each(Object.entries(PROFITS))("profits that are %s", (_, profitOf) => {
  for (let seed = 0; seed < 6; seed++) {
    const random = new Random(seed);
    const items = times(150, () => random.between(1, 300)).map((weight) => [weight, profitOf(weight, random)]);
    const capacity = random.between(500, 12_000);
    const solution = solve(knapsack(items, capacity, random.pick([1, 0.01, Math.PI])), { gap: 0 });
    expectOptimum(solution, byTable(items, capacity), seed);
    expect(solution.method).toBe("knapsack");
  }
});

test("signs of every kind, and several units of an item", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const items = times(5, () => [random.between(-4, 9), random.between(-4, 9), random.between(1, 3)]);
    const problem = knapsack(items, random.between(-5, 25));
    expectOptimum(solve(problem, { gap: 0, presolve: false, explain: false }), bruteForce(problem), seed);
  }
});

test("thousands of equal items need no tree", () => {
  const items = times(4000, (at) => (at % 2 ? [6, 7] : [10, 12]));
  expect(solve(knapsack(items, 10_003))).toMatchObject({ status: "optimal", objective: 12_002, nodes: 0 });
});

test("a knapsack that outgrows its memory goes to branch and cut", () => {
  const items = times(12, (at) => [20 + 7 * at, 30 + 7 * at]);
  const solution = solve(knapsack(items, 301), { nodeMemoryMb: 0.0002 });
  expect(solution.method).toBe("branch-and-cut");
  expect(solution.bound).toBeGreaterThanOrEqual(byTable(items, 301));
});
