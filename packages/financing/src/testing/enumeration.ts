import { worthOf } from "./audit.js";

const cents = (money) => BigInt(Math.round(100 * money));

/** Whether whole projects with these delays (undefined for none) meet a scenario without interest, in whole cents. */
export function meetsExactly({ budgets, projects, groups = [] }, delays) {
  const delayOf = (name) => delays[projects.findIndex((project) => project.name === name)] ?? Infinity;
  const membersOf = (name) => groups.find((group) => group.name === name)?.members ?? [name];
  const left = new Map(budgets.map(({ name, limit }) => [name, cents(limit)]));
  for (const [at, { needs, required, requires = [] }] of projects.entries()) {
    const delay = delays[at];
    if (delay === undefined) {
      if (required) return false;
      continue;
    }
    if (!requires.every((name) => membersOf(name).some((member) => delayOf(member) <= delay))) return false;
    for (const [name, amount] of Object.entries(needs).filter(([, each]) => each !== 0)) {
      const { kind } = budgets.find((budget) => budget.name === name);
      const line = budgets.filter((budget) => budget.kind === kind).map((budget) => budget.name);
      const charged = line[line.indexOf(name) + delay];
      if (!charged) return false;
      left.set(charged, left.get(charged) - cents(amount));
    }
  }
  for (const { name, carryTo } of budgets) {
    if (left.get(name) < 0n) return false;
    if (carryTo) left.set(carryTo, left.get(carryTo) + left.get(name));
  }
  return groups.every(({ members, min = 0, max = Infinity }) => {
    const count = members.filter((member) => delayOf(member) < Infinity).length;
    return count >= min && count <= max;
  });
}

/** The best NPV over every choice of whole projects and delays; -Infinity if none meets the scenario. */
export function bestByEnumeration(scenario, delays = []) {
  const project = scenario.projects[delays.length];
  if (!project) {
    if (!meetsExactly(scenario, delays)) return -Infinity;
    const discounted = (own, delay) => worthOf(own, scenario) / (1 + (scenario.discountRate ?? 0) / 100) ** delay;
    return scenario.projects.reduce(
      (npv, own, at) => npv + (delays[at] === undefined ? 0 : discounted(own, delays[at])),
      0,
    );
  }
  const choices = [undefined, ...Array((project.maxDelay ?? 0) + 1).keys()];
  return Math.max(...choices.map((delay) => bestByEnumeration(scenario, [...delays, delay])));
}
