import { expect, test } from "vitest";
import { bakery } from "./testing/bakery.js";

function faultsOf(scenario) {
  try {
    return bakery.plan(scenario);
  } catch (error) {
    return error.faults;
  }
}

test("faults of the schema and of the rules come together, each by name and path", () => {
  const ovens = [
    { name: "Deck", capacity: [1, "2"], cots: 3 },
    { name: "Deck", capacity: [1, 2, 3], cost: -1 },
  ];
  expect(faultsOf({ orders: [1, 2], ovens })).toEqual([
    { path: ["ovens", 0, "capacity", 1], message: 'ovens "Deck", capacity #2: must be a number, but is "2"' },
    { path: ["ovens", 0, "cost"], message: 'ovens "Deck", cost: is missing; it must be a number' },
    { path: ["ovens", 0, "cots"], message: 'ovens "Deck", cots: unknown field; did you mean "cost"?' },
    { path: ["ovens", 1, "cost"], message: 'ovens "Deck", cost: must be at least 0, but is -1' },
    { path: ["ovens", 1], message: 'ovens "Deck": the name "Deck" is used twice' },
    {
      path: ["ovens", 1, "capacity"],
      message: 'ovens "Deck", capacity: has 3 values, but needs one for each period, which is 2',
    },
  ]);
});

test.each([
  [null, "the scenario: must be a set of fields, but is empty"],
  [{ orders: [Number.NaN], ovens: [] }, "orders #1: must be a number, but is NaN"],
  [{ orders: [], ovens: [null] }, "ovens #1: must be a set of fields, but is empty"],
  [{ orders: [], ovens: [], format: 2 }, "format: must be 1, but is 2"],
  [{ orders: [], ovens: [], planner: "hydro" }, 'planner: must be "bakery", but is "hydro"'],
])("%j is refused", (scenario, message) => {
  expect(faultsOf(scenario).map((fault) => fault.message)).toEqual([message]);
});
