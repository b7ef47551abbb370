import type { Variable } from "@kilter/core";
import { addStore, at, byPeriod, nameIn, termOf } from "@kilter/scenario";
import type { Heat } from "../schema.js";
import { useTerms } from "./engines.js";
import { type Engine, KW_A_MW, type Site } from "./site.js";

/** Each list goes by period. */
export interface HeatSystem {
  /** kW; empty without a boiler. */
  readonly boiler: readonly Variable[];
  readonly dumped: readonly Variable[];
  /** kWh at the end of the period; 0 without a store. */
  readonly stored: readonly Variable[];
}

/** Customers go cold only when no plant of the site's own can be made larger. */
const DEMAND_WEIGHT = 5;

/** The share of the stored heat that a period leaves. */
export function retainedHeat({ storage }: Heat, hours: number): number {
  return (1 - (storage?.lossPerHour ?? 0) / 100) ** hours;
}

/** level = retained × the level before + hours × (engines + boiler − demand − dumped) */
export function addHeat(site: Site, heat: Heat, engines: readonly Engine[]): HeatSystem {
  const { model, timeline, requirements } = site;
  const { hours } = timeline;
  const { demand, price, storage, maxDump = Infinity } = heat;
  const limit = (subject: string, field: string) => ({ subject, unit: "kWh", path: ["heat", "storage", field] });
  const { levels, balances } = addStore(site, {
    name: "heat",
    initial: storage?.initial,
    supply: byPeriod(timeline, (period) => -at(demand, period) * hours),
    max: storage?.capacity ?? 0,
    final: storage?.final,
    retained: retainedHeat(heat, hours),
    wording: storage && {
      max: limit("the heat in store", "capacity"),
      final: limit("the heat left in store", "final"),
    },
  });

  const [boiler, dumped]: Variable[][] = [[], []];
  for (const [period, balance] of balances.entries()) {
    model.addOffset((at(price, period, 0) * at(demand, period) * hours) / KW_A_MW);
    for (const engine of engines)
      for (const term of useTerms(engine, "heat", period, -hours)) model.addTerm(balance, ...term);
    const rate = { unit: "kW", period, weight: hours };
    dumped.push(model.variable(nameIn(period, "heat dumped"), { max: maxDump, stage: period }));
    model.addTerm(balance, hours, dumped[period]);
    requirements?.bound(dumped[period], "upper", { ...rate, subject: "the heat dumped", path: ["heat", "maxDump"] });
    const taken = { subject: "the heat demand", limit: at(demand, period), scale: -1 / hours, weight: DEMAND_WEIGHT };
    requirements?.row(balance, "upper", { ...rate, ...taken, path: ["heat", "demand"] });
    if (!heat.boiler) continue;
    const cost = (-(heat.boiler.cost ?? 0) * hours) / KW_A_MW;
    boiler.push(model.variable(nameIn(period, "boiler"), { max: heat.boiler.max, cost, stage: period }));
    model.addTerm(balance, -hours, boiler[period]);
    requirements?.bound(boiler[period], "upper", {
      ...rate,
      subject: "the boiler's heat",
      path: ["heat", "boiler", "max"],
    });
  }
  for (const [name, rates] of Object.entries({ boiler, dumped }))
    site.quantity(name, { unit: "kW", decision: "later", hidden: true, at: (period) => termOf(1, rates[period]) });
  return { boiler, dumped, stored: levels };
}
