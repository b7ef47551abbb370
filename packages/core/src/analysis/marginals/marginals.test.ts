import { expect, test } from "vitest";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";
import { forSeeds } from "../../testing/random.js";
import { Marginals } from "./marginals.js";

const STEP = 1e-4;

/** Many limits pass through one point, so most optima are degenerate. Half of the problems are networks. */
function degenerateProblem(random) {
  const model = new Model(random.pick(["minimize", "maximize"]));
  const point = Array.from({ length: random.between(2, 9) }, () => random.between(0, 2));
  const near = (value, sign) => value + sign * random.pick([0, 0, 1, Infinity]);
  const variables = point.map((value) =>
    model.variable("x", {
      min: Math.max(0, near(value, -1)),
      max: Math.min(4, near(value, 1)),
      cost: random.between(-4, 4),
    }),
  );
  const rows = Array.from({ length: random.between(1, 6) }, () => point.map(() => 0));
  const isNetwork = random.chance(0.5);
  for (const variable of variables)
    for (const entry of isNetwork ? [1, -1] : [1, 2, 3].map(() => random.between(-2, 3)))
      random.pick(rows)[variable] += entry;
  for (const row of rows) {
    const value = row.reduce((total, entry, variable) => total + entry * point[variable], 0);
    model.row(
      "row",
      variables.map((variable) => [row[variable], variable]),
      { min: near(value, -1), max: near(value, 1) },
    );
  }
  return model.compile();
}

function forOptima(count, check) {
  forSeeds(count, (random) => {
    const problem = degenerateProblem(random);
    const optimum = solve(problem);
    const worst = problem.sense === "minimize" ? Infinity : -Infinity;
    const after = (change) => solve({ ...problem, ...change }, { explain: false }).objective ?? worst;
    check(problem, optimum, new Marginals(problem, optimum), after);
  });
}

test("each one-sided rate is what a re-solve finds, also where the dual says otherwise", () => {
  let differing = 0;
  forOptima(25, (problem, optimum, marginals, after) => {
    const sides = { row: ["rowLower", "rowUpper"], variable: ["lower", "upper"] };
    for (const [kind, [lower, upper]] of Object.entries(sides)) {
      for (const index of problem[lower].keys()) {
        const moved = (field, direction) => ({
          [field]: problem[field].with(index, problem[field][index] + direction * STEP),
        });
        const rate = (change) => (after(change) - optimum.objective) / STEP;
        for (const [direction, side, field] of [
          [1, "upper", upper],
          [-1, "lower", lower],
        ]) {
          const found = kind === "row" ? marginals.ofRow(index, direction) : marginals.ofVariable(index, direction);
          expect(found).toBeCloseTo(rate({ ...moved(lower, direction), ...moved(upper, direction) }), 4);
          expect(marginals.gain({ kind, index, side })).toBeCloseTo(Math.abs(rate(moved(field, direction))), 4);
          if (kind === "row" && Math.abs(found - direction * optimum.duals[index]) > 0.01) differing++;
        }
      }
    }
  });
  expect(differing).toBeGreaterThan(5);
}, 600_000);

test("the values stay optimal just inside a cost range, and not just outside", () => {
  forOptima(40, (problem, optimum, marginals, after) => {
    for (const [variable, cost] of problem.costs.entries()) {
      const regret = (other) =>
        Math.abs(
          after({ costs: problem.costs.with(variable, other) }) -
            optimum.objective -
            (other - cost) * optimum.values[variable],
        );
      const { min, max } = marginals.costRange(variable);
      for (const [end, outward] of [
        [min, -1],
        [max, 1],
      ]) {
        expect(regret(Number.isFinite(end) ? end : outward * 1e4)).toBeLessThan(1e-6);
        if (Number.isFinite(end)) expect(regret(end + outward * 0.01)).toBeGreaterThan(1e-6);
      }
    }
  });
}, 600_000);

test("whole numbers stay fixed; no time gives NaN; a wrong index is refused", () => {
  const model = new Model("maximize");
  const [whole, part] = [model.binary("whole", { cost: 9 }), model.variable("part", { cost: 2 })];
  const row = model.row(
    "budget",
    [
      [3, whole],
      [1, part],
    ],
    { max: 3 },
  );
  const [problem, optimum] = [model.compile(), solve(model)];
  const marginals = new Marginals(problem, optimum);
  expect([marginals.ofRow(row, 1), marginals.ofRow(row, -1)]).toEqual([2, -Infinity]);
  expect(new Marginals(problem, optimum, { timeLimitMs: 0 }).ofRow(row, 1)).toBeNaN();
  expect(() => marginals.ofRow(1, 1)).toThrow("no row 1");
});
