import { withValue } from "@kilter/scenario";
import { describe, expect, test } from "vitest";
import { loadPlanner } from "../planners.js";
import { axisOf } from "./axis.js";

describe("the values of --vary", () => {
  test.each([
    ["1, 2.5,-3e2", [1, 2.5, -300]],
    ["1..3,10", [1, 2, 3, 10]],
    ["0..0.3:0.1", [0, 0.1, 0.2, 0.3]],
    ["-0.3..0:0.1", [-0.3, -0.2, -0.1, 0]],
    ["10..0:4", [10, 6, 2]],
    ["x0.9..x1.1:0.1", ["x0.9", "x1", "x1.1"]],
    ["true,whole", [true, "whole"]],
  ])("%s", (text, values) => {
    expect(axisOf(`a=${text}`).settings.flat()).toEqual(values);
  });

  test.each([
    ["a", "a field, = and its values"],
    ["a=1,,2", "a value is missing"],
    ["a=1,000", "without them"],
    ["a=0:10:2", "FROM..TO:STEP"],
    ["a=0.5..2", "needs a step"],
    ["a=0..5:0", "cannot be 0"],
    ["a=0..1e12", "at most 1,000,000 cases"],
  ])("%s is refused", (text, words) => {
    expect(() => axisOf(text)).toThrow(words);
  });
});

describe("a field", async () => {
  const schema = (await loadPlanner("polymer")).jsonSchema();
  const scenario = {
    products: ["film", "pipe"],
    plants: [
      { name: "St. Fons", capacity: [10, 20], cost: { film: 3 } },
      { name: "St", capacity: 5, cost: 4, fixedCost: 100 },
    ],
    lanes: [{ from: "St", to: "North", cost: 1 }],
  };
  const untouched = structuredClone(scenario);

  test.each([
    ["plants.St. Fons.capacity", 7, { plants: [{ capacity: [7, 7] }, { capacity: 5 }] }],
    ["plants.1.capacity.2", 7, { plants: [{ capacity: [10, 7] }, {}] }],
    ["plants.*.capacity", "x1.1", { plants: [{ capacity: [11, 22] }, { capacity: 5.5 }] }],
    ["plants.*.fixedCost", "x2", { plants: [untouched.plants[0], { fixedCost: 200 }] }],
    ["plants.1.cost.pipe", 9, { plants: [{ cost: { film: 3, pipe: 9 } }, {}] }],
    ["PLANTS.st.Fixed cost", 9, { plants: [{}, { fixedCost: 9 }] }],
    ["name", 2030, { name: "2030" }],
    ["name", "X2", { name: "X2" }],
    ["lanes.1.to", 2030, { lanes: [{ to: "2030" }] }],
    ["plants.2.*", "x2", { plants: [{}, { name: "St", capacity: 10, cost: 8 }] }],
    ["lanes.St to North.capacity", 0, { lanes: [{ cost: 1, capacity: 0 }] }],
  ])("%s = %s", (field, value, expected) => {
    expect(withValue(scenario, field, value, schema)).toMatchObject(expected);
    expect(scenario).toEqual(untouched);
  });

  test.each([
    ["plants.St.capacty", 'did you mean "capacity"?'],
    ["plants.0.capacity", "count from 1 to 2"],
    ["plants[0].capacity", "write a path with dots"],
    ["plants.1.cost.pype", 'did you mean "pipe"?'],
    ["plants.St.cost.film", 'plants.St.cost has no "film"'],
    ["__proto__.polluted", 'has no "__proto__"'],
    ["lanes.1.capacity", "no number here to multiply"],
  ])("%s is refused", (field, words) => {
    expect(() => withValue(scenario, field, "x2", schema)).toThrow(words);
  });
});
