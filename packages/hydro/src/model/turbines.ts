// Flow and revenue by the incremental model: a binary for "in this zone or beyond" carries the flow up to the zone's
// start, and each piece is open only in its own zone. Its relaxation is the convex hull of a period's choices.
import type { Term, Variable } from "@kilter/core";
import { levelsOf } from "../output.js";
import { type DamModel, type Draft, nameOf, type Turbine } from "./draft.js";
import { clashesWithPump } from "./pumps.js";
import { type Zone, zonesOf } from "./zones.js";

export function addTurbines(draft: Draft, part: DamModel): void {
  for (let period = 0; period < draft.river.periods; period++)
    part.turbine.push(turbineOf(draft, part, period, zonesOf(draft.river, part, period)));
}

function turbineOf({ river, model }: Draft, part: DamModel, period: number, zones: readonly Zone[]): Turbine {
  if (zones.length === 0) return { flow: [] };
  const { dam } = part;
  const isSwitched = zones[0].from > 0 || (zones[0].pieces[0].length > 0 && clashesWithPump(river, part, period));
  const flow: Term[] = [];
  const reached = zones.map(({ from, revenue }, zone) => {
    if (zone === 0 && !isSwitched) return undefined;
    const before = zones[zone - 1] ?? { from: 0, revenue: 0 };
    const name = nameOf(dam, zone === 0 ? "on" : `zone ${zone + 1} in`, period);
    const binary = model.binary(name, { cost: revenue - before.revenue });
    if (from > 0) flow.push([from - before.from, binary]);
    return binary;
  });

  let count = 0;
  for (let zone = 0; zone < zones.length; zone++) {
    const here: Variable | undefined = reached[zone];
    const beyond: Variable | undefined = reached[zone + 1];
    for (const { length, worth } of zones[zone].pieces) {
      const what = dam.plant?.curve ? `turbine piece ${++count} in` : "turbine";
      const piece = model.variable(nameOf(dam, what, period), { max: length, cost: worth });
      flow.push([1, piece]);
      if (here === undefined && beyond === undefined) continue;
      const gate = model.row(nameOf(dam, `gate of ${what}`, period), [[1, piece]], {
        max: here === undefined ? length : 0,
      });
      if (here !== undefined) model.addTerm(gate, -length, here);
      if (beyond !== undefined) model.addTerm(gate, length, beyond);
    }
  }
  // A list that was pushed to has room to spare, which adds up over a year of hours; its copy has none.
  if (flow.length < 2 || levelsOf(river, dam).length === 0) return { flow: flow.slice(), on: reached[0] };

  // One product with the whole flow has a tighter relaxation than one with each of its parts.
  const total = model.variable(nameOf(dam, "turbine flow", period), { max: zones[0].from + zones[0].pieces[0].length });
  model.row(nameOf(dam, "sum of turbine flow", period), [[-1, total], ...flow], 0);
  return { flow: [[1, total]], on: reached[0] };
}
