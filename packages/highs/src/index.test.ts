import { readFileSync } from "node:fs";
import { Deadline, Model, readLp, solve } from "@kilter/core";
import { describe, expect, test } from "vitest";
import { loadHighs } from "./index.js";
import { runHighs } from "./run.js";
import { loadRuntime } from "./runtime.js";

const solver = await loadHighs();

function workshop(sense, integer = false) {
  const sign = sense === "maximize" ? 1 : -1;
  const model = new Model(sense);
  const chairs = model.variable("chairs", { cost: sign * 30, integer });
  const tables = model.variable("tables", { cost: sign * 80, max: 12, integer });
  model.row(
    "wood",
    [
      [2, chairs],
      [5, tables],
    ],
    { max: 101 },
  );
  model.addOffset(sign * 5);
  return model;
}

function marketSplit() {
  const model = new Model();
  const picks = Array.from({ length: 40 }, (_, at) => model.binary(`pick ${at}`));
  for (let row = 1; row <= 5; row++) {
    const terms = picks.map((pick) => [((pick + 3) ** 3 * (row + 6) ** 2) % 97, pick]);
    const miss = [1, -1].map((sign) => [sign, model.variable("miss", { cost: 1 })]);
    model.row(`half ${row}`, [...terms, ...miss], 950);
  }
  return model;
}

describe.each([
  ["minimize", -1],
  ["maximize", 1],
])("%s", (sense, sign) => {
  test("an optimum has Kilter's signs and a basis to resume from", () => {
    const solution = solve(workshop(sense), { solver });
    expect(solution).toMatchObject({ status: "optimal", method: "highs", objective: sign * 1580 });
    expect([...solution.duals]).toEqual([sign * 15]);
    expect(solution.reducedCosts[1]).toBe(sign * 5);
    expect([...solution.basis.variables]).toEqual([0, 2]);
    expect(solve(workshop(sense), { solver, basis: solution.basis })).toMatchObject({
      status: "optimal",
      iterations: 0,
    });
  });

  test.each([{}, { start: [1, Number.NaN] }, { start: [900, 900] }])(
    "an integer optimum is proven with %j",
    ({ start }) => {
      const solution = solve(workshop(sense, true), { solver, start });
      expect(solution).toMatchObject({ status: "optimal", objective: sign * 1575, prices: "decisions-fixed" });
    },
  );

  test.each([false, true])("infeasible comes with a certificate (integers: %s)", (integer) => {
    const model = workshop(sense, integer);
    model.row("orders", [[1, 0]], { min: 60 });
    const solution = solve(model, { solver });
    expect(solution.status).toBe("infeasible");
    expect(Array.from(solution.certificate, Math.sign)).toEqual([-1, 1]);
  });

  test.each([false, true])("unbounded comes with a ray (integers: %s)", (integer) => {
    const model = workshop(sense, integer);
    model.addTerm(0, -1, model.variable("free wood"));
    const solution = solve(model, { solver });
    expect(solution.status).toBe("unbounded");
    expect(solution.growing.map(({ label }) => label)).toEqual(["chairs", "free wood"]);
  });
});

test("no flow leaks through a large coefficient", () => {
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
  expect(solve(model, { solver })).toMatchObject({ status: "optimal", objective: 50.5 });
});

test("a problem without variables is judged by its rows", () => {
  const model = new Model();
  expect(solve(model, { solver })).toMatchObject({ status: "optimal", objective: 0 });
  model.row("impossible", [], { min: 1 });
  expect(solve(model, { solver }).status).toBe("infeasible");
});

test("a listener stops the search, which keeps its plan", () => {
  const solution = solve(marketSplit(), {
    solver,
    onProgress: ({ objective }) => (objective === undefined ? undefined : "stop"),
  });
  expect(solution.status).toBe("feasible");
  expect(solution.bound).toBeLessThan(solution.objective);
});

test("every model is disposed, also when a listener throws", async () => {
  const highs = await loadRuntime({});
  const models = [];
  const createModel = () => models[models.push(highs.createModel()) - 1];
  const watched = {
    name: "watched",
    run: (...given) => runHighs(Object.create(highs, { createModel: { value: createModel } }), ...given),
  };
  const onProgress = () => {
    throw new RangeError("listener");
  };
  solve(workshop("maximize", true), { solver: watched });
  expect(() => solve(marketSplit(), { solver: watched, onProgress })).toThrow("listener");
  expect(models.map(({ disposed }) => disposed)).toEqual([true, true, true]);
});

test.each([
  ["fractional-bounds", "optimal"],
  ["unbounded-integers", "unbounded"],
])("%s, which HiGHS by itself calls infeasible, is %s", (name, status) => {
  const problem = readLp(readFileSync(new URL(`../fixtures/${name}.lp`, import.meta.url), "utf8"));
  expect(solve(problem, { solver }).status).toBe(status);
});

test.each([
  ["link-of-a-million", 171.482],
  ["link-of-a-billion", 119.924],
])("%s, where HiGHS by itself calls a worse plan optimal, reaches %d", (name, objective) => {
  const problem = readLp(readFileSync(new URL(`../fixtures/${name}.lp`, import.meta.url), "utf8"));
  expect(solve(problem, { solver })).toMatchObject({ status: "optimal", objective: expect.closeTo(objective, 6) });
});

test.each([
  ["an entry of 1e-9", "Max\n n\nst\n gb - 1e-9 bytes = 2\n n - gb <= 0\nBounds\n bytes <= 5e9\nGen\n n\nEnd", 7],
  ["an entry of 1e-13 on the only way out", "Max\n x\nst\n 1e-13 x + y <= 1\nEnd", 1e13],
  ["an entry of 1e16", "Max\n x\nst\n 1e16 x + 1e16 y <= 3e16\nEnd", 3],
  ["a cost of 1e21", "Max\n 1e21 x\nst\n x + y <= 2\nEnd", 2e21],
  ["a cent over a budget", "Max\n 2 a + b\nst\n 600000000000.07 a + 399999999999.94 b <= 1e12\nBin\n a b\nEnd", 2],
])("%s is solved right", (_, text, objective) => {
  const solution = solve(readLp(text), { solver });
  expect([solution.status, solution.objective / objective]).toEqual(["optimal", expect.closeTo(1, 9)]);
});

test("a quadratic objective is refused", () => {
  const problem = readLp("Min\n - x + [ x ^ 2 ] / 2\nst\n x <= 5\nEnd");
  expect(() => solver.run(problem, { deadline: new Deadline(), gap: 0 })).toThrow("linear rows and costs only");
});

test.each([
  ["a search", marketSplit().compile(), 50],
  ["the simplex method", { ...marketSplit().compile(), integer: undefined }, 1],
])("shouldStop ends %s", (_, problem, polls) => {
  let left = polls + 1;
  const deadline = new Deadline(Infinity, () => left-- <= 0);
  const claim = solver.run(problem, { deadline, gap: 0, presolve: false });
  expect(claim.status === "stopped" || (claim.status === "incumbent" && claim.bound < 1)).toBe(true);
});

test("after an overflow of the stack, the built-in engines answer", async () => {
  const endless = () => endless() + 1;
  const broken = Object.create(await loadRuntime({}), { createModel: { value: endless } });
  const solution = solve(workshop("maximize", true), {
    solver: { name: "deep", run: (...given) => runHighs(broken, ...given) },
  });
  expect(solution).toMatchObject({ status: "optimal", objective: 1575 });
});

test("a crash ends the use of that runtime, and the built-in engines answer", async () => {
  const highs = await loadRuntime({});
  let models = 0;
  const createModel = () => {
    models++;
    throw new WebAssembly.RuntimeError("memory access out of bounds");
  };
  const broken = Object.create(highs, { createModel: { value: createModel } });
  const solution = solve(workshop("maximize"), {
    solver: { name: "broken", run: (...given) => runHighs(broken, ...given) },
  });
  expect(solution).toMatchObject({ status: "optimal", objective: 1580 });
  solve(workshop("maximize"), { solver: { name: "broken", run: (...given) => runHighs(broken, ...given) } });
  expect(models).toBe(1);
});
