import { at, formatAmount } from "@kilter/scenario";
import { productivityRange } from "./output.js";
import type { Dam, River } from "./river.js";

/** What is allowed, but probably not meant. */
export function warningsOf(river: River): string[] {
  return river.dams.flatMap((dam) => [...travelWarnings(dam), ...volumeWarnings(dam), ...plantWarnings(river, dam)]);
}

function* travelWarnings({ name, downstream, spillTo, delayMinutes, pastReleases }: Dam) {
  if (!delayMinutes) return;
  if ((downstream ?? spillTo) === undefined)
    yield `${name} has delayMinutes but no downstream reservoir, so the delay has no effect.`;
  else if (downstream && !pastReleases?.length)
    yield `${name} has a delay but no pastReleases, so no water is taken to be on its way to ${downstream} at the start.`;
}

function* volumeWarnings({ name, initialVolume, minVolume, maxVolume }: Dam) {
  const side = initialVolume < at(minVolume, 0) ? "below its minVolume" : "above its maxVolume";
  if (initialVolume < at(minVolume, 0) || initialVolume > at(maxVolume, 0))
    yield `${name} starts at ${formatAmount(initialVolume, "hm³")}, ${side}, and must be back by the end of period 1.`;
}

function* plantWarnings(river: River, dam: Dam) {
  for (const { name, units } of dam.turbines.length === 0 ? (river.scenario.reserves ?? []) : [])
    if (units?.includes(dam.name)) yield `${dam.name} has no plant, so it can hold none of "${name}".`;
  for (const turbine of dam.turbines) {
    const { min, max } = productivityRange(river, dam, turbine, 0);
    if (min < 0) yield `${turbine.label}'s output is negative at its lowest head; check level and tailwater.`;
    if (dam.pump && dam.pump.consumption < min)
      yield `${dam.name}'s pump takes less energy to lift a hm³ than its plant makes of it (${formatAmount(max, "MWh")}).`;
  }
}
