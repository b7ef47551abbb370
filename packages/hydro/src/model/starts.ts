import { type DamModel, type Draft, nameOf } from "./draft.js";

/** A start is at least the rise of "on" since the period before. */
export function addStarts({ model }: Draft, { dam, turbine, start }: DamModel): void {
  const { startCost, initialFlow } = dam.plant ?? {};
  if (!startCost) return;
  for (const [period, { on }] of turbine.entries()) {
    if (on === undefined || (period === 0 && initialFlow)) continue;
    const before = turbine[period - 1]?.on;
    if (before === undefined) {
      model.addCost(-startCost, on);
      start[period] = on;
      continue;
    }
    const started = model.variable(nameOf(dam, "start", period), { max: 1, cost: -startCost });
    const rise = model.row(nameOf(dam, "starts", period), [[1, started]], { min: 0 });
    model.addTerm(rise, -1, on);
    model.addTerm(rise, 1, before);
    start[period] = started;
  }
}
