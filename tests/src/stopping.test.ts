import { Model, minCostFlow, solve } from "@kilter/core";
import { expect, test } from "vitest";
import { Random } from "../../packages/core/src/testing/random.js";
import { fixture, PLANNERS, planFunction } from "./testing/workspace.js";

/** Says "stop" once only, halfway through the polls of a whole run, so a stop that is not sticky shows. */
function stoppedHalfway(run) {
  let polls = 0;
  const whole = run(() => ++polls < 0);
  let left = Math.ceil(polls / 2);
  return { whole, stopped: run(() => --left === 0) };
}

function packing(rows, columns, options) {
  const random = new Random(1);
  const model = new Model("maximize");
  const variables = Array.from({ length: columns }, () =>
    model.variable("x", { cost: random.between(50, 99), ...options }),
  );
  for (let row = 0; row < rows; row++) {
    const terms = variables.filter(() => random.chance(0.5)).map((variable) => [random.between(1, 99), variable]);
    model.row("r", terms, { max: 6 * columns });
  }
  return model;
}

test.each(["primal", "dual", "interior-point"])("shouldStop ends a running LP, by the method %s", (method) => {
  const model = packing(150, 200);
  const { whole, stopped } = stoppedHalfway((shouldStop) => solve(model, { method, presolve: false, shouldStop }));
  expect(whole.status).toBe("optimal");
  expect(["stopped", "feasible"]).toContain(stopped.status);
  expect(stopped.iterations).toBeLessThan(whole.iterations);
});

test("shouldStop ends a running search with its incumbent", () => {
  const model = packing(10, 50, { integer: true, max: 1 });
  const { whole, stopped } = stoppedHalfway((shouldStop) => solve(model, { shouldStop }));
  expect([whole.status, stopped.status]).toEqual(["optimal", "feasible"]);
  expect(stopped.bound).toBeGreaterThanOrEqual(whole.objective);
});

test.each(["network-simplex", "out-of-kilter"])("shouldStop ends a running network, by the method %s", (method) => {
  const [random, nodes, arcs] = [new Random(2), 3000, 24_000];
  const from = Int32Array.from({ length: arcs }, (_, arc) => arc % nodes);
  const network = {
    nodes,
    from,
    to: from.map((tail, arc) => (tail + (arc < nodes ? 1 : random.between(1, nodes - 1))) % nodes),
    costs: Float64Array.from(from, () => random.between(1, 999)),
    capacities: Float64Array.from(from, (_, arc) => (arc < nodes ? 1e6 : random.between(1, 9))),
    supplies: Float64Array.from({ length: nodes }, (_, node) => (node % 2 ? 10 : -10)),
  };
  const { whole, stopped } = stoppedHalfway((shouldStop) => minCostFlow(network, { method, shouldStop }));
  expect([whole.status, stopped.status]).toEqual(["optimal", "stopped"]);
  expect(stopped.iterations).toBeGreaterThan(0);
});

test.each(PLANNERS)("shouldStop ends the planner %s, whenever it comes", async (planner) => {
  const plan = (await import(`@kilter/${planner}`))[planFunction(planner)];
  const { whole, stopped } = stoppedHalfway((shouldStop) => plan(fixture(planner), { shouldStop }));
  expect(["stopped", "feasible", "optimal"]).toContain(stopped.status);
  if (stopped.status === "optimal") expect(stopped.objective / whole.objective).toBeCloseTo(1, 5);
  let polls = 0;
  expect(["stopped", "feasible"]).toContain(plan(fixture(planner), { shouldStop: () => ++polls === 1 }).status);
  expect(polls).toBe(1);
});
