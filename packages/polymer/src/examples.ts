import type { Lane, PolymerScenario } from "./schema.js";

export function examples(): PolymerScenario[] {
  return [textbookJuly(), shutdownQuarter()];
}

export function starter(): PolymerScenario {
  return {
    planner: "polymer",
    name: "Two plants, a depot and three regions",
    periods: ["May", "June", "July"],
    plants: [
      { name: "Sines", capacity: [900, 900, 500], cost: 1150 },
      { name: "Tarragona", capacity: 600, cost: 1230 },
    ],
    warehouses: [{ name: "Madrid depot", capacity: 500, holdingCost: 12, initialStock: 80 }],
    regions: [
      { name: "Portugal", demand: [420, 450, 430] },
      { name: "Spain", demand: [510, 560, 640] },
      { name: "France", demand: [200, 240, 260], shortfallCost: 1600 },
    ],
    lanes: [
      { from: "Sines", to: "Portugal", cost: 25 },
      { from: "Sines", to: "Madrid depot", cost: 45, capacity: 450 },
      { from: "Sines", to: "France", cost: 70, leadTime: 1 },
      { from: "Tarragona", to: "Spain", cost: 35 },
      { from: "Tarragona", to: "France", cost: 55, capacity: 250 },
      { from: "Madrid depot", to: "Spain", cost: 20 },
      { from: "Madrid depot", to: "Portugal", cost: 50 },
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
