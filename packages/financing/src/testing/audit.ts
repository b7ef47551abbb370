import { sum } from "@kilter/scenario";

export function worthOf({ npv, cashFlows }, { discountRate }) {
  return npv ?? sum(cashFlows.map((flow, period) => flow / (1 + discountRate / 100) ** period));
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
