import type { Term, Variable } from "@kilter/core";
import { type Formulation, largest, sum } from "@kilter/scenario";
import { addBudgets, type BudgetRow, moneyWeights } from "./budgets.js";
import { type Candidate, type Portfolio, portfolioOf } from "./portfolio.js";
import type { FinancingScenario } from "./schema.js";

export interface Layout {
  readonly portfolio: Portfolio;
  /** By project. */
  readonly shares: readonly Variable[];
  /** By project and delay: the share that starts so late. */
  readonly starts: readonly (readonly Variable[])[];
  readonly budgets: readonly BudgetRow[];
  readonly isPlain: boolean;
}

/** More money is the first remedy and a looser group the second. Together they mend anything, so the rest is only named. */
const ONLY_NAMED = { unit: "%", scale: 100, weight: Infinity };

export function formulate(scenario: FinancingScenario, formulation: Formulation): Layout {
  const portfolio = portfolioOf(scenario);
  const shares = portfolio.projects.map((project) => addShare(formulation, project));
  const starts = portfolio.projects.map((project, place) => addStarts(formulation, project, shares[place], place));
  const budgets = addBudgets(formulation, portfolio, starts);
  const layout = { portfolio, shares, starts, budgets, isPlain: formulation.isPlain };
  for (const addFamily of [addGroups, addPrerequisites, nameQuantities]) addFamily(formulation, layout);
  return layout;
}

function addShare({ model, requirements }: Formulation, { name, leastShare, required }: Candidate): Variable {
  const share = model.variable(`share of ${name}`, { min: required ? 1 : 0, max: 1, integer: leastShare === 1 });
  if (required)
    requirements?.bound(share, "lower", { subject: `the share of ${name}`, topic: "required projects", ...ONLY_NAMED });
  return share;
}

/** share = Σ starts. Where they are not whole: minShare·chosen ≤ start ≤ chosen, and Σ chosen ≤ 1. */
function addStarts({ model }: Formulation, project: Candidate, share: Variable, group: number): Variable[] {
  const { name, timings, leastShare, required } = project;
  const isWhole = leastShare === 1 || required;
  const labels = timings.map((_, delay) => (timings.length > 1 ? `${name} with delay ${delay}` : name));
  const starts =
    timings.length === 1
      ? [share]
      : labels.map((label) => model.variable(`share of ${label}`, { max: 1, integer: isWhole, group }));
  for (const [delay, start] of starts.entries()) model.addCost(timings[delay].npv, start);
  if (timings.length > 1) model.row(`starts of ${name}`, [...ones(starts), [-1, share]], 0);
  if (isWhole || (leastShare === 0 && timings.length === 1)) return starts;

  const chosen = labels.map((label, delay) => {
    const funded = model.binary(`${label} is funded`, { group });
    if (leastShare > 0)
      model.row(`least share of ${label}`, [...ones([starts[delay]]), [-leastShare, funded]], { min: 0 });
    model.row(`share of ${label} if funded`, [...ones([starts[delay]]), [-1, funded]], { max: 0 });
    return funded;
  });
  if (chosen.length > 1) model.row(`one start of ${name}`, ones(chosen), { max: 1 });
  return starts;
}

function ones(variables: readonly Variable[], coefficient = 1): Term[] {
  return variables.map((variable) => [coefficient, variable]);
}

/** min ≤ Σ share ≤ max */
function addGroups({ model, requirements }: Formulation, { portfolio, shares }: Layout): void {
  const weights = moneyWeights(portfolio.budgets);
  const needs = portfolio.projects.flatMap(({ timings }) => timings[0].needs);
  const weight = 1 + sum(needs.map(([budget, amount]) => weights[budget] * Math.abs(amount)));
  for (const [group, { name, members, min, max }] of portfolio.groups.entries()) {
    const row = model.row(`group ${name}`, ones(members.map((member) => shares[member])), {
      min: min || undefined,
      max,
    });
    const wording = { subject: `the projects funded in ${name}`, topic: "groups", weight };
    requirements?.row(row, "lower", { ...wording, path: ["groups", group, "min"] });
    requirements?.row(row, "upper", { ...wording, path: ["groups", group, "max"] });
  }
}

/** By each delay, the share that has started ≤ the prerequisite's share that has started. */
function addPrerequisites({ model, requirements }: Formulation, { portfolio, starts }: Layout): void {
  for (const [project, { name, prerequisites }] of portfolio.projects.entries()) {
    for (const { name: other, members } of prerequisites) {
      for (const delay of starts[project].keys()) {
        const startedBy = (place: number) => starts[place].slice(0, delay + 1);
        const terms = [...ones(startedBy(project)), ...ones(members.flatMap(startedBy), -1)];
        const row = model.row(`${name} requires ${other}${delay > 0 ? ` by delay ${delay}` : ""}`, terms, { max: 0 });
        const subject = `the share of ${name} beyond that of its prerequisite ${other}`;
        requirements?.row(row, "upper", { subject, topic: "prerequisites", ...ONLY_NAMED });
      }
    }
  }
}

function nameQuantities({ quantity }: Formulation, { portfolio, shares, starts }: Layout): void {
  const { projects, budgets, groups } = portfolio;
  const names = projects.map(({ name }) => name);
  const project = {
    names,
    groups: new Map(groups.map(({ name, members }) => [name, members.map((member) => names[member])])),
  };
  const once = { byPeriod: false };
  quantity("share", { ...once, by: { project }, decision: "now", at: (place) => [[1, shares[place]]] });
  quantity("spend", {
    ...once,
    by: { project, budget: budgets.map(({ name }) => name) },
    at: (place, budget) =>
      projects[place].timings.flatMap(({ needs }, delay) =>
        needs.filter(([from]) => from === budget).map(([, amount]): Term => [amount, starts[place][delay]]),
      ),
  });
  const delay = Array.from(
    { length: largest(starts.map(({ length }) => length)) - 1 },
    (_, late) => `delay ${late + 1}`,
  );
  quantity("delayed share", {
    ...once,
    by: { project, delay },
    decision: "now",
    hidden: true,
    at: (place, late) => (late + 1 < starts[place].length ? [[1, starts[place][late + 1]]] : undefined),
  });
}
