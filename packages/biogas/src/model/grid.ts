import type { Term } from "@kilter/core";
import { at } from "@kilter/scenario";
import { type Draft, KW_A_MW } from "./draft.js";
import { type Engine, powerTerms } from "./engines.js";

export function addGrid(draft: Draft, engines: readonly Engine[]): void {
  const { scenario, horizon, model } = draft;
  for (const [period, price] of scenario.prices.entries()) {
    const ownUse = at(scenario.ownUse, period, 0);
    model.addOffset((-price * ownUse * horizon.hours) / KW_A_MW);
    addImport(draft, engines, period, ownUse);
    addExportLimit(draft, engines, period, ownUse);
  }
}

function addImport({ scenario, horizon, model }: Draft, engines: readonly Engine[], period: number, ownUse: number) {
  if (!scenario.importSurcharge || ownUse === 0) return;
  const cost = (-scenario.importSurcharge * horizon.hours) / KW_A_MW;
  const bought = model.variable(`import ${period + 1}`, { max: ownUse, cost });

  // An engine whose least power covers the site counts for own use and no more. A fraction of one then cannot
  // avoid the whole surcharge, which tightens the relaxation.
  const covers = ({ unit }: Engine) => (unit.minPower ?? 0) >= ownUse;
  const whileOn = ({ on }: Engine): Term[] => [[ownUse, on[period]]];
  const output = engines.flatMap((engine) => (covers(engine) ? whileOn(engine) : powerTerms(engine, period)));
  model.row(`own use ${period + 1}`, [[1, bought], ...output], { min: ownUse });
  if (!engines.every(covers))
    model.row(`own use while off ${period + 1}`, [[1, bought], ...engines.flatMap(whileOn)], { min: ownUse });
}

function addExportLimit(draft: Draft, engines: readonly Engine[], period: number, ownUse: number): void {
  const { scenario, model, requirements } = draft;
  if (scenario.exportLimit === undefined) return;
  const limit = at(scenario.exportLimit, period);
  const output = engines.flatMap((engine) => powerTerms(engine, period));
  const row = model.row(`export ${period + 1}`, output, { max: limit + ownUse });
  requirements?.row(row, "upper", { subject: "the export", unit: "kW", period, limit });
}
