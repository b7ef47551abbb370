import { tidy } from "@kilter/scenario";
import type { BiogasModel } from "./model/index.js";
import type { BiogasPlan } from "./types.js";

/**
 * Flaring costs the same in every period, so a solver may flare while the store has room. An operator would fill
 * the store first: this is the same plan with each m³ flared as late as the store and the flare allow.
 */
export function withLateFlare(plan: BiogasPlan, { scenario, horizon }: BiogasModel): BiogasPlan {
  const { supply } = plan;
  const { storage, flare } = scenario.supply ?? {};
  // Without prices the flare may not be at its cheapest, and moving it could change the profit.
  if (!storage || !supply?.storage || plan.prices === "none") return plan;
  const levels = supply.storage;
  const initial = storage.initial ?? 0;
  const surplus = levels.map((level, period) => level - (levels[period - 1] ?? initial) + supply.flare[period]);

  const ceilings = levels.map(() => storage.capacity);
  const mostFlared = (flare?.max ?? Infinity) * horizon.hours;
  for (let period = levels.length - 1; period > 0; period--)
    ceilings[period - 1] = Math.min(storage.capacity, ceilings[period] - surplus[period] + mostFlared);

  // The level is kept as its rise above the solver's, so that a plan without flaring stays as it is to the digit.
  let rise = 0;
  const periods = levels.map((level, period) => {
    const unflared = rise + supply.flare[period];
    rise = Math.max(0, Math.min(unflared, ceilings[period] - level));
    return { level: tidy(level + rise), flared: tidy(unflared - rise) };
  });
  const moved = { storage: periods.map(({ level }) => level), flare: periods.map(({ flared }) => flared) };
  return { ...plan, supply: { ...supply, ...moved } };
}
