import { expect, test } from "vitest";
import { expectChangesToMend } from "../../scenario/src/testing/mends.js";
import { planPolymer, polymerPlanner } from "./index.js";
import { audit } from "./testing/audit.js";
import { figureOf, forSeeds, randomScenario, randomSite } from "./testing/scenarios.js";

const sines = { name: "Sines", capacity: 900, cost: 10 };
const lane = (to, more = {}) => ({ from: "Sines", to, cost: 1, ...more });
const south = (lanes, more = {}, region = {}) =>
  planPolymer({ plants: [sines], regions: [{ name: "South", demand: 500, ...region }], lanes, ...more });

test("a narrow lane is named, with the tonnes short and the most that can be delivered", () => {
  const { summary, conflict, remedies, nearest } = south([lane("South", { capacity: 420 })]);
  expect(summary).toBe(
    "South is 80 t short because its only lane carries 420 t. At most 420 of the 500 t required can be delivered.",
  );
  expect(conflict).toHaveLength(2);
  expect(remedies).toEqual(["Lower the supply to South by 80 t, from 500 to 420 t."]);
  expect(nearest.shortage.blockedBy).toEqual([{ kind: "lane", name: "Sines to South", period: "1", tonnes: 420 }]);
});

test.each([
  ["South is 500 t short because no lane leads there", []],
  ["because its only lane is closed", [lane("South", { capacity: 0 })]],
  ["short in May because its only lane takes 1 period", [lane("South", { leadTime: 1 })], { periods: ["May", "June"] }],
  ["because its 2 lanes carry 450 t together", [lane("South", { capacity: 200 }), lane("South", { capacity: 250 })]],
  [
    "South is 200 t short because it has a single source, and its widest lane carries 300 t",
    [lane("South", { capacity: 300 }), lane("South", { capacity: 250 })],
    {},
    { singleSource: true },
  ],
  [
    "short of pipe because no plant with a lane to it makes that product",
    [lane("South")],
    { products: ["film", "pipe"], plants: [{ ...sines, cost: { film: 10 } }] },
  ],
  [
    "What blocks is the capacity of Sines (400 t)",
    [lane("South")],
    { plants: [{ ...sines, capacity: 400, fixedCost: 9 }] },
  ],
  [
    "South is 200 t short. What blocks is the capacity of Sines (300 t)",
    [lane("South", { capacity: 420 })],
    { plants: [{ ...sines, capacity: 300 }] },
  ],
  ["Lower the output of Sines by 100 t", [lane("South")], { plants: [{ ...sines, minProduction: 600 }] }],
  ["What blocks is the capacity of Sines (40 h)", [lane("South")], { plants: [{ ...sines, hours: 40, rate: 10 }] }],
  [
    "What blocks is the capacity of the supply of Ethylene (600)",
    [lane("South")],
    { materials: [{ name: "Ethylene", available: 600 }], plants: [{ ...sines, uses: { Ethylene: 2 } }] },
  ],
  [
    "What blocks is the capacity of the departures from Port (450 t)",
    [lane("Port"), lane("South", { from: "Port" })],
    { warehouses: [{ name: "Port", throughput: 450 }] },
  ],
  [
    "short of pipe because no lane to it carries that product",
    [lane("South", { cost: { film: 1 } })],
    { products: ["film", "pipe"] },
  ],
  [
    "No more goods can be made, with the changeovers that are allowed,",
    [lane("South")],
    { products: ["film", "pipe"], plants: [{ ...sines, capacity: 2000, changeovers: [], initialProduct: "film" }] },
  ],
  [
    "Lower a new lot of pipe at Sines by 100 t",
    [lane("South")],
    {
      products: ["film", "pipe"],
      plants: [{ ...sines, capacity: 2000, changeovers: [{}], initialProduct: "film", minLot: 600 }],
    },
  ],
  [
    "Lower the output of Sines while it runs by 200 t",
    [lane("South")],
    { plants: [{ ...sines, minWhenRunning: 700 }] },
  ],
  ["Lower the safety stock at Port by 40 t", [lane("South")], { warehouses: [{ name: "Port", minStock: 40 }] }],
  ["Raise the supply to South by 20 t", [lane("South")], {}, { arrivals: 520 }],
  [
    "Raise the stock at Port by 30 t",
    [lane("South")],
    { warehouses: [{ name: "Port", capacity: 50, initialStock: 80 }] },
  ],
  ["Lower the final stock at Port by 40 t", [lane("South")], { warehouses: [{ name: "Port", finalStock: 40 }] }],
])("it says: %s", (words, lanes, more, region) => {
  expect(south(lanes, more, region).summary).toContain(words);
});

test("a final stock gives way no further than to 0", () => {
  const lanes = [{ from: "Port", to: "South", cost: 1 }];
  const { remedies } = south(lanes, { warehouses: [{ name: "Port", initialStock: 100, finalStock: 40 }] });
  expect(remedies.toSorted()).toEqual([
    "Lower the final stock at Port by 40 t, from 40 to 0 t.",
    "Lower the supply to South by 400 t, from 500 to 100 t.",
  ]);
});

test("a capacity that exactly meets its own demand does not block", () => {
  const { nearest } = planPolymer({
    plants: [sines],
    regions: [
      { name: "North", demand: 200 },
      { name: "South", demand: 500 },
    ],
    lanes: [lane("North", { capacity: 200 }), lane("South", { capacity: 420 })],
  });
  expect(nearest.shortage.blockedBy.map(({ name }) => name)).toEqual(["Sines to South"]);
});

test("every impossible scenario has a conflict and a nearest plan, which delivers the most", () => {
  let compared = 0;
  forSeeds(32, (random) => {
    const scenario = randomScenario(random);
    const { status, conflict, remedies, nearest } = planPolymer(scenario);
    if (status !== "infeasible") return;
    expect(Math.min(conflict.length, remedies.length)).toBeGreaterThan(0);
    const { faults } = audit(scenario, nearest);
    expect(faults.filter((fault) => !/is short|too much|minimum|overflows|too little/.test(fault))).toEqual([]);
    if (!nearest.shortage || faults.some((fault) => !fault.endsWith("is short"))) return;

    // The least shortfall is the cost of the scenario in which nothing else costs anything.
    const price = ({ shortfallCost }, product) => (figureOf(shortfallCost, product, 0) === undefined ? 1 : 0);
    const free = (cost) =>
      cost.constructor === Object ? Object.fromEntries(Object.keys(cost).map((key) => [key, 0])) : 0;
    const least = planPolymer({
      ...scenario,
      plants: scenario.plants.map((plant) => ({ ...plant, cost: free(plant.cost), fixedCost: 0 })),
      warehouses: scenario.warehouses.map((warehouse) => ({ ...warehouse, holdingCost: 0 })),
      lanes: scenario.lanes.map((each) => ({ ...each, cost: 0 })),
      regions: scenario.regions.map((region) => ({
        ...region,
        shortfallCost: scenario.products
          ? Object.fromEntries(scenario.products.map((product) => [product, price(region, product)]))
          : price(region, ""),
      })),
    });
    expect(nearest.shortage.wanted - nearest.shortage.deliverable).toBeCloseTo(least.objective, 4);
    compared++;
  });
  expect(compared).toBeGreaterThan(0);
}, 600_000);

test.each([
  ["the plain fields", randomScenario],
  ["all fields", randomSite],
])(
  "the changes mend random impossible scenarios with %s",
  (_, generate) => {
    let impossible = 0;
    forSeeds(16, (random) => {
      if (expectChangesToMend(polymerPlanner, generate(random, { size: 2 }))) impossible++;
    });
    expect(impossible).toBeGreaterThan(1);
  },
  600_000,
);
