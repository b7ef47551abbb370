// What is valid, but surely not meant.
import { formatList, formatNumber, sum } from "@kilter/scenario";
import { portfolioOf } from "./portfolio.js";
import type { FinancingScenario } from "./schema.js";

export function warningsOf(scenario: FinancingScenario): string[] {
  return [fractions, negativeOutlays, missingNeeds, rivalPrerequisites].flatMap((warnings) => warnings(scenario));
}

function fractions({ discountRate, budgets, projects }: FinancingScenario): string[] {
  const rates = {
    discountRate: [discountRate],
    interest: budgets.map(({ interest }) => interest),
    minShare: projects.map(({ minShare }) => minShare),
  };
  // Half a percent is a likely rate for a month or a deposit, and half a project a likely minimum.
  return Object.entries(rates).flatMap(([field, values]) => {
    const rate = values.find((value = 0) => value > 0 && value < (field === "minShare" ? 1 : 0.5));
    if (rate === undefined) return [];
    const meant = formatNumber(100 * rate);
    return `${field} is in percent, so ${rate} means ${rate}%. For ${meant}%, write ${meant}.`;
  });
}

/** A project whose first cash flow is an outlay, and that only pays in, has the cash flow's sign in its needs. */
function negativeOutlays({ projects }: FinancingScenario): string[] {
  const needy = projects.filter(({ needs }) => Object.values(needs).some((amount) => amount !== 0));
  const paying = needy.filter(({ needs }) => Object.values(needs).every((amount) => amount <= 0));
  const suspects = 2 * paying.length > needy.length ? paying : paying.filter(({ cashFlows = [] }) => cashFlows[0] < 0);
  if (suspects.length === 0) return [];
  return [
    `The needs of ${namesOf(suspects)} are negative, which pays into the budgets. Write an outlay as a positive need.`,
  ];
}

function missingNeeds({ projects }: FinancingScenario): string[] {
  const free = projects.filter(({ needs }) => Object.values(needs).every((amount) => amount === 0));
  const suspects = free.length === projects.length ? free : free.filter(({ cashFlows = [] }) => cashFlows[0] < 0);
  if (suspects.length === 0) return [];
  return [
    `No budget limits ${namesOf(suspects)}, for lack of needs. Cash flows give the NPV only; needs say what is drawn.`,
  ];
}

function rivalPrerequisites(scenario: FinancingScenario): string[] {
  const { projects, groups } = portfolioOf(scenario);
  const groupsOf = projects.map((): number[] => []);
  for (const [group, { members, max }] of groups.entries())
    if (max < members.length) for (const member of members) groupsOf[member].push(group);
  if (groupsOf.every(({ length }) => length === 0)) return [];
  return projects.flatMap(({ name, leastShare, prerequisites }, project) => {
    if (prerequisites.length === 0) return [];
    const needed = new Set([project]);
    for (const each of needed)
      for (const { members } of projects[each].prerequisites) if (members.length === 1) needed.add(members[0]);
    for (const group of new Set([...needed].flatMap((each) => groupsOf[each]))) {
      const rivals = groups[group].members.filter((member) => needed.has(member)).map((member) => projects[member]);
      if (rivals.length < 2 || sum(rivals.map((rival) => Math.max(leastShare, rival.leastShare))) <= groups[group].max)
        continue;
      return `${name} can never be funded: with its prerequisites it requires ${namesOf(rivals)}, which exclude each other in the group ${groups[group].name}.`;
    }
    return [];
  });
}

function namesOf(projects: readonly { readonly name: string }[]): string {
  return formatList(
    projects.map(({ name }) => name),
    4,
  );
}
