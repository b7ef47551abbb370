import { describe, expect, test } from "vitest";
import { solveLp } from "./lp/solve-lp.js";
import { Model } from "./model/model.js";
import { solve } from "./solve.js";

const effort = { method: "scripted", iterations: 1 };

/** An engine that makes the given claims in turn about the problem itself, and solves the derived linear ones truly. */
function scripted(isOriginal, ...claims) {
  const careful = [];
  const run = (problem, settings) => {
    if (!isOriginal(problem)) return solveLp(problem, settings);
    careful.push(settings.careful);
    return { ...effort, ...(claims.length > 1 ? claims.shift() : claims[0]) };
  };
  return { name: "scripted", run, careful };
}

describe("a linear claim", () => {
  const model = new Model();
  model.row("need", [[1, model.variable("x", { cost: 2 })]], { min: 3 });
  const optimum = (value) => ({ status: "optimal", values: Float64Array.of(value), duals: Float64Array.of(2) });

  test("that fails its check gets a careful retry", () => {
    const solver = scripted(() => true, optimum(4), optimum(3));
    expect(solve(model, { solver })).toMatchObject({ status: "optimal", objective: 6, bound: 6, prices: "exact" });
    expect(solver.careful).toEqual([false, true]);
  });

  test.each([
    optimum(4),
    { status: "infeasible" },
    { status: "infeasible", certificate: Float64Array.of(1) },
    { status: "unbounded", values: Float64Array.of(3), ray: Float64Array.of(1) },
    { status: "failed", reason: "singular" },
  ])("that stays false is imprecise: $status", (claim) => {
    expect(solve(model, { solver: scripted(() => true, claim) }).status).toBe("imprecise");
  });

  test("that was stopped keeps a feasible point only", () => {
    const stoppedAt = (value) =>
      solve(model, { solver: scripted(() => true, { status: "stopped", values: Float64Array.of(value) }) });
    expect(stoppedAt(5)).toMatchObject({ status: "feasible", objective: 10, bound: -Infinity, prices: "none" });
    expect(stoppedAt(1).status).toBe("stopped");
  });
});

describe("an integer claim", () => {
  const model = new Model();
  const open = model.binary("open", { cost: 50 });
  const made = model.variable("made", { cost: 1 });
  model.row(
    "need",
    [
      [1, made],
      [1, model.variable("bought", { cost: 900 })],
    ],
    { min: 0.5 },
  );
  model.row(
    "link",
    [
      [1, made],
      [-1e7, open],
    ],
    { max: 0 },
  );
  const claiming = (values, bound) =>
    solve(model, {
      solver: scripted(({ integer }) => integer, { status: "incumbent", values: Float64Array.from(values), bound }),
    });

  test("is rounded, solved again and priced with its decisions fixed", () => {
    const solution = claiming([1 - 1e-8, 0.6, 0], 50.5);
    expect(solution).toMatchObject({
      status: "optimal",
      objective: 50.5,
      prices: "decisions-fixed",
      method: "scripted",
    });
    expect([...solution.values]).toEqual([1, 0.5, 0]);
    expect(solution.duals[0]).toBe(1);
  });

  test("that leaked is not called optimal", () => {
    expect(claiming([5e-8, 0.5, 0], 0.5000025)).toMatchObject({ status: "feasible", objective: 450, bound: 0.5000025 });
  });

  test("whose plan beats its own bound is imprecise", () => {
    expect(claiming([1, 0, 0.5], 500).status).toBe("imprecise");
  });
});

test("every bad option is named at once", () => {
  expect(() => solve(new Model(), { timeLimitMs: -1, gap: Number.NaN, method: "best", start: [1] })).toThrow(
    /timeLimitMs.*\ngap.*\nmethod.*"best"\nstart has 1 values/,
  );
});

test("an optimum that passes only by a price's tolerance gets a second look", () => {
  const model = new Model();
  const [dear, cheap] = [1, 1 - 9e-7].map((cost) => model.variable("x", { cost }));
  model.row(
    "need",
    [
      [1, dear],
      [1, cheap],
    ],
    1000,
  );
  model.addOffset(-1000);
  const optimum = (values, dual) => ({
    status: "optimal",
    values: Float64Array.from(values),
    duals: Float64Array.of(dual),
  });
  const solver = scripted(() => true, optimum([1000, 0], 1), optimum([0, 1000], 1 - 9e-7));
  expect(solve(model, { solver }).objective).toBeCloseTo(-9e-4, 9);
});

test.each([
  [{ basis: {} }, "basis is not from this problem"],
  [{ onStep: 1 }, "onStep must be a function"],
])("the option %j is refused", (options, message) => {
  expect(() => solve(new Model(), options)).toThrow(message);
});

test("a search's optimum is not believed when the rest can grow without end", () => {
  const model = new Model("maximize");
  model.binary("open");
  model.variable("sales", { cost: 1 });
  const solver = scripted((problem) => problem.integer, {
    status: "incumbent",
    values: Float64Array.of(1, 5),
    bound: 5,
  });
  expect(solve(model, { solver })).toMatchObject({ status: "unbounded", growing: [{ label: "sales" }] });
});
