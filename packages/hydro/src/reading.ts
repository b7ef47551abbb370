// A plan from the model's values. Only flows and volumes are read; power and money follow from the scenario's own
// formulas, so the profit is always the true one of these flows.
import {
  type Amount,
  amountsOfTrades,
  at,
  byPeriod,
  type Flow,
  moneyOfTrades,
  readTrades,
  type Solved,
  sum,
  supplyValue,
  tidy,
  totalOf,
  tradedIn,
} from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import { dragOf, flowsOfPlant, headAt, powerAt } from "./output.js";
import { type Dam, pastArrivals, type River, riverOf, type Turbine, worthOf } from "./river.js";
import type { HydroScenario } from "./schema.js";
import { spillsOf } from "./spills.js";
import type { HydroPlan, ReservoirPlan } from "./types.js";

/** A flow of less than a litre in a period, in hm³, is a solver's rounding. */
const TRICKLE = 1e-9;

export function readPlan(layout: Layout, values: Float64Array): HydroPlan {
  const { river } = layout;
  const schedules = layout.dams.map((part) => scheduleOf(layout, part, values));
  const reservoirs = schedules.map(({ plan }) => plan);
  const total = (kind: "sales" | "pumpingCost" | "startCost") => tidy(sum(schedules.map((each) => each[kind])));
  const worth = (volumes: number[]) => tidy(sum(river.dams.map((dam) => worthOf(dam, volumes[dam.index]))));
  const [atStart, atEnd] = waterHeld(river, reservoirs);
  const net = (period: number) => sum(reservoirs.map(({ power, pumpPower }) => power[period] - pumpPower[period]));
  const trades = readTrades(river.scenario, layout.trades, values, net);
  const money = {
    ...trades,
    sales: total("sales"),
    pumpingCost: total("pumpingCost"),
    startCost: total("startCost"),
    waterLeft: worth(atEnd),
  };
  return {
    reservoirs,
    profit: tidy(sum(Object.values(moneyByKind(money)))),
    ...money,
    waterAtStart: worth(atStart),
    spills: river.dams.flatMap((dam) => spillsOf(river, dam, reservoirs)),
    prices: "none",
  };
}

function scheduleOf({ river, dams }: Layout, part: Layout["dams"][number], values: Float64Array) {
  const { dam, turbines } = part;
  const { hours, volumePerFlow } = river;
  const below = dams[dam.below ?? dam.index];
  const clean = (water: number) => (water < TRICKLE ? 0 : water);
  const lifted = byPeriod(river, (period) => (dam.pump ? values[part.pumped[period]] : 0));
  const flows = turbines.map(({ curves }) =>
    curves.map(({ x, on }, period) => {
      // Where the model has no binary to keep the pump and the turbine apart, taking the same off both is free.
      const flow = on !== undefined && values[on] < 0.5 ? 0 : totalOf(x, values);
      const both = Math.min(flow, lifted[period]);
      lifted[period] -= both;
      return clean(flow - both);
    }),
  );
  const together = (lists: number[][]) =>
    lists.length === 1 ? lists[0] : byPeriod(river, (period) => sum(lists.map((list) => list[period])));
  const heads = byPeriod(river, (period) =>
    headAt(river, dam, period, values[part.volumes[period]], values[below.volumes[period]]),
  );
  const [turbined, drag] = [together(flows), dragOf(river, dam)];
  const powers = turbines.map(({ turbine }, plant) =>
    flows[plant].map((flow, period) => powerAt(river, turbine, flow, heads[period], drag * turbined[period] ** 2)),
  );
  const sales = together(
    turbines.map(({ turbine }, plant) => powers[plant].map((mw, period) => mw * hours * at(turbine.prices, period))),
  );
  const pumpPower = lifted.map((flow) => (clean(flow) * (dam.pump?.consumption ?? 0)) / hours);
  const pumping = pumpPower.map((mw, period) => mw * hours * at(dam.prices, period));
  const starts = turbines.map(({ turbine }, plant) => startsOf(turbine, flows[plant]).length);
  const inFlowUnit = (water: number) => tidy(clean(water) / volumePerFlow);
  const plan: ReservoirPlan = {
    name: dam.name,
    volume: part.volumes.map((volume) => tidy(values[volume])),
    turbine: turbined.map(inFlowUnit),
    spill: part.spills.map((spill) => inFlowUnit(values[spill])),
    pump: lifted.map(inFlowUnit),
    power: together(powers).map(tidy),
    pumpPower: pumpPower.map(tidy),
    revenue: sales.map((money, period) => tidy(money - pumping[period])),
    waterValue: [],
    ...(heads[0] !== undefined && { head: heads.map((head = 0) => tidy(head)) }),
    starts: sum(starts),
    ...(dam.plants && {
      plants: dam.plants.map(({ name }, plant) => ({
        name,
        turbine: flows[plant].map(inFlowUnit),
        power: powers[plant].map(tidy),
        starts: starts[plant],
      })),
    }),
  };
  const startCost = sum(turbines.map(({ turbine }, plant) => starts[plant] * (turbine.startCost ?? 0)));
  return { plan, sales: sum(sales), pumpingCost: sum(pumping), startCost };
}

/** The periods in which a plant starts. */
function startsOf({ initialFlow = 0 }: Turbine, flows: readonly number[]): number[] {
  const starts: number[] = [];
  for (let period = 0; period < flows.length; period++)
    if (flows[period] > 0 && (period > 0 ? flows[period - 1] : initialFlow) === 0) starts.push(period);
  return starts;
}

/** The water in each reservoir or on its way there, at the start and at the end. */
function waterHeld(river: River, plans: readonly ReservoirPlan[]): [number[], number[]] {
  const { periods, volumePerFlow, dams } = river;
  const [atStart, atEnd] = [
    dams.map(({ initialVolume }) => initialVolume),
    plans.map(({ volume }) => volume[periods - 1]),
  ];
  for (const { to, period, volume } of pastArrivals(river)) {
    atStart[to] += volume;
    if (period >= periods) atEnd[to] += volume;
  }
  const travel = ({ legs }: Dam, to: number | undefined, flows: readonly number[]) => {
    for (const { lag, share } of legs)
      if (to !== undefined && lag > 0) atEnd[to] += share * sum(flows.slice(-lag)) * volumePerFlow;
  };
  for (const dam of dams) {
    travel(dam, dam.below, plans[dam.index].turbine);
    travel(dam, dam.spillsTo, plans[dam.index].spill);
  }
  return [atStart, atEnd];
}

/** Each part of the profit, with its sign. */
export function moneyByKind(
  plan: Pick<HydroPlan, "sales" | "pumpingCost" | "startCost" | "waterLeft" | "reserves" | "imbalance">,
) {
  const { reserves, imbalance } = moneyOfTrades(plan);
  return {
    Sales: plan.sales,
    ...(reserves !== undefined && { Reserves: reserves }),
    Pumping: 0 - plan.pumpingCost,
    Starts: 0 - plan.startCost,
    ...(imbalance !== undefined && { Imbalance: 0 - imbalance }),
    "Water left": plan.waterLeft,
  };
}

/** What a rolling plan's report sums by month. The water left belongs to no period, so it is not among them. */
export function flowsOf(plan: HydroPlan, scenario: HydroScenario): Flow[] {
  const river = riverOf(scenario);
  const total = (list: "revenue" | "power" | "spill", unit = 1) =>
    byPeriod(river, (period) => unit * sum(plan.reservoirs.map((reservoir) => reservoir[list][period])));
  const earnings = total("revenue").map((money, period) => money + tradedIn(plan, period));
  for (const { index, turbines } of river.dams)
    for (const [place, turbine] of turbines.entries())
      for (const period of startsOf(turbine, flowsOfPlant(plan.reservoirs[index], place)))
        earnings[period] -= turbine.startCost ?? 0;
  return [
    { label: "Profit before the water left", values: earnings },
    { label: "Energy", unit: "MWh", values: total("power", river.hours) },
    { label: "Spill", unit: "hm³", values: total("spill", river.volumePerFlow) },
  ];
}

export function* amountsOf(whole: HydroPlan): Iterable<Amount> {
  yield* amountsOfTrades(whole, "MW");
  for (const plan of whole.reservoirs) {
    for (const { name, turbine } of plan.plants ?? [])
      yield { of: "flow", where: { reservoir: plan.name, plant: name }, value: turbine };
    const where = { reservoir: plan.name };
    for (const of of ["turbine", "spill", "pump"] as const) yield { of, where, value: plan[of] };
    yield { of: "volume", where, value: plan.volume, unit: "hm³", derived: true };
    yield { of: "power", where, value: plan.power, unit: "MW", derived: true };
  }
}

/** Adds the water values, and the gain over the plan that takes each head to stay as it starts. */
export function annotate(plan: HydroPlan, { layout, solution, marginals }: Solved<Layout>): HydroPlan {
  const reservoirs = plan.reservoirs.map((reservoir, index) => ({
    ...reservoir,
    waterValue: marginals ? layout.dams[index].balances.map((row) => supplyValue(marginals, solution, row)) : [],
  }));
  const { river } = layout;
  const isUnwanted = river.dams.some(({ values }) => values.some(({ value }) => value < 0));
  const profit = layout.constantHead && readPlan(layout, layout.constantHead).profit;
  return {
    ...plan,
    reservoirs,
    // Where water is unwanted, a spill's reason looks at the water value.
    ...(isUnwanted && { spills: river.dams.flatMap((dam) => spillsOf(river, dam, reservoirs)) }),
    prices: marginals ? solution.prices : "none",
    ...(profit !== undefined && { constantHead: { profit, gain: tidy(plan.profit - profit) } }),
  };
}
