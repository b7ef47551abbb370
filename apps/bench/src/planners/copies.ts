// Scenarios made larger by copying their parts under new names.
import { type DietScenario, dietPlanner } from "@kilter/diet";
import { type FinancingScenario, financingPlanner } from "@kilter/financing";
import { type PolymerScenario, polymerPlanner } from "@kilter/polymer";
import type { Planner } from "@kilter/scenario";

type Scenario = PolymerScenario | DietScenario | FinancingScenario;

export function multiplied(text: string, times: number): { planner: Planner; scenario: Scenario } {
  const copies = <Item extends object>(items: readonly Item[] = []): Item[] =>
    Array.from({ length: times }, (_, copy) => items.map((item) => renamed(item, copy))).flat();
  const given: Scenario = JSON.parse(text);
  if ("lanes" in given) {
    const [plants, warehouses] = [copies(given.plants), copies(given.warehouses)];
    const [regions, lanes] = [copies(given.regions), copies(given.lanes)];
    return { planner: polymerPlanner, scenario: { ...given, plants, warehouses, regions, lanes } };
  }
  if ("recipes" in given) return { planner: dietPlanner, scenario: { ...given, recipes: copies(given.recipes) } };
  const [projects, groups] = [copies(given.projects), copies(given.groups)];
  return { planner: financingPlanner, scenario: { ...given, projects, groups } };
}

function renamed<Item extends object>(item: Item, copy: number): Item {
  const rename = (name: string) => `${name}/${copy}`;
  const fields = Object.entries(item).map(([field, value]) => {
    if (["name", "from", "to"].includes(field)) return [field, rename(value)];
    return [field, ["requires", "members"].includes(field) ? value.map(rename) : value];
  });
  return Object.fromEntries(fields);
}
