// The plainest model of a river: a binary for every choice in every period, and no shortcut. It is the planner's judge.
import { seriesAt, solvePlainly, total } from "../../../scenario/src/market/testing/plain.js";
import { arriving, endOf, plantsOf, powerOf, rangeOf, unitsOf, valuesOf } from "./audit.js";

/** The best flows and their objective, or undefined when the scenario is impossible. `head` is taken as given. */
export function solveNaively(scenario, solver, { head = 0 } = {}) {
  const best = solvePlainly(scenario, (plain, future) => writeRiver(plain, future, head), solver);
  if (!best) return undefined;
  const read = (flows) => flows.map(best.read).map((flow) => (flow < 1e-7 ? 0 : flow));
  const reservoirs = best.parts[0].dams.map(({ plants, turbine, spill, pump }) => ({
    plants: plants.map((periods) => ({ turbine: read(periods.map(({ flow }) => flow)) })),
    turbine: read(turbine),
    spill: read(spill),
    pump: read(pump),
  }));
  return { objective: best.objective, plan: { reservoirs } };
}

function writeRiver(plain, scenario, head) {
  const { variable, sum, times, minus, within, atMost, equal } = plain;
  const { reservoirs, prices } = scenario;
  const { hours, hm3 } = unitsOf(scenario);
  const money = [];
  const list = (min, max, absent) =>
    prices.map((_, period) => variable(seriesAt(min, period), seriesAt(max, period, absent)));
  const dams = reservoirs.map((dam) => {
    const plants = plantsOf(dam).map((plant) => writePlant(plain, scenario, dam, plant, head, money));
    const turbine = prices.map((_, period) => sum(...plants.map((plant) => plant[period].flow)));
    const [volume, spill, pump] = [
      list(dam.minVolume, dam.maxVolume),
      list(0, dam.maxSpill, Infinity),
      list(0, dam.pump?.maxFlow),
    ];
    return {
      ...dam,
      plants,
      turbine,
      volume,
      spill,
      pump,
      pumpMw: (hm3 * (dam.pump?.consumption ?? 0)) / hours,
      fields: dam,
    };
  });
  const arrivals = (name, period) =>
    dams.flatMap((above) =>
      [
        [above.downstream, above.pastReleases ?? [], above.turbine],
        [above.spillTo ?? above.downstream, above.pastSpills ?? [], above.spill],
      ].flatMap(([to, past, flows]) =>
        [...past, ...flows].flatMap((flow, place) =>
          to === name ? times(hm3 * arriving(scenario, above, period - place + past.length), flow) : [],
        ),
      ),
    );

  for (const { name, fields: dam, plants, turbine, volume, spill, pump, pumpMw } of dams) {
    for (const period of prices.keys()) {
      const lifted = sum(...dams.filter(({ downstream }) => downstream === name).map((above) => above.pump[period]));
      const net = minus(sum(seriesAt(dam.inflow, period), pump[period]), sum(turbine[period], spill[period], lifted));
      equal(volume[period], sum(volume[period - 1] ?? dam.initialVolume, times(hm3, net), arrivals(name, period)));
      within(sum(turbine[period], spill[period]), seriesAt(dam.minRelease, period));
      for (const plant of plants)
        atMost(pump[period], times(seriesAt(dam.pump?.maxFlow, period), minus(1, plant[period].on)));
      money.push(times(-hours * pumpMw * seriesAt(dam.plant?.prices ?? prices, period), pump[period]));
    }
    within(volume.at(-1), endOf(dam).min, endOf(dam).max);
    const late = sum(...[0, 1, 2, 3, 4].map((after) => arrivals(name, prices.length + after)));
    const pieces = valuesOf(dam).map(({ length, value }) => [value, variable(0, length)]);
    equal(sum(volume.at(-1), late), sum(...pieces.map(([, piece]) => piece)));
    money.push(...pieces.map(([value, piece]) => times(value, piece)));
  }

  const machines = (period) => dams.flatMap(({ name, plants }) => plants.map((plant) => ({ name, ...plant[period] })));
  const each = (list) => (period) => dams.map((dam) => dam[list][period]);
  const power = (period) => machines(period).map((machine) => machine.power);
  return {
    dams,
    machines,
    profit: sum(...money),
    quantities: { turbine: each("turbine"), spill: each("spill"), pump: each("pump"), volume: each("volume"), power },
    shared: (period) => [...machines(period).map(({ flow }) => flow), ...each("pump")(period)],
    net: (period) => sum(...power(period), ...dams.map(({ pump, pumpMw }) => times(-pumpMw, pump[period]))),
    range: (period) => [
      -total(dams.map(({ fields, pumpMw }) => pumpMw * seriesAt(fields.pump?.maxFlow, period))),
      total(machines(period).map(({ most }) => most)),
    ],
  };
}

function writePlant(plain, scenario, dam, plant, head, money) {
  const { variable, binary, sum, times, minus, within, atMost, equal } = plain;
  const { hours } = unitsOf(scenario);
  const ramp = (plant.maxRamp ?? Infinity) * hours;
  let before = { on: plant.initialFlow ? 1 : 0, flow: plant.initialFlow };
  return scenario.prices.map((price, period) => {
    const [least, most] = rangeOf(plant, period);
    const mw = (flow) => powerOf(scenario, dam, plant, flow, head);
    const knots = [0, ...((plant.curve ?? plant.efficiency)?.map(({ flow }) => flow) ?? [most])];
    const [on, start, chosen] = [binary(), variable(), knots.slice(1).map(() => binary())];
    const weights = chosen.flatMap((choice, segment) => {
      const ends = knots.slice(segment, segment + 2).map((knot) => [knot, variable()]);
      equal(choice, sum(ends[0][1], ends[1][1]));
      return ends;
    });
    equal(sum(...chosen), 1);
    const [flow, power] = [(knot) => knot, mw].map((of) =>
      sum(...weights.map(([knot, weight]) => times(of(knot), weight))),
    );
    atMost(flow, times(most, on));
    atMost(times(least, on), flow);
    atMost(minus(on, before.on), start);
    if (before.flow !== undefined) within(minus(flow, before.flow), -ramp, ramp);
    money.push(times(hours * seriesAt(plant.prices, period, price), power), times(-(plant.startCost ?? 0), start));
    before = { on, flow };
    return { on, flow, power, least: mw(least), most: mw(most) };
  });
}
