// The physics of a river, step by step, from the scenario's documentation. It shares no code with the planner.

import type { HydroScenario, Plant, Reservoir } from "../schema.js";
import type { ReservoirPlan } from "../types.js";

type Flows = Pick<ReservoirPlan, "turbine" | "spill" | "pump"> & Partial<ReservoirPlan>;

export function seriesAt(series: number | readonly number[] | undefined, period: number, absent = 0): number {
  return typeof series === "number" ? series : (series?.[period] ?? absent);
}

export function unitsOf({ stepMinutes = 60, flowUnit }: HydroScenario) {
  return { hours: stepMinutes / 60, hm3: flowUnit === "hm3/h" ? stepMinutes / 60 : (stepMinutes * 60) / 1e6 };
}

/** The share of a period's release that arrives `later` periods on: how far the two spans of time overlap. */
export function arriving({ stepMinutes = 60 }: HydroScenario, { delayMinutes = 0 }: Reservoir, later: number): number {
  return Math.max(0, 1 - Math.abs(later - delayMinutes / stepMinutes));
}

function curvePower(curve: NonNullable<Plant["curve"]>, flow: number): number {
  const points = [{ flow: 0, power: 0 }, ...curve];
  const above = Math.min(points.findLastIndex((point) => point.flow <= flow) + 1, curve.length);
  const [from, to] = [points[above - 1], points[above]];
  return from.power + ((to.power - from.power) * (flow - from.flow)) / (to.flow - from.flow);
}

/** Replays the flows. Returns their profit, and each rule that they break or figure of the plan that is not true. */
export function audit(scenario: HydroScenario, plans: readonly Flows[]) {
  const { reservoirs, prices } = scenario;
  const { hours, hm3 } = unitsOf(scenario);
  const belowOf = ({ downstream }: Reservoir) => reservoirs.findIndex(({ name }) => name === downstream);
  const arrivals = reservoirs.map(() => new Array(prices.length + 1).fill(0));
  for (const [index, dam] of reservoirs.entries()) {
    const past = dam.pastReleases ?? [];
    const releases = [...past, ...plans[index].turbine.map((flow, period) => flow + plans[index].spill[period])];
    const longest = Math.ceil((dam.delayMinutes ?? 0) / (60 * hours));
    for (const [place, flow] of belowOf(dam) < 0 ? [] : releases.entries()) {
      for (let later = 0; later <= longest; later++) {
        const period = Math.min(place - past.length + later, prices.length);
        if (period >= 0) arrivals[belowOf(dam)][period] += flow * arriving(scenario, dam, later);
      }
    }
  }

  const faults: string[] = [];
  const volumes = reservoirs.map(({ initialVolume }) => initialVolume);
  const levelOf = (index: number) =>
    (reservoirs[index]?.level?.atZero ?? 0) + (reservoirs[index]?.level?.perHm3 ?? 0) * volumes[index];
  let profit = 0;
  for (const period of prices.keys()) {
    for (const [index, dam] of reservoirs.entries()) {
      const { turbine, spill, pump } = plans[index];
      volumes[index] +=
        hm3 * (seriesAt(dam.inflow, period) + arrivals[index][period] + pump[period] - turbine[period] - spill[period]);
      if (dam.pump) volumes[belowOf(dam)] -= hm3 * pump[period];
    }
    for (const [index, dam] of reservoirs.entries()) {
      const plan = plans[index];
      const [flow, spill, pump] = [plan.turbine[period], plan.spill[period], plan.pump[period]];
      const within = (what: string, value: number, least: number, most: number, slack = 1e-6 / hm3) => {
        if (!(value >= least - slack && value <= most + slack))
          faults.push(`${dam.name} ${what} is ${value} in period ${period + 1}, outside ${least} to ${most}`);
      };
      const { plant = {} } = dam;
      const before = period > 0 ? plan.turbine[period - 1] : plant.initialFlow;
      within("volume", volumes[index], seriesAt(dam.minVolume, period), seriesAt(dam.maxVolume, period), 1e-5);
      within(
        "turbine",
        flow,
        flow > 0 ? (plant.minFlow ?? 0) : 0,
        plant.curve?.at(-1)?.flow ?? seriesAt(plant.maxFlow, period),
      );
      within("spill", spill, 0, seriesAt(dam.maxSpill, period, Infinity));
      within("release", flow + spill, seriesAt(dam.minRelease, period), Infinity);
      within("pump", pump, 0, flow > 0 ? 0 : seriesAt(dam.pump?.maxFlow, period));
      within("ramp", Math.abs(flow - (before ?? flow)), 0, (plant.maxRamp ?? Infinity) * hours);
      if (period === prices.length - 1)
        within("end", volumes[index], dam.finalVolume ?? 0, dam.finalVolume ?? Infinity, 1e-5);

      const head = plant.productivityPerMetre ? levelOf(index) - (dam.tailwater ?? levelOf(belowOf(dam))) : 0;
      const productivity = (plant.productivity ?? 0) + (plant.productivityPerMetre ?? 0) * head;
      const power = plant.curve ? curvePower(plant.curve, flow) : (flow * hm3 * productivity) / hours;
      const revenue =
        seriesAt(plant.prices ?? prices, period) * (power * hours - pump * hm3 * (dam.pump?.consumption ?? 0));
      profit += revenue - (flow > 0 && !before ? (plant.startCost ?? 0) : 0);
      for (const [list, truth] of [
        ["volume", volumes[index]],
        ["power", power],
        ["revenue", revenue],
      ] as const)
        within(`reported ${list}`, plan[list]?.[period] ?? truth, truth, truth, 1e-5 * (1 + Math.abs(truth)));
    }
  }
  for (const [index, { waterValue = 0 }] of reservoirs.entries())
    profit += waterValue * (volumes[index] + hm3 * arrivals[index][prices.length]);
  return { profit, faults };
}
