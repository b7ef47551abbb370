import { Model } from "@kilter/core";
import { sum } from "@kilter/scenario";
import type { Random } from "../../../core/src/testing/random.js";
import type { FinancingScenario } from "../schema.js";

export { forSeeds } from "../../../core/src/testing/random.js";

/** Any mix of the fields. Without `decisions`, every project can get any share. */
export function randomScenario(random: Random, { decisions = true, size = 12 } = {}): FinancingScenario {
  const names = (stem, count) => Array.from({ length: count }, (_, at) => `${stem}${at + 1}`);
  const maybe = (chance, value) => (random.chance(chance) ? value() : undefined);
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

function worthOf({ npv, cashFlows }, { discountRate }) {
  return npv ?? sum(cashFlows.map((flow, period) => flow / (1 + discountRate / 100) ** period));
}

/** The scenario modelled another way: a decision for every project, and carry-over summed into each budget. */
export function naiveModel(scenario): Model {
  const model = new Model("maximize");
  const shares = new Map();
  for (const project of scenario.projects) {
    const share = model.variable("share", { max: 1, cost: worthOf(project, scenario) });
    const chosen = model.binary("chosen");
    const least = (project.funding ?? scenario.funding) === "whole" ? 1 : (project.minShare ?? 0) / 100;
    model.row(
      "most",
      [
        [1, share],
        [-1, chosen],
      ],
      { max: 0 },
    );
    model.row(
      "least",
      [
        [1, share],
        [-least, chosen],
      ],
      { min: 0 },
    );
    if (project.required) model.row("required", [[1, share]], 1);
    shares.set(project.name, share);
  }
  for (const { name, requires = [] } of scenario.projects)
    for (const other of requires)
      model.row(
        "requires",
        [
          [1, shares.get(name)],
          [-1, shares.get(other)],
        ],
        { max: 0 },
      );
  for (const { members, min, max } of scenario.groups ?? [])
    model.row(
      "group",
      members.map((name) => [1, shares.get(name)]),
      { min, max },
    );
  const sources = (budget, growth) => [
    [budget, growth],
    ...scenario.budgets
      .filter(({ carryTo }) => carryTo === budget.name)
      .flatMap((earlier) => sources(earlier, growth * (1 + (earlier.interest ?? 0) / 100))),
  ];
  for (const budget of scenario.budgets) {
    const chain = sources(budget, 1);
    const terms = chain.flatMap(([{ name }, growth]) =>
      scenario.projects.map((project) => [growth * (project.needs[name] ?? 0), shares.get(project.name)]),
    );
    model.row("budget", terms, { max: sum(chain.map(([{ limit }, growth]) => growth * limit)) });
  }
  return model;
}

/** Plays shares through the scenario, without the model. */
export function audit(scenario, shares: readonly number[]) {
  const faults: string[] = [];
  const shareOf = (name) => shares[scenario.projects.findIndex((project) => project.name === name)];
  for (const { name, funding = scenario.funding, minShare = 0, required, requires = [] } of scenario.projects) {
    const [share, least] = [shareOf(name), funding === "whole" ? 1 : minShare / 100];
    if (!(share === 0 || (share >= least - 1e-7 && share <= 1))) faults.push(`${name} has the share ${share}`);
    if (required && share !== 1) faults.push(`${name} is required`);
    if (requires.some((other) => share > shareOf(other) + 1e-7)) faults.push(`${name} lacks a prerequisite`);
  }
  for (const { name, members, min = 0, max = Infinity } of scenario.groups ?? []) {
    const total = sum(members.map(shareOf));
    if (total < min - 1e-7 || total > max + 1e-7) faults.push(`${name} has ${total}`);
  }
  const carried = new Map();
  const left = scenario.budgets.map(({ name, limit, carryTo, interest = 0 }) => {
    const rest =
      limit + (carried.get(name) ?? 0) - sum(scenario.projects.map(({ needs }, at) => shares[at] * (needs[name] ?? 0)));
    if (rest < -1e-6 - 1e-10 * Math.abs(limit)) faults.push(`${name} is overdrawn`);
    carried.set(carryTo, (carried.get(carryTo) ?? 0) + rest * (1 + interest / 100));
    return rest;
  });
  return { faults, left, npv: sum(scenario.projects.map((project, at) => shares[at] * worthOf(project, scenario))) };
}
