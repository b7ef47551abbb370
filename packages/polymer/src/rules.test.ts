import { expect, test } from "vitest";
import { planPolymer } from "./index.js";

const valid = {
  periods: ["May", "June"],
  plants: [{ name: "Sines", capacity: 900, cost: 10 }],
  warehouses: [{ name: "Port" }],
  regions: [{ name: "North", demand: 200 }],
  lanes: [{ from: "Sines", to: "North", cost: 1 }],
};
const changed = (list, fields, more = {}) => ({ ...valid, [list]: [{ ...valid[list][0], ...fields }], ...more });
const grades = { products: ["film", "pipe"] };

test.each([
  ['there is no region or warehouse "Nroth"; did you mean "North"?', changed("lanes", { to: "Nroth" })],
  ['there is no plant or warehouse "North"', changed("lanes", { from: "North" })],
  ["starts and ends at one warehouse", changed("lanes", { from: "Port", to: "Port" })],
  ['"Sines" is both a plant and a warehouse', changed("warehouses", { name: "Sines" })],
  ["capacity: has 3 values", changed("lanes", { capacity: [1, 2, 3] })],
  ["demand, film: has 1 values", changed("regions", { demand: { film: [1] } }, { products: ["film"] })],
  ['no product "flim"; did you mean "film"?', changed("plants", { cost: { flim: 1 } }, { products: ["film"] })],
  ["the scenario lists no products", changed("regions", { demand: { film: 1 } })],
  ["minProduction 950 is above capacity 900 in period 2", changed("plants", { minProduction: [0, 950] })],
  ["finalStock 60 is above capacity 50", changed("warehouses", { finalStock: 60, capacity: [90, 50] })],
  ["capacity: is missing; a plant needs it, or hours and a rate", changed("plants", { capacity: undefined })],
  ["hours: needs the plant's rate", changed("plants", { hours: 100 })],
  ["minLot: needs the plant's changeovers", changed("plants", { minLot: 5 })],
  ["changeovers: are between products", changed("plants", { changeovers: [{}] })],
  ["hours: needs the plant's hours", changed("plants", { changeovers: [{ hours: 2 }] }, grades)],
  ['no product "flim"', changed("plants", { changeovers: [{ to: "flim" }] }, grades)],
  ["from a product to itself", changed("plants", { changeovers: [{ from: "film", to: "film", cost: 5 }] }, grades)],
  [
    'initialProduct: is "pipe", for which',
    changed("plants", { cost: { film: 1 }, changeovers: [], initialProduct: "pipe" }, grades),
  ],
  [
    'no material "Etylene"; did you mean',
    changed("plants", { uses: { Etylene: 1 } }, { materials: [{ name: "Ethylene" }] }),
  ],
  ["minStock 60 is above capacity 50", changed("warehouses", { minStock: 60, capacity: 50 })],
  ['the name "May" is used twice', { ...valid, periods: ["May", "May"] }],
])("it refuses with: %s", (words, scenario) => {
  expect(() => planPolymer(scenario)).toThrow(words);
});

test("every fault comes at once", () => {
  const scenario = changed("lanes", { to: "Nroth", capacty: 5 }, { regions: [{ name: "North", demand: -1 }] });
  expect(() => planPolymer(scenario)).toThrow(/at least 0.*capacty.*Nroth/s);
});

test.each([
  [
    "Port starts with 160 t, above its capacity of 100 t. A plain",
    changed("warehouses", { initialStock: 80, capacity: 100 }, grades),
  ],
  ["so it never runs", changed("plants", { minWhenRunning: 1000 })],
  ["the minLot of pipe is more than", changed("plants", { changeovers: [{}], minLot: { pipe: 1000 } }, grades)],
  ["No plant uses Ethylene", { ...valid, materials: [{ name: "Ethylene" }] }],
])("it warns that: %s", (words, scenario) => {
  expect(planPolymer(scenario).warnings).toEqual([expect.stringContaining(words)]);
});
