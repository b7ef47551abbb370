import type { BiogasScenario } from "./schema.js";

export function examples(): BiogasScenario[] {
  return [textbookDay(), landfillDays(), chpFarm()];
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
        heat: { idle: 40, perKwh: 1 },
        startCost: 8,
        minUpHours: 2,
      },
    ],
    limits: [{ name: "Permit", on: "emissions", total: { max: 900 } }],
    supply: { production: 125, storage: { capacity: 900, initial: 450, final: 450 } },
    heat: { demand: 180, price: 40, storage: { capacity: 2000, initial: 1000, final: 1000 }, boiler: { cost: 95 } },
    premium: { amount: 60, minPrice: 0 },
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

function chpFarm(): BiogasScenario {
  const monday = [
    78, 72, 69, 67, 70, 84, 118, 152, 141, 112, 96, 88, 84, 86, 95, 114, 148, 187, 171, 139, 116, 102, 93, 81,
  ];
  const tuesday = [66, 52, 41, 33, 36, 55, 92, 121, 109, 74, 38, 12, -4, 3, 29, 71, 118, 156, 149, 122, 98, 87, 76, 64];
  const demand = [
    380, 370, 370, 390, 450, 580, 690, 670, 590, 520, 470, 440, 420, 420, 450, 510, 590, 650, 660, 620, 550, 480, 420,
    390,
  ];
  return {
    planner: "biogas",
    name: "A CHP farm that heats a village, over two winter days",
    prices: [...monday, ...tuesday],
    ownUse: 40,
    importSurcharge: 110,
    units: [
      {
        name: "Base engine",
        minPower: 250,
        maxPower: 500,
        gas: { idle: 20, perKwh: 0.48 },
        heat: { idle: 60, perKwh: 1 },
        startCost: 8,
        runningCost: 6,
        minUpHours: 2,
        initial: { on: true, hours: 8 },
      },
      {
        name: "Peak engine",
        minPower: 600,
        maxPower: 1200,
        gas: { idle: 40, perKwh: 0.4 },
        heat: { idle: 110, perKwh: 0.88 },
        startCost: 15,
        runningCost: 11,
        minUpHours: 2,
      },
    ],
    supply: { production: 240, storage: { capacity: 6000, min: 600, initial: 3000, final: 3000 } },
    heat: {
      demand: [...demand, ...demand],
      price: 45,
      storage: { capacity: 6000, initial: 3000, final: 3000, lossPerHour: 0.2 },
      boiler: { max: 700, cost: 110 },
    },
    premium: { amount: 85, minPrice: 0 },
    reserves: [{ name: "Downward reserve", direction: "down", prices: 11, max: 400, blockHours: 4, backedHours: 1 }],
  };
}
