import type { Row } from "@kilter/core";
import { at } from "@kilter/scenario";
import type { UseLimit } from "../schema.js";
import { isCovered } from "../units.js";
import type { Draft } from "./draft.js";
import { type Engine, useTerms } from "./engines.js";

export interface LimitRows {
  readonly limit: UseLimit;
  readonly total?: Row;
  /** By period; empty for a side that is not limited. */
  readonly leastRate: readonly Row[];
  readonly mostRate: readonly Row[];
}

export function addLimit(draft: Draft, allEngines: readonly Engine[], limit: UseLimit): LimitRows {
  const engines = allEngines.filter(({ unit }) => isCovered(unit, limit));
  return {
    limit,
    total: addTotal(draft, engines, limit),
    leastRate: addRates(draft, engines, limit, "min"),
    mostRate: addRates(draft, engines, limit, "max"),
  };
}

function addTotal({ scenario, horizon, model, requirements }: Draft, engines: readonly Engine[], limit: UseLimit) {
  const { name, on, total } = limit;
  if (!total) return undefined;
  const terms = engines.flatMap((engine) =>
    scenario.prices.flatMap((_, period) => useTerms(engine, on, period, horizon.hours)),
  );
  const row = model.row(`${name} total`, terms, total);
  const wording = { subject: `the total ${on} under "${name}"`, unit: on === "gas" ? "m³" : "" };
  for (const side of ["lower", "upper"] as const) requirements?.row(row, side, wording);
  return row;
}

function addRates(draft: Draft, engines: readonly Engine[], { name, on, perHour }: UseLimit, side: "min" | "max") {
  const { scenario, horizon, model, requirements } = draft;
  const limits = perHour?.[side];
  if (limits === undefined) return [];
  return scenario.prices.map((_, period) => {
    const limit = at(limits, period);
    const terms = engines.flatMap((engine) => useTerms(engine, on, period));
    // A cap on one engine is scaled by its state: the same for whole states, and tighter for fractions.
    const isScaled = side === "max" && engines.length === 1;
    if (isScaled) terms.push([-limit, engines[0].on[period]]);
    const row = model.row(`${name} ${side} ${period + 1}`, terms, { [side]: isScaled ? 0 : limit });
    requirements?.row(row, side === "min" ? "lower" : "upper", {
      subject: `the ${on} under "${name}"`,
      unit: on === "gas" ? "m³/h" : "an hour",
      period,
      limit,
      // Between equal remedies, one change of a total is simpler than one in each period.
      weight: 2 * horizon.hours,
    });
    return row;
  });
}
