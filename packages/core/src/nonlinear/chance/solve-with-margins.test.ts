import { expect, test } from "vitest";
import { leastRelaxation } from "../../analysis/relaxation.js";
import { Model } from "../../model/model.js";
import { forSeeds } from "../../testing/random.js";
import { approximateMargins } from "./approximation.js";
import { normalQuantile } from "./normal.js";
import { solveWithMargins } from "./solve-with-margins.js";

/** Maximise gains·x within the ellipsoid ‖weights∘x‖ ≤ radius. */
function ellipsoid(gains, weights, radius, options = {}) {
  const model = new Model("maximize");
  const variables = gains.map((cost) => model.variable("x", { cost, min: -Infinity, ...options }));
  const row = model.row("radius", [], { max: radius });
  return { model, variables, margins: [{ row, terms: weights.map((weight, at) => [weight, variables[at]]) }] };
}

test("over an ellipsoid, the optimum and its dual are those of the formula", () => {
  forSeeds(6, (random) => {
    const gains = Array.from({ length: random.between(1, 12) }, () => random.between(1, 9) * random.pick([1, -1]));
    const weights = gains.map(() => random.between(1, 30) / 10);
    const radius = random.pick([0.1, 1, 50, 1e4]);
    const { model, margins } = ellipsoid(gains, weights, radius);
    const { status, objective, duals, activities } = solveWithMargins(model, margins);
    const rate = Math.hypot(...gains.map((gain, at) => gain / weights[at]));
    expect(status).toBe("optimal");
    expect(objective / (radius * rate)).toBeCloseTo(1, 5);
    expect(duals[0] / rate).toBeCloseTo(1, 4);
    expect(activities[0]).toBeLessThanOrEqual(radius + 1e-6);
  });
}, 600_000);

test("with whole numbers, the optimum is the best point that enumeration finds", () => {
  forSeeds(8, (random) => {
    const [gains, weights] = [9, 20].map((most) => [0, 1, 2].map(() => random.between(1, most)));
    const radius = random.between(5, 60);
    let best = 0;
    for (let code = 0; code < 216; code++) {
      const point = [code % 6, Math.floor(code / 6) % 6, Math.floor(code / 36)];
      if (point.reduce((total, value, at) => total + (value * weights[at]) ** 2, 0) > radius ** 2) continue;
      best = Math.max(
        best,
        point.reduce((total, value, at) => total + value * gains[at], 0),
      );
    }
    const { model, margins } = ellipsoid(gains, weights, radius, { min: 0, max: 5, integer: true });
    expect(solveWithMargins(model, margins)).toMatchObject({ status: "optimal", objective: best });
  });
}, 600_000);

test("a margin alone can make a problem infeasible, and the approximation says by how much", () => {
  const { model, variables, margins } = ellipsoid([1, 1], [1, 1], 1);
  model.row(
    "sum",
    variables.map((variable) => [1, variable]),
    { min: 2 },
  );
  expect(solveWithMargins(model, margins).status).toBe("infeasible");
  const options = { weight: ({ kind, index }) => (kind === "row" && index === 0 ? 1 : Infinity) };
  expect(leastRelaxation(approximateMargins(model, margins, options), options).total).toBeCloseTo(Math.SQRT2 - 1, 6);
});

test("a ray counts only if it keeps the margin", () => {
  const statusWith = (weight) => {
    const model = new Model("maximize");
    const x = model.variable("x", { cost: 1 });
    const row = model.row("row", [[1, x]], { min: -1 });
    return solveWithMargins(model, [{ row, terms: [[weight, x]] }]);
  };
  expect(statusWith(0.5)).toMatchObject({ status: "unbounded", growing: [{ label: "x" }] });
  expect(statusWith(1.5).objective).toBeCloseTo(2, 6);
});

test("it stops without time, and refuses a margin on a row with two limits", () => {
  const { model, variables, margins } = ellipsoid([1, 1], [1, 1], 1);
  expect(solveWithMargins(model, margins, { timeLimitMs: 0 }).status).toBe("stopped");
  const row = model.row("range", [], { min: 0, max: 1 });
  expect(() => solveWithMargins(model, [{ row, terms: [[1, variables[0]]] }])).toThrow("exactly one limit");
});

test.each([
  [0.5, 0],
  [0.95, 1.644853626951],
  [0.025, -1.95996398454],
  [0.999999, 4.753424308823],
])("the normal quantile of %d is %d", (probability, z) => {
  expect(normalQuantile(probability)).toBeCloseTo(z, 8);
});
