import type { Planner } from "@kilter/scenario";

const load = (name: string, module: object) => Reflect.get(module, `${name}Planner`);

/** Each is loaded only when it is asked for. */
const planners: Readonly<Record<string, () => Promise<Planner>>> = {
  polymer: async () => load("polymer", await import("@kilter/polymer")),
  diet: async () => load("diet", await import("@kilter/diet")),
  financing: async () => load("financing", await import("@kilter/financing")),
  hydro: async () => load("hydro", await import("@kilter/hydro")),
  biogas: async () => load("biogas", await import("@kilter/biogas")),
};

export const plannerNames = Object.keys(planners);

export function loadPlanner(name: string): Promise<Planner> {
  return planners[name]();
}
