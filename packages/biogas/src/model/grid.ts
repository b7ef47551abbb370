import { addShortfall, at, heldBy, nameIn, type ReserveModel } from "@kilter/scenario";
import { machineOf, powerTerms } from "./engines.js";
import { type Engine, KW_A_MW, type Site } from "./site.js";

/** Own use, what is bought for it, and the export limit, which leaves room for the up reserves. */
export function addGrid(site: Site, engines: readonly Engine[], reserves: readonly ReserveModel[]): void {
  const { scenario, timeline, model, requirements } = site;
  const mwh = timeline.hours / KW_A_MW;
  for (const [period, price] of scenario.prices.entries()) {
    const ownUse = at(scenario.ownUse, period, 0);
    model.addOffset(-price * ownUse * mwh);
    if (scenario.importSurcharge && ownUse > 0) {
      const machines = engines.map((engine) => machineOf(engine, period));
      addShortfall(site, { name: "import", period, machines, target: ownUse, cost: scenario.importSurcharge * mwh });
    }
    if (scenario.exportLimit === undefined) continue;
    const limit = at(scenario.exportLimit, period);
    const output = engines.flatMap((engine) => [
      ...powerTerms(engine, period),
      ...heldBy(reserves, "up", engine.index, period),
    ]);
    const row = model.row(nameIn(period, "export"), output, { max: limit + ownUse });
    requirements?.row(row, "upper", { subject: "the export", unit: "kW", period, limit, path: ["exportLimit"] });
  }
}
