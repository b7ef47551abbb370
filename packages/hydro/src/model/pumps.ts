import { at, nameIn, termOf } from "@kilter/scenario";
import { productivityRange } from "../output.js";
import { type Dam, volumeAt } from "../river.js";
import { type DamModel, fieldOf, flowLimit, type Valley, WEIGHT } from "./valley.js";

/**
 * Whether it takes a binary to keep the pump and the turbine apart. It does not when taking the same flow off both
 * breaks no limit and loses no money: the plan is then read with the smaller flow taken off.
 */
export function clashesWithPump(
  { river, isAtPrice, isCurved }: Valley,
  { dam, turbines }: DamModel,
  period: number,
): boolean {
  if (!dam.pump || at(dam.pump.maxFlow, period) === 0) return false;
  if (turbines.length > 1 || turbines[0].isRamped || isCurved || !isAtPrice(period)) return true;
  if (dam.legs.some(({ lag }) => lag > 0) || at(dam.minRelease, period, 0) > 0) return true;
  const price = at(dam.prices, period);
  const { min, max } = productivityRange(river, dam, turbines[0].turbine, period);
  return price * (min - dam.pump.consumption) > 0 || price * (max - dam.pump.consumption) > 0;
}

/** A pump is an arc from the reservoir below, within the period. */
export function addPump(valley: Valley, { dam, balances, turbines, pumped }: DamModel): void {
  const { river, model, requirements } = valley;
  if (!dam.pump || dam.below === undefined) return;
  for (const [period, balance] of balances.entries()) {
    const states = new Set(turbines.flatMap(({ curves }) => curves[period].on ?? []));
    const capacity = volumeAt(river, dam.pump.maxFlow, period);
    const max = states.size > 0 ? Math.min(capacity, valley.ceiling + circulating(valley, dam, period)) : capacity;
    const cost = -at(dam.prices, period) * dam.pump.consumption;
    const lifted = model.variable(nameIn(period, dam.name, "pump"), { max, cost, stage: period, group: dam.index });
    model.addTerm(valley.dams[dam.below].balances[period], 1, lifted);
    model.addTerm(balance, -1, lifted);
    pumped.push(lifted);
    for (const on of max > 0 ? states : [])
      model.row(nameIn(period, dam.name, "pump or turbine"), [[1, lifted], ...termOf(max, on)], { max });

    // A pump of no size has no state, so it could not grow without running beside the turbine.
    if (!requirements || states.size > 0 || capacity === 0) continue;
    const [subject, path] = [`the pumped flow of ${dam.name}`, fieldOf(dam, "pump", "maxFlow")];
    requirements.bound(lifted, "upper", flowLimit(river, period, subject, WEIGHT.machine, path));
  }
}

/** The most that is worth spilling and pumping back within a period: to be paid for the power, or to keep up a release. */
function circulating({ river, ceiling, isAtPrice }: Valley, dam: Dam, period: number): number {
  const [{ lag, share }] = dam.legs;
  if (lag > 0) return 0;
  if (share < 1) return (ceiling * share) / (1 - share);
  const couldPay = at(dam.prices, period) < 0 || !isAtPrice(period);
  const release = volumeAt(river, dam.minRelease, period);
  return couldPay ? Math.max(release, volumeAt(river, dam.maxSpill, period, Infinity)) : release;
}
