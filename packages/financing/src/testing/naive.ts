import { Model } from "@kilter/core";
import { sum } from "@kilter/scenario";
import { worthOf } from "./audit.js";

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
