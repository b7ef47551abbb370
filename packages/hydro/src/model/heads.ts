import type { Problem, Variable } from "@kilter/core";
import { at } from "@kilter/scenario";
import { capacityOf } from "../output.js";
import { type DamModel, nameOf, type RiverModel } from "./parts.js";

/** Revenue rises with the reservoir's own volume, and falls with the one below when that sets the tailwater. */
export function addHeads(built: RiverModel, part: DamModel): void {
  const { dam, turbine } = part;
  const perMetre = dam.plant?.productivityPerMetre;
  if (!perMetre) return;
  const below = dam.tailwater === undefined && dam.below !== undefined ? [built.dams[dam.below]] : [];
  const levels = [part, ...below].filter((other) => other.dam.level?.perHm3);
  for (const period of turbine.keys()) {
    const worth = at(dam.prices, period) * perMetre;
    if (worth === 0 || levels.length === 0 || turbine[period].flow.length === 0) continue;
    const flow = asVariable(built, part, period);
    for (const other of levels) {
      const metres = (other === part ? 1 : -1) * (other.dam.level?.perHm3 ?? 0);
      built.products.push([worth * metres, flow, other.volume[period]]);
    }
  }
}

function asVariable({ river, model }: RiverModel, { dam, turbine }: DamModel, period: number): Variable {
  const { flow } = turbine[period];
  if (flow.length === 1 && flow[0][0] === 1) return flow[0][1];
  const total = model.variable(nameOf(dam, "turbine flow", period), { max: capacityOf(river, dam, period) });
  model.row(nameOf(dam, "sum of turbine flow", period), [[-1, total], ...flow], 0);
  return total;
}

/** The linear model that takes every head to stay as it starts. */
export function atStartingHeads({ dams, products }: RiverModel, problem: Problem): Problem {
  const initial = new Float64Array(problem.costs.length);
  for (const { dam, volume } of dams) for (const variable of volume) initial[variable] = dam.initialVolume;
  const costs = problem.costs.slice();
  for (const [worth, flow, volume] of products) costs[flow] += worth * initial[volume];
  return { ...problem, costs };
}
