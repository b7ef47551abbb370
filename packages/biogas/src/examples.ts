import type { BiogasScenario } from "./schema.js";

export function examples(): BiogasScenario[] {
  return [textbookDay(), landfillDays()];
}

export function starter(): BiogasScenario {
  return {
    planner: "biogas",
    name: "A farm digester over half a day",
    prices: [48, 41, 39, 52, 87, 118, 104, 76, 58, 66, 112, 131],
    stepMinutes: 60,
    ownUse: 30,
    units: [
      {
        name: "Engine",
        minPower: 250,
        maxPower: 500,
        gas: { idle: 18, perKwh: 0.44 },
        emissions: { idle: 20, perKwh: 0.2 },
        startCost: 8,
        minUpHours: 2,
      },
    ],
    limits: [{ name: "Permit", on: "emissions", total: { max: 900 } }],
    supply: { production: 125, storage: { capacity: 900, initial: 450, final: 450 } },
  };
}

function textbookDay(): BiogasScenario {
  return {
    planner: "biogas",
    name: "The textbook's engine over a day",
    prices: [...Array<number>(11).fill(80), 105, 105, 122, 122, 122, 105, 122, 122, 105, 105, 105, 105, 105],
    ownUse: [21, 20, 20, 19, 19, 18, 17, 17, 17, 18, 18, 19, 20, 21, 23, 24, 24, 25, 25, 24, 24, 23, 22, 21],
    units: [
      {
        name: "Engine",
        maxPower: 800,
        mustRun: true,
        gas: { idle: 10, perKwh: 0.35 },
        emissions: { idle: 45, perKwh: 0.2 },
      },
    ],
    limits: [
      { name: "Gas available", on: "gas", perHour: { min: 60, max: 300 }, total: { max: 4000 } },
      { name: "Emission cap", on: "emissions", total: { max: 3500 } },
    ],
  };
}

function landfillDays(): BiogasScenario {
  const friday = [
    74, 68, 64, 63, 66, 79, 108, 131, 117, 84, 52, 31, 19, 14, 18, 33, 61, 98, 142, 168, 151, 119, 97, 83,
  ];
  const saturday = [71, 65, 60, 57, 56, 59, 66, 69, 51, 24, 3, -6, -14, -17, -9, 2, 29, 72, 113, 134, 126, 104, 88, 76];
  const tonnes = [41, 44, 48, 52, 55, 57, 54, 50, 47, 43, 38, 34];
  return {
    planner: "biogas",
    name: "Two engines on a landfill, over two sunny days",
    prices: [...friday, ...saturday],
    ownUse: 45,
    importSurcharge: 70,
    exportLimit: 1200,
    units: [
      {
        name: "New engine",
        minPower: 400,
        maxPower: 800,
        gas: { idle: 28, perKwh: 0.45 },
        emissions: { idle: 40, perKwh: 0.9 },
        startCost: 14,
        runningCost: 6,
        minUpHours: 3,
        minDownHours: 2,
        initial: { on: true, hours: 6 },
      },
      {
        name: "Old engine",
        minPower: 250,
        maxPower: 500,
        gas: { idle: 26, perKwh: 0.52 },
        emissions: { idle: 55, perKwh: 1.6 },
        startCost: 11,
        runningCost: 5,
        minUpHours: 2,
        maxStarts: 3,
      },
    ],
    limits: [{ name: "NOx permit", on: "emissions", total: { max: 32000 } }],
    supply: {
      landfill: {
        waste: tonnes.map((thousands, age) => ({ year: 2013 + age, tonnes: 1000 * thousands })),
        k: 0.04,
        l0: 100,
        year: 2026,
        collection: 75,
      },
      storage: { capacity: 2600, initial: 1000, final: 1000 },
      flare: { max: 400, cost: 0.01 },
    },
  };
}
