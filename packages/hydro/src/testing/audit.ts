// The physics of a river, step by step, from the scenario's documentation. It shares no code with the planner.
import { auditTrades, seriesAt, total } from "../../../scenario/src/market/testing/plain.js";

export function unitsOf({ stepMinutes = 60, flowUnit }) {
  return { hours: stepMinutes / 60, hm3: flowUnit === "hm3/h" ? stepMinutes / 60 : (stepMinutes * 60) / 1e6 };
}

/** The share of a period's release that arrives `later` periods on: how far the two spans of time overlap. */
export function arriving({ stepMinutes = 60 }, { delayMinutes = 0 }, later) {
  return Math.max(0, 1 - Math.abs(later - delayMinutes / stepMinutes));
}

export const plantsOf = ({ plant, plants }) => plants ?? (plant ? [plant] : []);
export const endOf = ({ finalVolume: end = {} }) => (typeof end === "number" ? { min: end, max: end } : end);

export function valuesOf({ waterValue = 0 }) {
  const rows = Array.isArray(waterValue) ? waterValue : [{ volume: 0, value: waterValue }];
  return rows.map((row, place) => ({ ...row, length: (rows[place + 1]?.volume ?? Infinity) - row.volume }));
}

export function rangeOf({ curve, efficiency, minFlow = 0, maxFlow }, period) {
  return [efficiency?.[0].flow ?? minFlow, (curve ?? efficiency)?.at(-1).flow ?? seriesAt(maxFlow, period)];
}

function between(points, x, from, to) {
  const above = Math.min(Math.max(1, points.findLastIndex((point) => point[from] <= x) + 1), points.length - 1);
  const [left, right] = [points[above - 1], points[above]];
  return left ? left[to] + ((right[to] - left[to]) * (x - left[from])) / (right[from] - left[from]) : right[to];
}

export function powerOf(scenario, { headLoss = 0 }, plant, flow, head, allFlow = flow) {
  const { hours, hm3 } = unitsOf(scenario);
  const perSecond = (hm3 * 1e6) / (hours * 3600);
  if (plant.curve) return between([{ flow: 0, power: 0 }, ...plant.curve], flow, "flow", "power");
  if (!plant.efficiency)
    return (flow * hm3 * ((plant.productivity ?? 0) + (plant.productivityPerMetre ?? 0) * head)) / hours;
  const percent = between(plant.efficiency, flow, "flow", "percent");
  return 0.00981 * (percent / 100) * flow * perSecond * (head - headLoss * (allFlow * perSecond) ** 2);
}

/** Replays the flows. Returns their profit, and each rule that they break or figure of the plan that is not true. */
export function audit(scenario, whole) {
  const { reservoirs, prices } = scenario;
  const plans = whole.reservoirs;
  const { hours, hm3 } = unitsOf(scenario);
  const placeOf = (name) => reservoirs.findIndex((dam) => dam.name === name);
  const arrivals = reservoirs.map(() => new Array(prices.length + 1).fill(0));
  for (const [index, dam] of reservoirs.entries())
    for (const [to, past = [], flows] of [
      [placeOf(dam.downstream), dam.pastReleases, plans[index].turbine],
      [placeOf(dam.spillTo ?? dam.downstream), dam.pastSpills, plans[index].spill],
    ])
      for (const [place, flow] of to < 0 ? [] : [...past, ...flows].entries())
        for (let later = 0; later <= Math.ceil((dam.delayMinutes ?? 0) / (60 * hours)); later++) {
          const period = Math.min(place - past.length + later, prices.length);
          if (period >= 0) arrivals[to][period] += flow * arriving(scenario, dam, later);
        }

  const faults = [];
  const check = (what, value, least, most, slack = 1e-6 / hm3) => {
    if (!(value >= least - slack && value <= most + slack))
      faults.push(`${what} is ${value}, outside ${least} to ${most}`);
  };
  const volumes = reservoirs.map(({ initialVolume }) => initialVolume);
  const levelOf = (index) => {
    const { level = { atZero: 0, perHm3: 0 } } = reservoirs[index] ?? {};
    if (Array.isArray(level)) return between(level, volumes[index], "volume", "level");
    return level.atZero + level.perHm3 * (volumes[index] ?? 0);
  };
  const [rooms, net] = [prices.map(() => []), prices.map(() => 0)];
  let profit = 0;
  for (const period of prices.keys()) {
    for (const [index, dam] of reservoirs.entries()) {
      const { turbine, spill, pump } = plans[index];
      volumes[index] +=
        hm3 * (seriesAt(dam.inflow, period) + arrivals[index][period] + pump[period] - turbine[period] - spill[period]);
      if (dam.pump) volumes[placeOf(dam.downstream)] -= hm3 * pump[period];
    }
    for (const [index, dam] of reservoirs.entries()) {
      const plan = plans[index];
      const [turbined, spill, pump] = [plan.turbine[period], plan.spill[period], plan.pump[period]];
      const within = (what, ...rest) => check(`${dam.name} ${what} in period ${period + 1}`, ...rest);
      const reported = (what, figure, truth) =>
        within(`reported ${what}`, figure ?? truth, truth, truth, 1e-5 * (1 + Math.abs(truth)));
      within("volume", volumes[index], seriesAt(dam.minVolume, period), seriesAt(dam.maxVolume, period), 1e-5);
      within("spill", spill, 0, seriesAt(dam.maxSpill, period, Infinity));
      within("release", turbined + spill, seriesAt(dam.minRelease, period), Infinity);
      within("pump", pump, 0, turbined > 0 ? 0 : seriesAt(dam.pump?.maxFlow, period));
      if (period === prices.length - 1)
        within("end", volumes[index], endOf(dam).min ?? 0, endOf(dam).max ?? Infinity, 1e-5);

      const head = levelOf(index) - seriesAt(dam.tailwater, period, levelOf(placeOf(dam.downstream)));
      const used = (pump * hm3 * (dam.pump?.consumption ?? 0)) / hours;
      const sums = { flow: 0, power: 0, revenue: -used * hours * seriesAt(dam.plant?.prices ?? prices, period) };
      const room = { name: dam.name, up: 0, down: 0 };
      for (const [place, plant] of plantsOf(dam).entries()) {
        const own = plan.plants?.[place] ?? plan;
        const [flow, before] = [own.turbine[period], period > 0 ? own.turbine[period - 1] : plant.initialFlow];
        const [least, most] = rangeOf(plant, period);
        const mw = (at) => powerOf(scenario, dam, plant, at, head, turbined);
        within("turbine", flow, flow > 0 ? least : 0, most);
        within("ramp", Math.abs(flow - (before ?? flow)), 0, (plant.maxRamp ?? Infinity) * hours);
        reported("power of a plant", own.power?.[period], mw(flow));
        sums.flow += flow;
        sums.power += mw(flow);
        sums.revenue += mw(flow) * hours * seriesAt(plant.prices ?? prices, period);
        if (flow > 0 && !before) profit -= plant.startCost ?? 0;
        if (pump > 0 || (flow === 0 && least > 0)) continue;
        [room.up, room.down] = [room.up + mw(most) - mw(flow), room.down + mw(flow) - mw(least)];
      }
      reported("turbine", turbined, sums.flow);
      reported("volume", plan.volume?.[period], volumes[index]);
      for (const list of ["power", "revenue"]) reported(list, plan[list]?.[period], sums[list]);
      rooms[period].push(room);
      net[period] += sums.power - used;
      profit += sums.revenue;
    }
  }
  for (const [index, dam] of reservoirs.entries()) {
    const left = volumes[index] + hm3 * arrivals[index][prices.length];
    profit += total(
      valuesOf(dam).map(({ volume, value, length }) => value * Math.max(0, Math.min(length, left - volume))),
    );
  }
  const market = { machines: (period) => rooms[period], net: (period) => net[period] };
  profit += auditTrades(scenario, whole, market, (...rest) => check(...rest, 1e-4));
  return { profit, faults };
}
