// Why a river has no plan: the reservoir, the period and the amount.
import { storeImbalance } from "@kilter/core";
import { type Change, formatAmount, formatList, type Impossible, sum } from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import type { River } from "./river.js";
import type { HydroPlan } from "./types.js";

export function explain({ layout, diagnosis, proof }: Impossible<Layout, HydroPlan>): { summary: string } {
  const { changes, sentences } = diagnosis;
  const cause = changes.length > 0 ? causeOf(layout, changes) : imbalanceOf(proof);
  return { summary: [cause, sentences.summary].filter(Boolean).join(" ") };
}

/** The shortage or surplus of water behind the first remedy that concerns a volume, a release or a spillway. */
function causeOf({ river, dams }: Layout, changes: readonly Change[]): string | undefined {
  for (const { source, period = 0, subject, by } of changes.toSorted((a, b) => (a.period ?? 0) - (b.period ?? 0))) {
    const is = (variable?: number) => source.kind === "variable" && source.index === variable;
    for (const { dam, volumes, final, releases, spills } of dams) {
      const isVolume = is(volumes[period]) || (source.kind === "row" && source.index === final);
      if (!(isVolume || is(releases[period]) || is(spills[period]))) continue;
      const alike = changes.filter((change) => change.subject === subject && change.by > 0 === by > 0);
      const worst = alike.reduce((a, b) => (Math.abs(b.by) > Math.abs(a.by) ? b : a));
      const [amount, end] = [formatAmount(Math.abs(worst.by), "hm³"), river.name(worst.period ?? period)];
      if (isVolume) return `${dam.name} has ${amount} too ${by < 0 ? "little" : "much"} at the end of ${end}.`;
      const flowed = formatAmount(river.volumePerFlow * sum(alike.map((change) => Math.abs(change.by))), "hm³");
      const fault = is(spills[period])
        ? `has ${flowed} more than it can hold or pass`
        : `is ${flowed} short of its minimum release`;
      return `${dam.name} ${fault} ${between(river, period, alike.at(-1)?.period ?? period)}.`;
    }
  }
  return undefined;
}

/** The certificate alone names reservoirs, periods and an amount, when a scenario is too large to diagnose in time. */
function imbalanceOf({ layout: { river, dams }, problem, solution }: Impossible<Layout, HydroPlan>["proof"]) {
  const balances = dams.map((part) => part.balances);
  const imbalance = solution.certificate && storeImbalance(problem, balances, solution.certificate);
  if (!imbalance) return undefined;
  const { stores, first, last, surplus } = imbalance;
  const names = formatList(stores.map((store) => river.dams[store].name));
  const amount = `${formatAmount(Math.abs(surplus), "hm³")} too ${surplus > 0 ? "much" : "little"}`;
  return `There is at least ${amount} water for the limits of ${names} ${between(river, first, last)}.`;
}

function between({ name }: River, first: number, last: number): string {
  return first === last ? `in ${name(first)}` : `between ${name(first)} and ${name(last)}`;
}
