import { expect, test } from "vitest";
import { InputError } from "../../model/input-error.js";
import { Model } from "../../model/model.js";
import { forSeeds } from "../../testing/random.js";
import { polylineAt } from "./product.js";
import { solveCurveProducts } from "./solve-curve-products.js";

/** Machines that draw on one stock, whose remainder drives them. Every unit drawn has a price. */
function randomStation(random, sense) {
  const model = new Model(sense);
  const left = model.variable("left", { max: 10, cost: random.between(-20, 60) });
  const stock = model.row("stock", [[1, left]], 10);
  const inputs = Array.from({ length: random.between(1, 2) }, () => {
    const [x, on] = [model.variable("x", { max: 4 }), model.binary("on", { cost: random.between(-9, 9) })];
    model.addTerm(stock, 1, x);
    for (const [size, limit] of [
      [1, { min: 0 }],
      [4, { max: 0 }],
    ])
      model.row(
        "range",
        [
          [1, x],
          [-size, on],
        ],
        limit,
      );
    return {
      terms: [[1, x]],
      on,
      ratio: [1, 2.5, 4].map((at) => [at, random.between(5, 10) / 10]),
      drag: random.between(0, 3) / 10,
    };
  });
  const curve = [0, 4, 7, 10].map((y) => [y, 2 * y + random.between(0, 9)]);
  return {
    model,
    left,
    product: { weight: random.pick([2, 1, -1]), constant: 20, inputs, levels: [{ variable: left, curve }] },
  };
}

function valueAt({ costs }, left, { weight, constant, inputs, levels }, xs) {
  const total = xs.reduce((a, b) => a + b);
  const force = constant + polylineAt(levels[0].curve, 10 - total);
  const part = ({ ratio, drag, on }, place) =>
    xs[place] > 1e-9 ? costs[on] + weight * xs[place] * polylineAt(ratio, xs[place]) * (force - drag * total ** 2) : 0;
  return inputs.reduce((sum, input, place) => sum + part(input, place), costs[left] * (10 - total));
}

test.each(["maximize", "minimize"])(
  "to %s, the objective is the true one, and no point of a fine grid beats the bound",
  (sense) => {
    const sign = sense === "maximize" ? 1 : -1;
    const axis = [0, ...Array.from({ length: 41 }, (_, step) => 1 + (3 * step) / 40)];
    const missed = [];
    forSeeds(20, (random) => {
      const { model, left, product } = randomStation(random, sense);
      const problem = model.compile();
      const { objective, bound, values } = solveCurveProducts(problem, [product]);
      const xs = product.inputs.map(({ terms }) => values[terms[0][1]]);
      expect(objective).toBeCloseTo(valueAt(problem, left, product, xs), 6);
      const points = product.inputs.length === 1 ? axis.map((x) => [x]) : axis.flatMap((x) => axis.map((y) => [x, y]));
      const best = Math.max(...points.map((point) => sign * valueAt(problem, left, product, point)));
      expect(sign * bound).toBeGreaterThan(best - 1e-7);
      expect(sign * solveCurveProducts({ ...problem, integer: undefined }, [product]).bound).toBeGreaterThan(
        best - 1e-7,
      );
      missed.push((best - sign * objective) / (100 + Math.abs(best)) > 1e-3);
    });
    // The search is local, and these curves are far wilder than a turbine's.
    expect(missed.filter(Boolean).length).toBeLessThan(0.2 * missed.length);
  },
);

test("an impossible problem gets its own certificate, and a level without bounds is refused", () => {
  const model = new Model("maximize");
  const [x, y] = [model.variable("x", { max: 1 }), model.variable("y", { max: 1 })];
  model.row("too much", [[1, x]], { min: 2 });
  const line = [0, 1].map((at) => [at, 1]);
  const product = (variable) => ({
    weight: 1,
    constant: 0,
    inputs: [{ terms: [[1, x]], ratio: line, drag: 0 }],
    levels: [{ variable, curve: line }],
  });
  expect(solveCurveProducts(model, [product(y)])).toMatchObject({ status: "infeasible", certificate: { length: 1 } });
  const open = product(model.variable("open"));
  expect(() => solveCurveProducts(model, [open])).toThrow(InputError);
});
