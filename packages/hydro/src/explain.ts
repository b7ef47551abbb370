import type { Infeasible, Problem } from "@kilter/core";
import { type Change, diagnose, formatAmount, type Impossibility, type Run, sum } from "@kilter/scenario";
import { imbalanceOf } from "./imbalance.js";
import { buildLimitsModel } from "./model/build.js";
import { nameLimits } from "./model/limits.js";
import type { RiverModel } from "./model/parts.js";
import { planOf } from "./schedule.js";
import type { HydroPlan } from "./types.js";

const UNPROVEN: Infeasible = { status: "infeasible", method: "none", iterations: 0 };

/** Why a river has no plan: the reservoir, the period and the amount. */
export function explain(
  solved: RiverModel,
  original: Problem,
  { certificate }: Infeasible,
  run: Run,
): Impossibility<HydroPlan> {
  const { river } = solved;
  const built = buildLimitsModel(river);
  const requirements = nameLimits(built);
  const problem = built.model.compile();
  const { changes, values, sentences } = diagnose(problem, UNPROVEN, requirements, run, river.name);
  const cause =
    changes.length > 0 ? causeOf(built, changes) : certificate && imbalanceOf(solved, original, certificate);
  const summary = [cause, sentences.summary].filter(Boolean).join(" ");
  return { ...sentences, summary, nearest: values && planOf(built, values) };
}

/** The shortage or surplus of water behind the first remedy, when that concerns a volume, a release or a spillway. */
function causeOf({ river, dams }: RiverModel, changes: readonly Change[]): string | undefined {
  const first = changes.find(({ source }) => source.kind === "variable");
  if (first?.period === undefined) return undefined;
  const { period, source } = first;
  const alike = changes.filter(({ subject, by }) => subject === first.subject && by > 0 === first.by > 0);
  const [from, to] = [river.name(period), river.name(alike[alike.length - 1].period ?? period)];
  const when = alike.length === 1 ? `in ${from}` : `between ${from} and ${to}`;
  const flowed = formatAmount(river.volumePerFlow * sum(alike.map(({ by }) => Math.abs(by))), "hm³");
  for (const { dam, volume, release, spill } of dams) {
    if (source.index === release[period]) return `${dam.name} is ${flowed} short of its minimum release ${when}.`;
    if (source.index === spill[period]) return `${dam.name} has ${flowed} more than it can hold or pass ${when}.`;
    if (source.index !== volume[period]) continue;
    const worst = alike.reduce((a, b) => (Math.abs(b.by) > Math.abs(a.by) ? b : a));
    const amount = formatAmount(Math.abs(worst.by), "hm³");
    return `${dam.name} has ${amount} too ${first.by < 0 ? "little" : "much"} at the end of ${river.name(worst.period ?? period)}.`;
  }
  return undefined;
}
