import type { Row } from "@kilter/core";
import { at, byPeriod, nameIn, type Path } from "@kilter/scenario";
import type { UseLimit } from "../schema.js";
import { isCovered } from "../units.js";
import { useTerms } from "./engines.js";
import type { Engine, Site } from "./site.js";

export interface LimitRows {
  readonly limit: UseLimit;
  readonly total?: Row;
  /** By period; empty for a side that is not limited. */
  readonly leastRate: readonly Row[];
  readonly mostRate: readonly Row[];
}

export function addLimit(site: Site, allEngines: readonly Engine[], limit: UseLimit, index: number): LimitRows {
  const path = ["limits", index];
  const engines = allEngines.filter(({ unit }) => isCovered(unit, limit));
  return {
    limit,
    total: addTotal(site, engines, limit, path),
    leastRate: addRates(site, engines, limit, path, "min"),
    mostRate: addRates(site, engines, limit, path, "max"),
  };
}

function addTotal({ timeline, model, requirements }: Site, engines: readonly Engine[], limit: UseLimit, path: Path) {
  const { name, on, total } = limit;
  if (!total) return undefined;
  const row = model.row(`${name} total`, [], total);
  for (const engine of engines)
    for (const period of engine.on.keys())
      for (const term of useTerms(engine, on, period, timeline.hours)) model.addTerm(row, ...term);
  const wording = { subject: `the total ${on} under "${name}"`, unit: on === "gas" ? "m³" : "" };
  requirements?.row(row, "lower", { ...wording, path: [...path, "total", "min"] });
  requirements?.row(row, "upper", { ...wording, path: [...path, "total", "max"] });
  return row;
}

function addRates(
  site: Site,
  engines: readonly Engine[],
  { name, on, perHour }: UseLimit,
  path: Path,
  side: "min" | "max",
) {
  const { timeline, model, requirements } = site;
  const limits = perHour?.[side];
  if (limits === undefined) return [];
  return byPeriod(timeline, (period) => {
    const limit = at(limits, period);
    const terms = engines.flatMap((engine) => useTerms(engine, on, period));
    // A cap on one engine is scaled by its state: the same for whole states, and tighter for fractions.
    const isScaled = side === "max" && engines.length === 1;
    if (isScaled) terms.push([-limit, engines[0].on[period]]);
    const row = model.row(nameIn(period, name, side), terms, { [side]: isScaled ? 0 : limit });
    requirements?.row(row, side === "min" ? "lower" : "upper", {
      subject: `the ${on} under "${name}"`,
      unit: on === "gas" ? "m³/h" : "an hour",
      period,
      limit,
      path: [...path, "perHour", side],
      // Between equal remedies, one change of a total is simpler than one in each period.
      weight: 2 * timeline.hours,
    });
    return row;
  });
}
