// Spill, the minimum release, and the way downstream of all that a reservoir lets go.
import type { Term, Variable } from "@kilter/core";
import { nameIn } from "@kilter/scenario";
import { type Dam, volumeAt } from "../river.js";
import { capacityOf, type DamModel, fieldOf, flowLimit, turbineFlow, type Valley, WEIGHT } from "./valley.js";

export function addReleases(valley: Valley, part: DamModel): void {
  const { river, model, requirements } = valley;
  const { dam } = part;
  for (const [period, balance] of part.balances.entries()) {
    const max = volumeAt(river, dam.maxSpill, period, Infinity);
    const spill = model.variable(nameIn(period, dam.name, "spill"), { max, stage: period, group: dam.index });
    part.spills.push(spill);
    if (requirements && max < Infinity) {
      const path = fieldOf(dam, "maxSpill");
      requirements.bound(spill, "upper", flowLimit(river, period, `the spill of ${dam.name}`, WEIGHT.maxSpill, path));
    }
    const released: Term[] = [[1, spill], ...turbineFlow(part, period)];
    for (const term of released) model.addTerm(balance, term[0], term[1]);
    const min = volumeAt(river, dam.minRelease, period);
    const outlet = min > 0 ? addOutlet(valley, part, period, released, min) : undefined;
    if (outlet !== undefined && dam.spillsTo === dam.below) send(valley, dam, dam.below, period, 1, outlet);
    else
      for (const [size, flow] of released)
        send(valley, dam, flow === spill ? dam.spillsTo : dam.below, period, size, flow);
  }
}

/** A minimum on a sum would be a side constraint. As the lower bound of an arc from one more node, it keeps the network. */
function addOutlet(valley: Valley, part: DamModel, period: number, released: readonly Term[], min: number): Variable {
  const { river, model, requirements } = valley;
  const { dam, turbines, spills } = part;
  const release = model.variable(nameIn(period, dam.name, "release"), { min, stage: period, group: dam.index });
  const outlet = model.row(nameIn(period, dam.name, "outlet"), [[1, release]], 0);
  for (const term of released) model.addTerm(outlet, -term[0], term[1]);
  part.releases[period] = release;
  if (requirements) {
    const path = fieldOf(dam, "minRelease");
    requirements.bound(
      release,
      "lower",
      flowLimit(river, period, `the release of ${dam.name}`, WEIGHT.minRelease, path),
    );
  } else if (turbines.some(({ curves }) => curves[period].on !== undefined)) {
    // While the turbines stand, the whole minimum is spilled. That cuts off fractions of "on".
    const passed = turbines.flatMap(({ turbine, curves }): readonly Term[] => {
      const { on, x } = curves[period];
      return on === undefined ? x : [[Math.min(min, capacityOf(valley, turbine, period)), on]];
    });
    model.row(nameIn(period, dam.name, "release while off"), [[1, spills[period]], ...passed], { min });
  }
  return release;
}

function send(valley: Valley, { legs }: Dam, to: number | undefined, period: number, size: number, flow: Variable) {
  if (to === undefined) return;
  const { balances, arriveLate } = valley.dams[to];
  for (const { lag, share } of legs)
    if (period + lag < balances.length) valley.model.addTerm(balances[period + lag], -share * size, flow);
    else arriveLate(share * size, flow);
}
