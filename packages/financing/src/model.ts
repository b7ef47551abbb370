import type { Row, Term, Variable } from "@kilter/core";
import { type Formulation, sum } from "@kilter/scenario";
import { type Fund, type Portfolio, portfolioOf } from "./portfolio.js";
import type { FinancingScenario } from "./schema.js";

export interface Layout {
  readonly portfolio: Portfolio;
  /** By project. */
  readonly shares: readonly Variable[];
  readonly budgets: readonly Row[];
}

/** More money is the first remedy and a looser group the second. Together they mend anything, so the rest is only named. */
const ONLY_NAMED = { unit: "%", scale: 100, weight: Infinity };
/** Money is better added where it is short than earlier, so an earlier unit weighs this much more than it grows to. */
const EARLIER = 1.01;

export function formulate(scenario: FinancingScenario, formulation: Formulation): Layout {
  const portfolio = portfolioOf(scenario);
  const shares = addShares(formulation, portfolio);
  const layout = { portfolio, shares, budgets: addBudgets(formulation, portfolio, shares) };
  for (const addFamily of [addGroups, addPrerequisites, addMinimumShares, nameQuantities])
    addFamily(formulation, layout);
  return layout;
}

function addShares({ model, requirements }: Formulation, { projects }: Portfolio): Variable[] {
  return projects.map(({ name, npv, leastShare, required }) => {
    const options = { min: required ? 1 : 0, max: 1, cost: npv, integer: leastShare === 1 };
    const share = model.variable(`share of ${name}`, options);
    if (required)
      requirements?.bound(share, "lower", {
        subject: `the share of ${name}`,
        topic: "required projects",
        ...ONLY_NAMED,
      });
    return share;
  });
}

/** Σ need·share + carried out − (1 + interest)·carried in ≤ limit */
function addBudgets({ model, requirements }: Formulation, { budgets, projects }: Portfolio, shares: Variable[]): Row[] {
  const rows = budgets.map(({ name, limit }) => model.row(`budget ${name}`, [], { max: limit }));
  const weights = moneyWeights(budgets);
  for (const [project, { needs }] of projects.entries())
    for (const [budget, amount] of needs) model.addTerm(rows[budget], amount, shares[project]);
  for (const [budget, { name, carry }] of budgets.entries()) {
    const wording = { subject: `the spending from ${name}`, topic: "budgets", weight: weights[budget] };
    requirements?.row(rows[budget], "upper", { ...wording, path: ["budgets", budget, "limit"] });
    if (!carry) continue;
    const carried = model.variable(`carried from ${name}`);
    model.addTerm(rows[budget], 1, carried);
    model.addTerm(rows[carry.to], -carry.growth, carried);
  }
  return rows;
}

function moneyWeights(budgets: readonly Fund[]): number[] {
  const weights = budgets.map(() => 1);
  for (const [budget, { carry }] of [...budgets.entries()].reverse())
    if (carry) weights[budget] = EARLIER * Math.max(1, carry.growth) * weights[carry.to];
  return weights;
}

/** min ≤ Σ share ≤ max */
function addGroups({ model, requirements }: Formulation, { portfolio, shares }: Layout): void {
  const weights = moneyWeights(portfolio.budgets);
  const weight =
    1 + sum(portfolio.projects.map(({ needs }) => sum(needs.map(([at, need]) => weights[at] * Math.abs(need)))));
  for (const [group, { name, members, min, max }] of portfolio.groups.entries()) {
    const terms = members.map((member): Term => [1, shares[member]]);
    const row = model.row(`group ${name}`, terms, { min: min || undefined, max });
    const wording = { subject: `the projects funded in ${name}`, topic: "groups", weight };
    requirements?.row(row, "lower", { ...wording, path: ["groups", group, "min"] });
    requirements?.row(row, "upper", { ...wording, path: ["groups", group, "max"] });
  }
}

/** share ≤ the prerequisite's share */
function addPrerequisites({ model, requirements }: Formulation, { portfolio: { projects }, shares }: Layout): void {
  for (const [project, { name, prerequisites }] of projects.entries()) {
    for (const requires of prerequisites) {
      const row = model.row(`${name} requires ${projects[requires].name}`, [[1, shares[project]]], { max: 0 });
      model.addTerm(row, -1, shares[requires]);
      const subject = `the share of ${name} beyond that of its prerequisite ${projects[requires].name}`;
      requirements?.row(row, "upper", { subject, topic: "prerequisites", ...ONLY_NAMED });
    }
  }
}

/** minShare·funded ≤ share ≤ funded */
function addMinimumShares({ model }: Formulation, { portfolio, shares }: Layout): void {
  for (const [project, { name, leastShare, required }] of portfolio.projects.entries()) {
    if (leastShare === 0 || leastShare === 1 || required) continue;
    const funded = model.binary(`${name} is funded`);
    model.addTerm(model.row(`least share of ${name}`, [[1, shares[project]]], { min: 0 }), -leastShare, funded);
    model.addTerm(model.row(`share of ${name} if funded`, [[1, shares[project]]], { max: 0 }), -1, funded);
  }
}

function nameQuantities(formulation: Formulation, { portfolio: { projects, budgets }, shares }: Layout): void {
  const project = projects.map(({ name }) => name);
  formulation.quantity("share", {
    by: { project },
    byPeriod: false,
    decision: "now",
    at: (place) => [[1, shares[place]]],
  });
  formulation.quantity("spend", {
    by: { project, budget: budgets.map(({ name }) => name) },
    byPeriod: false,
    at: (place, budget) =>
      projects[place].needs.filter(([from]) => from === budget).map(([, need]) => [need, shares[place]]),
  });
}
