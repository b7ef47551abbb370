import { expect, test } from "vitest";
import { atLeast, atMost, between, equal } from "../../model/constraint.js";
import { sum } from "../../model/expression.js";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";
import { forSeeds } from "../../testing/random.js";

/** Solves every combination of the conditions' choices as a problem without conditions. */
function bruteForce({ conditions, ...plain }) {
  const sign = plain.sense === "minimize" ? 1 : -1;
  const zero = (p, v) => ([p.lower[v], p.upper[v]] = [Math.max(p.lower[v], 0), Math.min(p.upper[v], 0)]);
  const fix = (p, v, to) => ([p.lower[v], p.upper[v]] = [Math.max(p.lower[v], to), Math.min(p.upper[v], to)]);
  const choicesOf = ({ kind, variable, variables, row, value }) => {
    if (kind === "semicontinuous") return [() => {}, (p) => ([p.lower[variable], p.upper[variable]] = [0, 0])];
    if (kind === "indicator")
      return [
        (p) => fix(p, variable, value),
        (p) => [fix(p, variable, 1 - value), p.rowLower.set([-Infinity], row), p.rowUpper.set([Infinity], row)],
      ];
    const width = kind === "sos1" ? 1 : 2;
    return variables.map(
      (_, first) => (p) => variables.map((v, at) => (at < first || at >= first + width) && zero(p, v)),
    );
  };
  const best = (p, rest) => {
    if (rest.length > 0)
      return Math.min(
        ...choicesOf(rest[0]).map((choose) => {
          const copy = structuredClone(p);
          choose(copy);
          return best(copy, rest.slice(1));
        }),
      );
    if (p.lower.some((least, v) => least > p.upper[v])) return Infinity;
    const { status, objective } = solve(p, { explain: false, gap: 0 });
    return { optimal: sign * objective, infeasible: Infinity, unbounded: -Infinity }[status];
  };
  const semicontinuousFirst = conditions.toSorted(
    (a, b) => (b.kind === "semicontinuous") - (a.kind === "semicontinuous"),
  );
  return best(plain, semicontinuousFirst);
}

function randomModel(random, kinds) {
  const model = new Model(random.pick(["minimize", "maximize"]));
  const far = random.pick([10, 10, Infinity, Infinity, 1e9]);
  const xs = Array.from({ length: random.between(2, 5) }, (_, at) => {
    const isSemi = kinds.includes("semicontinuous") && at < 2;
    const min = isSemi ? random.pick([2, 3.5, -6]) : random.pick([0, 0, 0, -3, -far, 1]);
    const max = min === -6 ? -1 : random.pick([5, far, far]);
    const integer = max === 5 && min > -7 && random.chance(0.3);
    return model.continuous(`x${at}`, { min, max, integer, cost: random.between(-4, 4), semicontinuous: isSemi });
  });
  const constraint = () => {
    const left = sum(
      xs.filter(() => random.chance(0.6)),
      (x) => x.times(random.pick([1, 1, 2, -1, -3, 0.5])),
    );
    const limit = random.between(-3, 9);
    return random.pick([
      atMost(left, limit),
      atMost(left, limit),
      atLeast(left, limit),
      equal(left, limit),
      between(left, limit - 4, limit),
    ]);
  };
  for (let count = random.between(0, 3); count > 0; count--) model.require(constraint());
  const switches = [0, 1].map((at) => model.boolean(`z${at}`, { cost: random.between(-5, 5) }));
  for (const kind of kinds) {
    if (kind === "indicator")
      for (let count = random.between(1, 3); count > 0; count--)
        model[random.pick(["when", "unless"])](random.pick(switches), constraint());
    if (kind === "sos1" || kind === "sos2") model[kind](xs.filter(() => random.chance(0.85)).concat(switches[0]));
  }
  return model;
}

test.each([["indicator"], ["sos1"], ["sos2"], ["semicontinuous"], ["indicator", "sos2", "semicontinuous"]])(
  "%s agrees with brute force, with bounds and without",
  (...kinds) => {
    forSeeds(kinds.length > 1 ? 40 : 150, (random) => {
      const problem = randomModel(random, kinds).compile();
      const least = bruteForce(problem);
      const solution = solve(problem, { explain: false });
      if (Number.isNaN(least)) return;
      // Bounds of 1e9 can cost an integer search the last digits of its proof.
      const lostDigits = solution.status === "feasible" && problem.upper.includes(1e9);
      expect(lostDigits ? "optimal" : solution.status).toBe(
        least === Infinity ? "infeasible" : least === -Infinity ? "unbounded" : "optimal",
      );
      const expected = problem.sense === "minimize" ? least : -least;
      if (Number.isFinite(least))
        expect(Math.abs(solution.objective - expected)).toBeLessThan(2e-6 * (1 + Math.abs(least)));
    });
  },
);

test("absolute values, curves and soft rows agree with a search over a grid", () => {
  forSeeds(100, (random) => {
    const model = new Model();
    const [x, y] = ["x", "y"].map((name) => model.integer(name, { min: -4, max: 4 }));
    const heights = [-4, -1, 0, 2, 4].map((at) => [at, random.between(-6, 6)]);
    const curve = (at) => {
      const next = Math.max(
        1,
        heights.findIndex(([end]) => end >= at),
      );
      const [[x0, y0], [x1, y1]] = [heights[next - 1], heights[next]];
      return y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
    };
    const [weight, target, penalty] = [random.between(-3, 3), random.between(-9, 9), random.between(0, 3)];
    const sign = random.pick([1, -1]);
    model.require(equal(x.plus(y).plus(1), target), { penalty });
    const total = model.piecewise(x, heights).plus(model.abs(x.minus(y.times(2)).plus(1)).times(weight));
    model[sign > 0 ? "minimize" : "maximize"](total);
    const range = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
    const all = range.flatMap((a) =>
      range.map((b) => sign * (curve(a) + weight * Math.abs(a - 2 * b + 1)) + penalty * Math.abs(a + b + 1 - target)),
    );
    expect(model.read(solve(model)).objective).toBeCloseTo(sign * Math.min(...all), 5);
  });
});

test("forty plants without a capacity are solved from the bounds that an incumbent gives", () => {
  const model = new Model();
  const open = model.binaries("open", [40], (plant) => ({ cost: 50 + ((plant * 7) % 13) }));
  const made = model.variables("made", [40], (plant) => ({ cost: 2 + ((plant * 5) % 11) / 10 }));
  for (let plant = 0; plant < 40; plant++) model.unless(open.at(plant), atMost(made.at(plant), 0));
  for (let plant = 0; plant < 40; plant += 2) model.require(atLeast(made.at(plant).plus(made.at(plant + 1)), 10));
  const costOf = (plant) => 50 + ((plant * 7) % 13) + 20 + ((plant * 5) % 11);
  const least = Array.from({ length: 20 }, (_, pair) => Math.min(costOf(2 * pair), costOf(2 * pair + 1)));
  const solution = solve(model);
  expect(solution).toMatchObject({ status: "optimal", objective: expect.closeTo(least.reduce((a, b) => a + b)) });
  expect(solution.duals.length).toBe(60);
});

test("a conflict names the limits that cannot hold with the conditions", () => {
  const model = new Model();
  const boiler = model.continuous("boiler", { min: 12, max: 30, semicontinuous: true });
  model.require(between(boiler, 4, 8), { name: "heat" });
  const { members, irreducible } = solve(model).conflict;
  expect(members.map(({ label, side }) => `${label} ${side}`)).toEqual(["heat lower", "heat upper", "boiler lower"]);
  expect(irreducible).toBe(true);
});
