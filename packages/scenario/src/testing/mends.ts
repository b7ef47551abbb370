import { expect } from "vitest";

/** The scenario after a result's `changes`, made as a user's program would make them. */
export function withChanges(scenario, changes) {
  const copy = JSON.parse(JSON.stringify(scenario));
  for (const { path, from, to } of JSON.parse(JSON.stringify(changes))) {
    const parent = path.slice(0, -1).reduce((value, step) => value[step], copy);
    expect(parent[path.at(-1)]).toEqual(from);
    parent[path.at(-1)] = to;
  }
  return copy;
}

/** Expects that an impossible scenario has a plan once its `changes` are made. Returns whether it was impossible. */
export function expectChangesToMend(planner, scenario, result = planner.plan(scenario)) {
  if (result.status !== "infeasible") return false;
  expect(result.changes.length, result.summary).toBeGreaterThan(0);
  const mended = planner.plan(withChanges(scenario, result.changes));
  expect(mended.status, result.remedies.join("\n")).toMatch(/^(optimal|feasible)$/);
  return true;
}
