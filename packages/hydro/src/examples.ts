import type { HydroScenario } from "./schema.js";

export function examples(): HydroScenario[] {
  return [threeHours(), flood(), pumpedStorage(), headWeek(), twoTurbines()];
}

export function starter(): HydroScenario {
  return {
    planner: "hydro",
    name: "Two dams over half a day",
    prices: [42, 38, 35, 41, 58, 83, 96, 88, 71, 64, 79, 104],
    stepMinutes: 60,
    flowUnit: "m3/s",
    reservoirs: [
      {
        name: "Upper",
        minVolume: 4,
        maxVolume: 12,
        initialVolume: 9,
        waterValue: 19000,
        inflow: 110,
        downstream: "Lower",
        delayMinutes: 60,
        pastReleases: [100],
        plant: { maxFlow: 300, productivity: 160 },
      },
      {
        name: "Lower",
        minVolume: 2,
        maxVolume: 6,
        initialVolume: 4,
        finalVolume: 4,
        inflow: 15,
        minRelease: 20,
        plants: [
          { name: "Old", maxFlow: 120, productivity: 112 },
          { name: "New", maxFlow: 200, productivity: 125, minFlow: 60, startCost: 150 },
        ],
      },
    ],
    reserves: [{ name: "Upward reserve", direction: "up", prices: 9, max: 20, blockHours: 4 }],
  };
}

/** The textbook's cascade. */
function threeHours(inflow = 1): HydroScenario {
  return {
    planner: "hydro",
    name: "Three dams over three hours",
    flowUnit: "hm3/h",
    prices: [14.8, 16.8, 15.8],
    reservoirs: [
      {
        name: "Upper",
        minVolume: 4,
        maxVolume: 9.9,
        initialVolume: 7.9,
        finalVolume: 7.9,
        inflow: [inflow, 0, 0],
        downstream: "Middle",
        plant: { maxFlow: 1.404, productivity: 121 },
      },
      {
        name: "Middle",
        minVolume: 5,
        maxVolume: 13.5,
        initialVolume: 10.8,
        finalVolume: 10.8,
        downstream: "Lower",
        plant: { maxFlow: 1.188, productivity: 164 },
      },
      {
        name: "Lower",
        minVolume: 10,
        maxVolume: 26.4,
        initialVolume: 21.1,
        finalVolume: 22.1,
        plant: { maxFlow: 1.512, productivity: 181 },
      },
    ],
  };
}

function flood(): HydroScenario {
  return { ...threeHours(3.5), name: "Three dams in a flood" };
}

/** Invented hourly prices of a sunny day: peaks in the morning and the evening, and a trough at noon. */
const SUNNY_DAY = [74, 68, 63, 61, 64, 73, 92, 108, 86, 52, 21, 4, -3, -6, -2, 9, 31, 66, 104, 131, 142, 119, 96, 82];

function pumpedStorage(): HydroScenario {
  const curve = [
    { flow: 30, power: 78 },
    { flow: 55, power: 152 },
    { flow: 70, power: 186 },
  ];
  return {
    planner: "hydro",
    name: "Pumped storage and a tributary on a sunny day",
    prices: [...SUNNY_DAY],
    reservoirs: [
      {
        name: "High lake",
        minVolume: 1,
        maxVolume: 4.5,
        initialVolume: 3,
        finalVolume: 3,
        inflow: 3,
        downstream: "Valley",
        plant: { curve, minFlow: 25, startCost: 600 },
        pump: { maxFlow: 55, consumption: 980 },
      },
      {
        name: "Tributary",
        minVolume: 0.3,
        maxVolume: 0.9,
        initialVolume: 0.7,
        finalVolume: 0.7,
        inflow: 22,
        minRelease: 4,
        downstream: "Valley",
        delayMinutes: 90,
        pastReleases: [30, 25],
        plant: { maxFlow: 45, productivity: 210 },
      },
      {
        name: "Valley",
        minVolume: 3,
        maxVolume: 7,
        initialVolume: 5,
        waterValue: 9500,
        inflow: 35,
        minRelease: 15,
        plant: { maxFlow: 160, productivity: 115, maxRamp: 60, initialFlow: 40 },
      },
    ],
  };
}

function headWeek(): HydroScenario {
  // Monday to Sunday: how dear the day is, and how much of the noon trough the clouds fill.
  const days = [
    [1.05, 0.5],
    [1.15, 0.7],
    [1.1, 0.3],
    [0.95, 0.1],
    [1, 0.2],
    [0.8, 0],
    [0.7, 0],
  ];
  const prices = days.flatMap(([level, clouds]) =>
    SUNNY_DAY.map((price) => Math.round(level * (price + clouds * Math.max(0, 70 - price)))),
  );
  const plant = (maxFlow: number) => ({ maxFlow, productivityPerMetre: 2.42 });
  return {
    planner: "hydro",
    name: "A head-dependent week of three dams",
    prices,
    reservoirs: [
      {
        name: "Gorge",
        minVolume: 5,
        maxVolume: 14,
        initialVolume: 11,
        finalVolume: 11,
        inflow: 125,
        downstream: "Bend",
        level: { atZero: 402, perHm3: 0.7 },
        plant: plant(340),
      },
      {
        name: "Bend",
        minVolume: 4,
        maxVolume: 11,
        initialVolume: 9,
        finalVolume: 9,
        inflow: 10,
        downstream: "Plain",
        level: { atZero: 348, perHm3: 0.55 },
        plant: plant(310),
      },
      {
        name: "Plain",
        minVolume: 12,
        maxVolume: 30,
        initialVolume: 24,
        finalVolume: 24,
        inflow: 15,
        minRelease: 25,
        level: { atZero: 297, perHm3: 0.2 },
        tailwater: 262,
        plant: plant(400),
      },
    ],
  };
}

function twoTurbines(): HydroScenario {
  const efficiency = (...points: [number, number][]) => points.map(([flow, percent]) => ({ flow, percent }));
  return {
    planner: "hydro",
    name: "A station with two turbines over two days",
    prices: [...SUNNY_DAY, ...SUNNY_DAY.map((price) => Math.round(0.6 * price + 30))],
    reservoirs: [
      {
        name: "Lake",
        minVolume: 1,
        maxVolume: 5,
        initialVolume: 4,
        finalVolume: { min: 3 },
        waterValue: [
          { volume: 0, value: 19000 },
          { volume: 3.5, value: 15000 },
          { volume: 4.5, value: 9000 },
        ],
        inflow: 42,
        level: [
          { volume: 0, level: 612 },
          { volume: 1.5, level: 630 },
          { volume: 3, level: 639 },
          { volume: 5, level: 645 },
        ],
        tailwater: 548,
        headLoss: 0.0003,
        plants: [
          { name: "Small", startCost: 150, efficiency: efficiency([14, 81], [26, 90], [34, 92.5], [42, 90]) },
          { name: "Large", startCost: 320, efficiency: efficiency([30, 83], [52, 91.5], [68, 94], [84, 91]) },
        ],
      },
    ],
  };
}
