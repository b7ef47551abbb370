import type { Timeline } from "./formulation/formulation.js";

/** The timeline of a scenario whose `periods` are names. Without any it has one. */
export function namedPeriods({ periods }: { readonly periods?: readonly string[] }): Timeline {
  return {
    periods: periods?.length ?? 1,
    name: (period) => periods?.[period] ?? "period 1",
    labels: () => periods ?? ["1"],
  };
}
