import type { HydroScenario } from "./schema.js";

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
        plant: { maxFlow: 320, productivity: 120 },
      },
    ],
  };
}
