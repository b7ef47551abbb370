// The plainest model of a river: a binary for every choice in every period, and no shortcut. It is the planner's judge.
import { hasPlan, Model, type Solver, solve, type Term, type Variable } from "@kilter/core";
import type { HydroScenario, Reservoir } from "../schema.js";
import { arriving, seriesAt, unitsOf } from "./audit.js";

export interface NaiveOptions {
  /** The head to take as given, for plants that depend on it. */
  readonly headOf?: (dam: Reservoir, period: number) => number;
  /** Minimise spill instead, among plans of this profit; then, given the total spill too, its earliness. */
  readonly tie?: { readonly profit: number; readonly spill?: number };
}

/** The best flows and their objective, or undefined when the scenario is impossible. */
export function solveNaively(scenario: HydroScenario, solver: Solver, { headOf, tie }: NaiveOptions = {}) {
  const { reservoirs, prices } = scenario;
  const { hours, hm3 } = unitsOf(scenario);
  const model = new Model("maximize");
  const profit: Term[] = [];
  const row = (terms: Term[], limit: Parameters<Model["row"]>[2]) => model.row("row", terms, limit);
  const list = (limits: (period: number) => { min?: number; max?: number }) =>
    prices.map((_, period) => model.variable("x", limits(period)));
  const parts = reservoirs.map((dam) => ({
    volume: list((period) => ({ min: seriesAt(dam.minVolume, period), max: seriesAt(dam.maxVolume, period) })),
    turbine: list((period) => ({ max: dam.plant?.curve?.at(-1)?.flow ?? seriesAt(dam.plant?.maxFlow, period) })),
    spill: list((period) => ({ max: seriesAt(dam.maxSpill, period, Infinity) })),
    pump: list((period) => ({ max: seriesAt(dam.pump?.maxFlow, period) })),
  }));

  /** What the reservoirs above send to one, arriving in a period. */
  function arrivals({ name }: Reservoir, period: number): Term[] {
    return reservoirs.flatMap((above, index) => {
      if (above.downstream !== name) return [];
      const past = (above.pastReleases ?? []).map((flow) => model.variable("past", { min: flow, max: flow }));
      const sent = [
        ...past.map((flow) => [flow]),
        ...prices.map((_, at) => [parts[index].turbine[at], parts[index].spill[at]]),
      ];
      return sent.flatMap((flows, place) =>
        flows.map((flow): Term => [hm3 * arriving(scenario, above, period - place + past.length), flow]),
      );
    });
  }

  function sell({ plant = {} }: Reservoir, flow: Variable, price: number, head: number): void {
    const productivity = (plant.productivity ?? 0) + (plant.productivityPerMetre ?? 0) * head;
    profit.push([price * hm3 * productivity, flow]);
    if (!plant.curve) return;
    const points = [{ flow: 0, power: 0 }, ...plant.curve];
    const [choice, total] = [row([], 1), row([[-1, flow]], 0)];
    for (const segment of plant.curve.keys()) {
      const chosen = model.binary("segment");
      const weights = row([[-1, chosen]], 0);
      model.addTerm(choice, 1, chosen);
      for (const end of points.slice(segment, segment + 2)) {
        const weight = model.variable("weight");
        model.addTerm(weights, 1, weight);
        model.addTerm(total, end.flow, weight);
        profit.push([price * hours * end.power, weight]);
      }
    }
  }

  for (const [index, dam] of reservoirs.entries()) {
    const { volume, turbine, spill, pump } = parts[index];
    const { plant = {} } = dam;
    const fixed = (value: number) => model.variable("given", { min: value, max: value });
    let wasOn = fixed(plant.initialFlow ? 1 : 0);
    for (const period of prices.keys()) {
      const lifted = parts
        .filter((_, above) => reservoirs[above].downstream === dam.name)
        .map((part): Term => [-hm3, part.pump[period]]);
      const before = volume[period - 1] ?? fixed(dam.initialVolume);
      const own: Term[] = [
        [1, before],
        [-1, volume[period]],
        [-hm3, turbine[period]],
        [-hm3, spill[period]],
        [hm3, pump[period]],
      ];
      row([...own, ...lifted, ...arrivals(dam, period)], -hm3 * seriesAt(dam.inflow, period));
      row(
        [
          [1, turbine[period]],
          [1, spill[period]],
        ],
        { min: seriesAt(dam.minRelease, period) },
      );

      const [on, start] = [model.binary("on"), model.variable("start")];
      const most = plant.curve?.at(-1)?.flow ?? seriesAt(plant.maxFlow, period);
      const mostPumped = seriesAt(dam.pump?.maxFlow, period);
      row(
        [
          [1, turbine[period]],
          [-most, on],
        ],
        { max: 0 },
      );
      row(
        [
          [1, turbine[period]],
          [-(plant.minFlow ?? 0), on],
        ],
        { min: 0 },
      );
      row(
        [
          [1, pump[period]],
          [mostPumped, on],
        ],
        { max: mostPumped },
      );
      row(
        [
          [1, start],
          [-1, on],
          [1, wasOn],
        ],
        { min: 0 },
      );
      wasOn = on;
      const previous = turbine[period - 1] ?? (plant.initialFlow === undefined ? turbine[0] : fixed(plant.initialFlow));
      const ramp = (plant.maxRamp ?? Infinity) * hours;
      row(
        [
          [1, turbine[period]],
          [-1, previous],
        ],
        { min: -ramp, max: ramp },
      );

      const price = seriesAt(plant.prices ?? prices, period);
      sell(dam, turbine[period], price, headOf?.(dam, period) ?? 0);
      profit.push([-(plant.startCost ?? 0), start], [-price * hm3 * (dam.pump?.consumption ?? 0), pump[period]]);
    }
    const last: Term = [1, volume[prices.length - 1]];
    if (dam.finalVolume !== undefined) row([last], dam.finalVolume);
    const longest = Math.max(...reservoirs.map(({ delayMinutes = 0 }) => Math.ceil(delayMinutes / (60 * hours))));
    const late = Array.from({ length: longest }, (_, after) => arrivals(dam, prices.length + after)).flat();
    for (const [share, variable] of [last, ...late]) profit.push([share * (dam.waterValue ?? 0), variable]);
  }

  const spilled = (weight: (period: number) => number) =>
    parts.flatMap(({ spill }) => spill.map((flow, period): Term => [-hm3 * weight(period), flow]));
  if (tie) row(profit, { min: tie.profit - 1e-6 });
  if (tie?.spill !== undefined)
    row(
      spilled(() => 1),
      { min: -tie.spill - 1e-8 },
    );
  const goal = tie ? spilled((period) => (tie.spill === undefined ? 1 : prices.length - period)) : profit;
  for (const [cost, variable] of goal) model.addCost(cost, variable);

  const solution = solve(model, { solver, gap: 1e-8, presolve: false, explain: false, timeLimitMs: 20_000 });
  if (solution.status === "infeasible") return undefined;
  if (!hasPlan(solution)) throw new Error(`The naive model ended as ${solution.status}`);
  const read = (flows: Variable[]) => flows.map((flow) => (solution.values[flow] < 1e-7 ? 0 : solution.values[flow]));
  const flows = parts.map(({ turbine, spill, pump }) => ({
    turbine: read(turbine),
    spill: read(spill),
    pump: read(pump),
  }));
  return { objective: solution.objective, flows };
}
