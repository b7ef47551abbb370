import { maybeOf, names, type Random } from "../../../scenario/src/testing/random.js";
import type { FinancingScenario } from "../schema.js";

export { forSeeds } from "../../../scenario/src/testing/random.js";

/** Any mix of the fields. Without `decisions`, every project can get any share. */
export function randomScenario(random: Random, { decisions = true, size = 12 } = {}): FinancingScenario {
  const maybe = maybeOf(random);
  const [years, all] = [names("Y", random.between(1, 4)), names("P", random.between(1, size))];
  const unit = random.pick([1, 10, 0.37, 12_345]);
  const money = (least, most) => unit * random.between(least, most);
  const funding = () => (decisions ? random.pick(["whole", "partial"]) : "partial");
  const budgets = years.map((name, year) => {
    const carryTo = maybe(0.6, () => random.pick(years.slice(year + 1)));
    return {
      name,
      limit: money(0, 4 * all.length),
      carryTo,
      interest: carryTo && maybe(0.6, () => random.between(-5, 12)),
    };
  });
  const projects = all.map((name) => ({
    name,
    ...(random.chance(0.5) ? { npv: money(-3, 12) } : { cashFlows: [money(-12, 0), money(0, 9), money(0, 9)] }),
    needs: Object.fromEntries(years.filter(() => random.chance(0.8)).map((year) => [year, money(-2, 10)])),
    funding: maybe(0.3, funding),
    minShare: maybe(decisions ? 0.3 : 0, () => random.pick([0, 25, 40, 100])),
    required: maybe(0.1, () => true),
    requires: maybe(0.25, () => [random.pick(all), random.pick(all)].slice(random.between(0, 1))),
  }));
  const groups = names("G", random.between(0, 2)).map((name) => ({
    name,
    members: all.filter(() => random.chance(0.4)),
    min: maybe(0.4, () => random.pick([0.5, 1])),
    max: maybe(0.7, () => random.pick([1, 1.5, 2])),
  }));
  return JSON.parse(
    JSON.stringify({ funding: funding(), discountRate: random.between(0, 12), budgets, projects, groups }),
  );
}
