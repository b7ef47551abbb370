// The rules of a biogas site, written from the scenario's fields alone, with nothing of the model.
import { auditTrades, heldIn, total } from "../../../scenario/src/market/testing/plain.js";
import { landfillIn } from "../landfill.js";

const SLACK = 1e-5;
const at = (series, period, absent) => (Array.isArray(series) ? series[period] : (series ?? absent));

/** What is wrong with an engine's on and off, whatever its power. */
export function commitmentFaults(unit, on, hours) {
  const faults = [];
  let [state, since, starts] = [unit.initial?.on ?? false, unit.initial?.hours ?? Infinity, 0];
  for (const [period, now] of on.entries()) {
    if (unit.mustRun && !now) faults.push(`off in ${period}`);
    if (now !== state) {
      if (since < ((state ? unit.minUpHours : unit.minDownHours) ?? 0) - SLACK)
        faults.push(`switches early in ${period}`);
      [state, since, starts] = [now, 0, starts + Number(now)];
    }
    since += hours;
  }
  if (starts > unit.maxStarts) faults.push("starts too often");
  return { faults, starts };
}

/** Runs a plan's states, power and flare. Gives the rules that it breaks and the profit that it makes. */
export function audit(scenario, plan) {
  const hours = (scenario.stepMinutes ?? 60) / 60;
  const faults = [];
  const within = (what, value, min = -Infinity, max = Infinity) => {
    if (!(value >= min - SLACK && value <= max + SLACK)) faults.push(`${what}: ${value} is outside ${min} to ${max}`);
  };
  const rate = (index, kind, period) => {
    const { idle = 0, perKwh = 0 } = scenario.units[index][kind] ?? {};
    return plan.units[index].on[period] ? idle + perKwh * plan.units[index].power[period] : 0;
  };
  let profit = 0;

  for (const [index, unit] of scenario.units.entries()) {
    const { on, power, ...reported } = plan.units[index];
    const commitment = commitmentFaults(unit, on, hours);
    faults.push(...commitment.faults);
    within("starts", reported.starts, commitment.starts, commitment.starts);
    profit -= commitment.starts * (unit.startCost ?? 0) + total(on.map(Number)) * hours * (unit.runningCost ?? 0);
    for (const [period, kw] of power.entries()) {
      within("power", kw, on[period] ? (unit.minPower ?? 0) : 0, on[period] ? at(unit.maxPower, period) : 0);
      if (on[period] && on[period - 1]) within("ramp", Math.abs(kw - power[period - 1]) / hours, 0, unit.maxRamp);
      if (on[period] && period === 0 && unit.initial?.power !== undefined)
        within("first ramp", Math.abs(kw - unit.initial.power) / hours, 0, unit.maxRamp);
      for (const kind of ["gas", "emissions"])
        within(kind, reported[kind][period] - rate(index, kind, period) * hours, 0, 0);
    }
  }

  const all = (kind, period) => total(scenario.units.map((_, index) => rate(index, kind, period)));
  const burnt = (period) => all("gas", period) + (plan.heat?.boiler[period] ?? 0) * (scenario.heat?.boiler?.gas ?? 0);
  const netIn = (period) => total(plan.units.map(({ power }) => power[period])) - at(scenario.ownUse, period, 0);
  const held = (way, period, factor = () => 1) =>
    total(
      scenario.units.map((unit) => heldIn(scenario, plan, way, unit.name, period, (reserve) => factor(unit, reserve))),
    );
  const machines = (period) =>
    scenario.units.map(({ name, minPower = 0, maxPower }, index) => {
      const [on, kw] = [plan.units[index].on[period], plan.units[index].power[period]];
      return { name, up: on ? at(maxPower, period) - kw : 0, down: on ? kw - minPower : 0 };
    });
  profit += auditTrades(scenario, plan, { machines, net: netIn, mw: 1e-3 }, within);

  if (scenario.heat) {
    const { demand, price, storage, boiler, maxDump } = scenario.heat;
    let level = storage?.initial ?? 0;
    for (const [period, kw] of plan.heat.boiler.entries()) {
      const surplus = all("heat", period) + kw - at(demand, period) - plan.heat.dumped[period];
      level = level * (1 - (storage?.lossPerHour ?? 0) / 100) ** hours + hours * surplus;
      within("boiler", kw, 0, boiler ? boiler.max : 0);
      within("dump", plan.heat.dumped[period], 0, maxDump);
      within("heat store", level, 0, storage?.capacity ?? 0);
      if (storage) within("reported heat store", plan.heat.storage[period], level, level);
      profit += (hours * (at(price, period, 0) * at(demand, period) - (boiler?.cost ?? 0) * kw)) / 1000;
    }
    within("final heat store", level, storage?.final);
  }

  if (scenario.premium) {
    const { amount, minPrice, maxEnergy } = scenario.premium;
    for (const [period, kw] of plan.premium.paid.entries()) {
      within("premium", kw, 0, scenario.prices[period] < minPrice ? 0 : Math.max(0, netIn(period)));
      profit += (kw * hours * at(amount, period)) / 1000;
    }
    within("premium's energy", (total(plan.premium.paid) * hours) / 1000, 0, maxEnergy);
  }

  for (const [period, price] of scenario.prices.entries()) {
    const net = netIn(period);
    within("export", net + held("up", period), undefined, at(scenario.exportLimit, period));
    profit -= burnt(period) * hours * at(scenario.gasPrice, period, 0);
    profit += (net * (price + (net < 0 ? (scenario.importSurcharge ?? 0) : 0)) * hours) / 1000;
  }

  for (const { name, on, units, perHour, total: overall } of scenario.limits ?? []) {
    const rates = scenario.prices.map((_, period) =>
      total(scenario.units.map((unit, index) => (!units || units.includes(unit.name) ? rate(index, on, period) : 0))),
    );
    for (const [period, value] of rates.entries())
      within(name, value, at(perHour?.min, period), at(perHour?.max, period));
    within(name, total(rates) * hours, overall?.min, overall?.max);
  }

  if (scenario.supply) {
    const { production, landfill, storage, flare } = scenario.supply;
    let level = storage?.initial ?? 0;
    for (const [period, flared] of plan.supply.flare.entries()) {
      const backing = (way) => held(way, period, ({ gas }, { backedHours = 0 }) => gas.perKwh * backedHours);
      level += (at(production, period, landfill && landfillIn(landfill).gasPerHour) - burnt(period)) * hours - flared;
      within("flare", flared / hours, 0, flare?.max);
      within("store", level, (storage?.min ?? 0) + backing("up"), (storage?.capacity ?? 0) - backing("down"));
      if (storage) within("reported store", plan.supply.storage[period], level, level);
      profit -= flared * (flare?.cost ?? 0);
    }
    within("final store", level, storage?.final);
  }
  return { faults, profit };
}
