import type { Model, Row, Variable } from "@kilter/core";
import type { Portfolio } from "../portfolio.js";

export interface Prerequisite {
  readonly project: number;
  readonly requires: number;
  readonly row: Row;
}

export function addShares(model: Model, { projects }: Portfolio): Variable[] {
  return projects.map(({ name, npv, leastShare, required }) =>
    model.variable(`share of ${name}`, { min: required ? 1 : 0, max: 1, cost: npv, integer: leastShare === 1 }),
  );
}

/** minShare·funded ≤ share ≤ funded */
export function addMinimumShares(model: Model, { projects }: Portfolio, shares: readonly Variable[]): void {
  for (const [project, { name, leastShare, required }] of projects.entries()) {
    if (leastShare === 0 || leastShare === 1 || required) continue;
    const funded = model.binary(`${name} is funded`);
    model.addTerm(model.row(`least share of ${name}`, [[1, shares[project]]], { min: 0 }), -leastShare, funded);
    model.addTerm(model.row(`share of ${name} if funded`, [[1, shares[project]]], { max: 0 }), -1, funded);
  }
}

/** share ≤ the prerequisite's share */
export function addPrerequisites(model: Model, { projects }: Portfolio, shares: readonly Variable[]): Prerequisite[] {
  return projects.flatMap(({ name, prerequisites }, project) =>
    prerequisites.map((requires) => {
      const row = model.row(`${name} requires ${projects[requires].name}`, [[1, shares[project]]], { max: 0 });
      model.addTerm(row, -1, shares[requires]);
      return { project, requires, row };
    }),
  );
}

/** min ≤ Σ share ≤ max */
export function addGroups(model: Model, { groups }: Portfolio, shares: readonly Variable[]): Row[] {
  return groups.map(({ name, members, min, max }) =>
    model.row(
      `group ${name}`,
      members.map((member) => [1, shares[member]]),
      { min: min || undefined, max },
    ),
  );
}
