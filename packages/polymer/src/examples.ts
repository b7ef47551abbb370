import type { Lane, PolymerScenario } from "./schema.js";

export function examples(): PolymerScenario[] {
  return [textbookJuly(), shutdownQuarter(), siteQuarter()];
}

export function starter(): PolymerScenario {
  return {
    planner: "polymer",
    name: "Two plants, two depots and three regions",
    periods: ["May", "June", "July"],
    products: ["film", "pipe"],
    materials: [{ name: "Ethylene", price: [780, 800, 830], available: 1600 }],
    plants: [
      {
        name: "Sines",
        cost: { film: 340, pipe: 380 },
        uses: { Ethylene: 1.02 },
        hours: [700, 700, 400],
        rate: { film: 1.5, pipe: 1.2 },
        changeovers: [
          { from: "film", to: "pipe", cost: 6000, hours: 12 },
          { from: "pipe", to: "film", cost: 9000, hours: 20 },
        ],
        initialProduct: "film",
        minLot: 150,
      },
      { name: "Tarragona", capacity: 600, cost: { film: 420 }, uses: { Ethylene: 1.03 }, minWhenRunning: 200 },
    ],
    warehouses: [
      { name: "Madrid depot", capacity: 500, holdingCost: 12, initialStock: 80, minStock: 20, handlingCost: 4 },
      { name: "Lyon depot", capacity: 300, holdingCost: 9, throughput: 250, openingCost: 15_000 },
    ],
    regions: [
      { name: "Portugal", demand: { film: [300, 320, 310], pipe: 120 }, price: 1500 },
      { name: "Spain", demand: { film: [380, 400, 460], pipe: [130, 160, 180] }, price: 1520, backorderCost: 40 },
      { name: "France", demand: { film: [200, 240, 260] }, price: 1480, shortfallCost: 100 },
    ],
    lanes: [
      { from: "Sines", to: "Portugal", cost: { film: 25, pipe: 32 } },
      { from: "Sines", to: "Madrid depot", cost: 20, capacity: 600, truck: { size: 100, cost: 2500 } },
      { from: "Sines", to: "Lyon depot", cost: 50, leadTime: 1 },
      { from: "Tarragona", to: "Spain", cost: 35 },
      { from: "Tarragona", to: "France", cost: 55, capacity: 250 },
      { from: "Madrid depot", to: "Spain", cost: 20 },
      { from: "Madrid depot", to: "Portugal", cost: 50 },
      { from: "Lyon depot", to: "France", cost: 15 },
    ],
    constraints: [
      { name: "Tolling contract", terms: [{ of: "production", where: { plant: "Tarragona" } }], min: 1200 },
    ],
  };
}

/** The textbook's transportation problem with capacities. */
function textbookJuly(): PolymerScenario {
  const regions = [2840, 2800, 2600, 2820, 2750].map((demand, index) => ({ name: `Region ${index + 1}`, demand }));
  const lanesFrom = (from: string, costs: number[], capacities: number[]): Lane[] =>
    regions.map(({ name }, index) => ({ from, to: name, cost: costs[index], capacity: capacities[index] }));
  return {
    planner: "polymer",
    name: "Polymer for July (textbook)",
    plants: [
      { name: "Dresden", capacity: 4000, cost: 2100 },
      { name: "Lille", capacity: 4500, cost: 2000 },
      { name: "Milan", capacity: 2700, cost: 1600 },
      { name: "Aveiro", capacity: 3000, cost: 1700 },
    ],
    regions,
    lanes: [
      ...lanesFrom("Dresden", [800, 600, 300, 200, 400], [0, 2000, 2000, 2000, 500]),
      ...lanesFrom("Lille", [200, 400, 500, 900, 0], [3000, 2000, 1000, 200, 0]),
      ...lanesFrom("Milan", [500, 200, 200, 200, 400], [1000, 2000, 1000, 1000, 300]),
      ...lanesFrom("Aveiro", [0, 400, 400, 300, 100], [0, 1000, 1000, 1000, 2000]),
    ],
  };
}

/** The cheapest plant stops for half of May: build stock, start the standby line, or give up spot sales? */
function shutdownQuarter(): PolymerScenario {
  return {
    planner: "polymer",
    name: "Two polyethylene grades through a shutdown in May",
    periods: ["April", "May", "June"],
    products: ["film", "pipe"],
    plants: [
      { name: "Antwerp", capacity: [5200, 2400, 5200], cost: { film: 1040, pipe: 1110 } },
      { name: "Tarragona", capacity: 2600, minProduction: 1500, cost: { film: 1090, pipe: 1135 } },
      { name: "Ferrara standby", capacity: 1400, cost: { film: 1180 }, fixedCost: 90_000 },
    ],
    warehouses: [
      { name: "Lyon", capacity: 1100, holdingCost: 14, initialStock: { film: 200, pipe: 100 }, finalStock: 100 },
    ],
    regions: [
      { name: "Germany", demand: { film: [1500, 1600, 1600], pipe: [700, 800, 850] } },
      { name: "France", demand: { film: 1000, pipe: [450, 500, 550] } },
      { name: "Iberia", demand: { film: [900, 950, 1000], pipe: 400 }, singleSource: true },
      { name: "Italy", demand: { film: 750, pipe: 250 } },
      { name: "Turkey spot", demand: { film: 500 }, arrivals: { film: [500, 0, 0] }, shortfallCost: 1260 },
    ],
    lanes: [
      { from: "Antwerp", to: "Germany", cost: 32 },
      { from: "Antwerp", to: "France", cost: 38 },
      { from: "Antwerp", to: "Iberia", cost: 95 },
      { from: "Antwerp", to: "Lyon", cost: 41, capacity: 1500 },
      { from: "Antwerp", to: "Turkey spot", cost: 78, leadTime: 1 },
      { from: "Tarragona", to: "Iberia", cost: 28 },
      { from: "Tarragona", to: "France", cost: 57, capacity: 900 },
      { from: "Tarragona", to: "Italy", cost: 66, capacity: 600 },
      { from: "Tarragona", to: "Turkey spot", cost: 61, leadTime: 1 },
      { from: "Ferrara standby", to: "Italy", cost: 22 },
      { from: "Ferrara standby", to: "Germany", cost: 64 },
      { from: "Lyon", to: "France", cost: 21 },
      { from: "Lyon", to: "Italy", cost: 39 },
      { from: "Lyon", to: "Germany", cost: 47 },
    ],
  };
}

/** A polyethylene and a polypropylene line beside a cracker that is serviced in week 7. The figures are invented. */
function siteQuarter(): PolymerScenario {
  const periods = Array.from({ length: 13 }, (_, week) => `Week ${week + 1}`);
  const trend = (first: number, last: number) =>
    periods.map((_, week) => Math.round(first + ((last - first) * week) / 12));
  const except = (usual: number, week: number, figure: number) =>
    periods.map((_, at) => (at + 1 === week ? figure : usual));
  return {
    planner: "polymer",
    name: "A quarter at a polyolefin site, with a cracker stop in week 7",
    periods,
    products: ["HD film", "HD blow", "HD pipe", "PP homo", "PP copo"],
    materials: [
      { name: "Ethylene", price: trend(820, 870), available: except(2900, 7, 1200) },
      { name: "Propylene", price: trend(790, 760), available: 2200 },
    ],
    plants: [
      {
        name: "PE line",
        cost: { "HD film": 165, "HD blow": 160, "HD pipe": 215 },
        uses: { Ethylene: 1.01 },
        hours: 164,
        rate: { "HD film": 17, "HD blow": 18, "HD pipe": 14 },
        // Pipe is black. The line reaches it only from blow moulding, and needs a long purge after it.
        changeovers: [
          { from: "HD film", to: "HD blow", cost: 9000, hours: 3 },
          { from: "HD blow", to: "HD film", cost: 12_000, hours: 4 },
          { from: "HD blow", to: "HD pipe", cost: 16_000, hours: 6 },
          { from: "HD pipe", to: "HD film", cost: 48_000, hours: 18 },
        ],
        initialProduct: "HD film",
        minLot: 1500,
      },
      {
        name: "PP line",
        cost: { "PP homo": 150, "PP copo": 190 },
        uses: { Propylene: { "PP homo": 1.01, "PP copo": 0.93 }, Ethylene: { "PP copo": 0.08 } },
        hours: except(164, 10, 96),
        rate: { "PP homo": 13, "PP copo": 11 },
      },
    ],
    warehouses: [{ name: "Silos", capacity: 9000, holdingCost: 6, initialStock: 1300, minStock: 200, finalStock: 900 }],
    regions: [
      {
        name: "Iberia",
        demand: {
          "HD film": trend(480, 540),
          "HD blow": 330,
          "HD pipe": trend(220, 340),
          "PP homo": 520,
          "PP copo": 260,
        },
        price: { "HD film": 1290, "HD blow": 1270, "HD pipe": 1480, "PP homo": 1230, "PP copo": 1340 },
      },
      {
        name: "France",
        demand: {
          "HD film": 380,
          "HD blow": trend(300, 260),
          "HD pipe": trend(180, 280),
          "PP homo": 310,
          "PP copo": 340,
        },
        price: { "HD film": 1320, "HD blow": 1300, "HD pipe": 1510, "PP homo": 1260, "PP copo": 1380 },
        backorderCost: 35,
      },
      {
        name: "Turkey spot",
        demand: { "HD film": 500, "PP homo": 400 },
        price: { "HD film": trend(1150, 1120), "PP homo": 1070 },
        shortfallCost: 0,
      },
    ],
    lanes: [
      { from: "PE line", to: "Silos", cost: 0 },
      { from: "PP line", to: "Silos", cost: 0 },
      { from: "Silos", to: "Iberia", cost: 38 },
      { from: "Silos", to: "France", cost: 64 },
      { from: "Silos", to: "Turkey spot", cost: 82, leadTime: 1, capacity: 700 },
    ],
  };
}
