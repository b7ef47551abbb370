// What one horizon hands to the next: the volumes, each plant's flow, and the water that is still on its way.
import { requireWholeBlocks, tidy } from "@kilter/scenario";
import { flowsOfPlant } from "./output.js";
import { riverOf } from "./river.js";
import type { HydroScenario, Plant, Reservoir } from "./schema.js";
import type { HydroPlan } from "./types.js";

export function advance(rest: HydroScenario, plan: HydroPlan, periods: number): HydroScenario {
  const { dams, hours } = riverOf(rest);
  requireWholeBlocks(rest, periods * hours);
  const reservoirs = rest.reservoirs.map((reservoir, index): Reservoir => {
    const { plant, plants, pastReleases = [], pastSpills = [], spillTo, downstream } = reservoir;
    const schedule = plan.reservoirs[index];
    const { turbine, spill, volume } = schedule;
    const running = <Each extends Plant>(each: Each, place = 0) => ({
      ...each,
      initialFlow: flowsOfPlant(schedule, place)[periods - 1],
    });
    const lag = dams[index].legs.at(-1)?.lag ?? 0;
    const latest = (past: number[], flows: readonly number[]) => [...past, ...flows.slice(0, periods)].slice(-lag);
    const released = spillTo ? turbine : turbine.map((flow, period) => tidy(flow + spill[period]));
    return {
      ...reservoir,
      initialVolume: Math.max(0, volume[periods - 1]),
      ...(lag > 0 && downstream && { pastReleases: latest(pastReleases, released) }),
      ...(lag > 0 && spillTo && { pastSpills: latest(pastSpills, spill) }),
      ...(plant && { plant: running(plant) }),
      ...(plants && { plants: plants.map(running) }),
    };
  });
  return { ...rest, reservoirs };
}
