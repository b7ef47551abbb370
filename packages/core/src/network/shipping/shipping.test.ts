import { expect, test } from "vitest";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";
import { forSeeds } from "../../testing/random.js";
import { transportation } from "./transportation.js";
import { transshipment } from "./transshipment.js";

const sum = (list) => list.reduce((total, value) => total + value, 0);

function asModel({ supplies, demands, costs, capacities }) {
  const model = new Model();
  const short = sum(supplies) < sum(demands);
  const sources = supplies.map((supply) => model.row("source", [], short ? supply : { max: supply }));
  const destinations = demands.map((demand) => model.row("destination", [], short ? { max: demand } : demand));
  for (const [source, row] of costs.entries()) {
    for (const [destination, cost] of row.entries()) {
      if (cost === null) continue;
      const amount = model.variable("route", { cost, max: capacities?.[source][destination] ?? Infinity });
      for (const end of [sources[source], destinations[destination]]) model.addTerm(end, 1, amount);
    }
  }
  return model;
}

test("transportation agrees with the linear program, balanced or not, with and without capacities", () => {
  forSeeds(60, (random) => {
    const [supplies, demands] = [0, 0].map(() =>
      Array.from({ length: random.between(1, 4) }, () => random.between(0, 9)),
    );
    const table = (least) =>
      supplies.map(() => demands.map(() => (random.chance(0.15) ? null : random.between(least, 9))));
    const problem = { supplies, demands, costs: table(-3), capacities: random.pick([undefined, table(0)]) };
    const [result, expected] = [transportation(problem), solve(asModel(problem), { method: "dual", explain: false })];
    expect(result.status).toBe(expected.status);
    if (result.status !== "optimal") return;
    expect(result.objective).toBeCloseTo(expected.objective, 8);
    expect(result.shipments.map((row, source) => sum(row) + result.unsent[source])).toEqual(supplies);
    expect(demands.map((_, at) => sum(result.shipments.map((row) => row[at])) + result.unmet[at])).toEqual(demands);
  });
});

test("transportation prices a scarce source, and names the destinations that starve", () => {
  const problem = {
    supplies: [5, 20],
    demands: [8, 4],
    costs: [
      [1, 6],
      [3, 2],
    ],
  };
  expect(transportation(problem)).toMatchObject({ objective: 22, sourcePrices: [2, 0], destinationPrices: [3, 2] });
  expect(
    transportation({
      ...problem,
      costs: [
        [1, 6],
        [null, 2],
      ],
    }),
  ).toMatchObject({
    status: "infeasible",
    shortfall: 3,
    deliverable: 9,
    starved: { sources: [0], destinations: [0] },
  });
  expect(() => transportation({ ...problem, supplies: [-5, 20], costs: [[1, "6"], [3]] })).toThrow(
    /supplies\[0\] is -5.*costs\[0\]\[1\] is "6".*costs\[1\] must be a list of 2/s,
  );
});

test("transshipment answers by the names of places", () => {
  const routes = [
    { from: "Lisbon", to: "Durban", cost: 1, capacity: 8 },
    { from: "Durban", to: "Luanda", cost: 1 },
    { from: "Lisbon", to: "Luanda", cost: 5, capacity: 4 },
  ];
  const ship = (supply, demand) => transshipment({ supplies: { Lisbon: supply }, demands: { Luanda: demand }, routes });
  expect(ship(11, 10)).toMatchObject({
    objective: 26,
    unsent: { Lisbon: 1 },
    prices: { Lisbon: 0, Durban: 4, Luanda: 5 },
  });
  expect(ship(6, 10)).toMatchObject({ flows: Float64Array.of(6, 6, 0), unmet: { Luanda: 4 } });
  expect(ship(20, 15)).toMatchObject({ shortfall: 3, deliverable: 12, cut: { places: ["Lisbon"], capacity: 12 } });
  expect(() => ship(-1, 1)).toThrow('The supply of "Lisbon" is -1');
});
