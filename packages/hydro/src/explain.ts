import type { Infeasible } from "@kilter/core";
import { type Change, diagnose, formatAmount, type Impossibility, type Run, sum } from "@kilter/scenario";
import { imbalanceOf } from "./imbalance.js";
import type { Draft } from "./model/draft.js";
import { draftLimits, type HydroModel } from "./model/index.js";
import { readPlan } from "./reading.js";
import { requirementsOf } from "./requirements.js";
import type { HydroPlan } from "./types.js";

/** Why a river has no plan: the reservoir, the period and the amount. */
export function explain(solved: HydroModel, solution: Infeasible, run: Run): Impossibility<HydroPlan> {
  const { river } = solved;
  const { certificate, ...unproven } = solution;
  const draft = draftLimits(river);
  const requirements = requirementsOf(draft);
  const { changes, values, sentences } = diagnose(draft.model.compile(), unproven, requirements, run, river.name);
  const cause = changes.length > 0 ? causeOf(draft, changes) : certificate && imbalanceOf(solved, certificate);
  const summary = [cause, sentences.summary].filter(Boolean).join(" ");
  return { ...sentences, summary, nearest: values && readPlan(draft, values) };
}

/** The shortage or surplus of water behind the first remedy, when that concerns a volume, a release or a spillway. */
function causeOf({ river, dams }: Draft, changes: readonly Change[]): string | undefined {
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
