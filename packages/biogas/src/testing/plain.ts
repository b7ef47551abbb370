// The plainest model of a site: a binary for every choice in every period, and no shortcut. It is the planner's judge.
import { seriesAt, solvePlainly, total } from "../../../scenario/src/market/testing/plain.js";

/** More than any engine of a random site makes, kW. */
const BIG = 2000;

/** The best objective, or undefined when the scenario is impossible. */
export function bestOf(scenario) {
  return solvePlainly(scenario, writeSite, undefined, 1e-3)?.objective;
}

function writeSite(plain, site) {
  const { variable, binary, sum, times, minus, within, atMost, equal } = plain;
  const { prices, supply, heat, premium } = site;
  const hours = (site.stepMinutes ?? 60) / 60;
  const [money, paid, flares, levels, mwh] = [[], [], [], [], hours / 1000];
  const engines = site.units.map((unit) => writeEngine(plain, site, unit, money));
  const machines = (period) => engines.map((engine) => engine[period]);
  const use = (kind, period, names) =>
    machines(period).map(({ name, on, power }, index) => {
      const { idle = 0, perKwh = 0 } = site.units[index][kind] ?? {};
      return names?.includes(name) === false ? [] : sum(times(idle, on), times(perKwh, power));
    });
  const net = (period) => minus(sum(...machines(period).map(({ power }) => power)), seriesAt(site.ownUse, period));

  let warmth = heat?.storage?.initial ?? 0;
  for (const [period, price] of prices.entries()) {
    const [sold, bought, sells] = [variable(), variable(), binary()];
    equal(net(period), minus(sold, bought));
    atMost(sold, times(BIG, sells));
    atMost(bought, times(BIG, minus(1, sells)));
    paid.push(variable(0, premium && !(price < premium.minPrice) ? Infinity : 0));
    atMost(paid[period], sold);
    money.push(times(mwh * price, net(period)), times(-mwh * (site.importSurcharge ?? 0), bought));
    money.push(times(mwh * seriesAt(premium?.amount, period), paid[period]));

    const boiler = variable(0, heat?.boiler ? heat.boiler.max : 0);
    if (heat) {
      const [after, demand] = [variable(0, heat.storage?.capacity ?? 0), seriesAt(heat.demand, period)];
      const surplus = minus(sum(...use("heat", period), boiler), sum(demand, variable(0, heat.maxDump)));
      equal(after, sum(times((1 - (heat.storage?.lossPerHour ?? 0) / 100) ** hours, warmth), times(hours, surplus)));
      money.push(mwh * demand * seriesAt(heat.price, period), times(-mwh * (heat.boiler?.cost ?? 0), boiler));
      warmth = after;
    }
    const burnt = times(hours, sum(...use("gas", period), times(heat?.boiler?.gas ?? 0, boiler)));
    money.push(times(-seriesAt(site.gasPrice, period), burnt));
    for (const { on, units, perHour } of site.limits ?? [])
      within(sum(...use(on, period, units)), seriesAt(perHour?.min, period), seriesAt(perHour?.max, period, Infinity));
    if (!supply) continue;
    flares.push(variable(0, hours * (supply.flare?.max ?? Infinity)));
    levels.push(variable(supply.storage?.min, supply.storage?.capacity ?? 0));
    const before = levels[period - 1] ?? supply.storage?.initial ?? 0;
    equal(sum(levels[period], burnt, flares[period]), sum(before, hours * seriesAt(supply.production, period)));
    money.push(times(-(supply.flare?.cost ?? 0), flares[period]));
  }
  within(warmth, heat?.storage?.final);
  within(levels.at(-1) ?? 0, supply?.storage?.final);
  within(times(mwh, sum(...paid)), 0, premium?.maxEnergy);
  for (const { on, units, total: limit } of site.limits ?? [])
    within(times(hours, sum(...prices.flatMap((_, period) => use(on, period, units)))), limit?.min, limit?.max);

  const each = (field) => (period) => machines(period).map((machine) => machine[field]);
  return {
    machines,
    net,
    profit: sum(...money),
    quantities: {
      on: each("on"),
      power: each("power"),
      gas: (period) => use("gas", period).map((rate) => times(hours, rate)),
      flare: (period) => [flares[period]],
      storage: (period) => [levels[period]],
    },
    shared: (period) => [...each("on")(period), ...each("power")(period)],
    range: (period) => [-seriesAt(site.ownUse, period), total(each("most")(period))],
    onReserves(period, towards) {
      const gas = (way) =>
        sum(
          ...site.units.map(({ gas }, unit) => towards(way, unit, ({ backedHours = 0 }) => gas.perKwh * backedHours)),
        );
      within(
        sum(net(period), ...site.units.map((_, unit) => towards("up", unit))),
        -Infinity,
        seriesAt(site.exportLimit, period, Infinity),
      );
      if (!supply?.storage) return;
      within(minus(levels[period], gas("up")), supply.storage.min ?? 0);
      within(sum(levels[period], gas("down")), 0, supply.storage.capacity);
    },
  };
}

function writeEngine({ variable, binary, sum, times, minus, within, atMost }, site, unit, money) {
  const hours = (site.stepMinutes ?? 60) / 60;
  const {
    name,
    minPower: least = 0,
    minUpHours = 0,
    minDownHours = 0,
    initial = { on: false, hours: Infinity },
  } = unit;
  const states = site.prices.map((_, period) => ({
    name,
    on: binary(),
    power: variable(),
    least,
    most: seriesAt(unit.maxPower, period),
  }));
  const starts = states.map(({ on, power, most }, period) => {
    const [before, start] = [states[period - 1] ?? { on: Number(initial.on), power: initial.power }, variable()];
    atMost(power, times(most, on));
    atMost(times(least, on), power);
    atMost(minus(on, before.on), start);
    if (unit.mustRun) within(on, 1);
    if (initial.hours + period * hours < (initial.on ? minUpHours : minDownHours)) within(on, +initial.on, +initial.on);
    for (const [later, state] of states.slice(period).entries()) {
      if (later * hours < minUpHours) atMost(minus(on, before.on), state.on);
      if (later * hours < minDownHours) atMost(minus(before.on, on), minus(1, state.on));
    }
    if (unit.maxRamp !== undefined && before.power !== undefined)
      for (const sign of [1, -1])
        atMost(
          times(sign, minus(power, before.power)),
          sum(unit.maxRamp * hours, times(BIG, minus(2, sum(on, before.on)))),
        );
    money.push(times(-(unit.startCost ?? 0), start), times(-hours * (unit.runningCost ?? 0), on));
    return start;
  });
  within(sum(...starts), 0, unit.maxStarts);
  return states;
}
