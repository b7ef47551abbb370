import { Model, solve } from "@kilter/core";
import { commitmentFaults } from "./audit.js";

const at = (series, period, absent) => (Array.isArray(series) ? series[period] : (series ?? absent));

/** The best profit over every on-and-off pattern, each a plain linear program; -Infinity when there is none. */
export function bruteForce(scenario) {
  const hours = (scenario.stepMinutes ?? 60) / 60;
  const periods = scenario.prices.length;
  const every = Array.from({ length: 2 ** periods }, (_, bits) => scenario.prices.map((_, t) => (bits >> t) % 2 === 1));
  let patterns = [[]];
  for (const unit of scenario.units) {
    const fits = (on) => on.every((now, t) => !now || at(unit.maxPower, t) >= (unit.minPower ?? 0));
    const allowed = every.filter((on) => fits(on) && commitmentFaults(unit, on, hours).faults.length === 0);
    patterns = patterns.flatMap((others) => allowed.map((on) => [...others, on]));
  }
  return Math.max(...patterns.map((states) => dispatch(scenario, states, hours)));
}

function dispatch(scenario, states, hours) {
  const { prices, units, supply } = scenario;
  const model = new Model("maximize");
  const one = model.variable("one", { min: 1, max: 1 });
  const power = units.map((unit, index) => {
    const on = states[index];
    const { starts } = commitmentFaults(unit, on, hours);
    model.addOffset(-starts * (unit.startCost ?? 0) - on.filter(Boolean).length * hours * (unit.runningCost ?? 0));
    const kw = prices.map((price, t) =>
      model.variable("kw", {
        min: on[t] ? unit.minPower : 0,
        max: on[t] ? at(unit.maxPower, t) : 0,
        cost: (price * hours) / 1000,
      }),
    );
    const step = (unit.maxRamp ?? Infinity) * hours;
    for (const t of prices.keys())
      if (on[t] && on[t - 1]) model.addTerm(model.row("ramp", [[1, kw[t]]], { min: -step, max: step }), -1, kw[t - 1]);
    return kw;
  });
  const use = (kind, t, scale, names) =>
    units.flatMap((unit, index) =>
      states[index][t] && unit[kind] && (!names || names.includes(unit.name))
        ? [
            [scale * unit[kind].idle, one],
            [scale * unit[kind].perKwh, power[index][t]],
          ]
        : [],
    );

  let before = model.variable("store", { min: supply?.storage?.initial ?? 0, max: supply?.storage?.initial ?? 0 });
  for (const [t, price] of prices.entries()) {
    const [ownUse, output] = [at(scenario.ownUse, t, 0), power.map((kw) => [1, kw[t]])];
    const bought = model.variable("bought", { cost: (-(scenario.importSurcharge ?? 0) * hours) / 1000 });
    model.addOffset((-price * ownUse * hours) / 1000);
    model.row("own use", [[1, bought], ...output], { min: ownUse });
    model.row("export", output, { max: ownUse + at(scenario.exportLimit, t, Infinity) });
    for (const { on, units: names, perHour } of scenario.limits ?? [])
      model.row("rate", use(on, t, 1, names), { min: at(perHour?.min, t), max: at(perHour?.max, t) });
    if (!supply) continue;
    const min = t === prices.length - 1 ? supply.storage?.final : 0;
    const after = model.variable("store", { min, max: supply.storage?.capacity ?? 0 });
    const flare = model.variable("flare", { max: supply.flare?.max, cost: -(supply.flare?.cost ?? 0) * hours });
    model.row(
      "gas",
      [...use("gas", t, hours), [hours, flare], [1, after], [-1, before]],
      at(supply.production, t) * hours,
    );
    before = after;
  }
  for (const { on, units: names, total = {} } of scenario.limits ?? [])
    model.row(
      "total",
      prices.flatMap((_, t) => use(on, t, hours, names)),
      total,
    );

  const solution = solve(model, { explain: false });
  if (solution.status === "infeasible") return -Infinity;
  return solution.status === "optimal" ? solution.objective : Number.NaN;
}
