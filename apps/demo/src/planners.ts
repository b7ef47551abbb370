import type { Planner } from "@kilter/scenario";

const load = (name: string, module: object) => Reflect.get(module, `${name}Planner`);

/** Each is loaded only when it is asked for. */
const planners: Readonly<Record<string, () => Promise<Planner>>> = {
  polymer: async () => load("polymer", await import("@kilter/polymer")),
  diet: async () => load("diet", await import("@kilter/diet")),
  financing: async () => load("financing", await import("@kilter/financing")),
  hydro: async () => (await import("@kilter/hydro")).hydroPlanner,
  biogas: async () => (await import("@kilter/biogas")).biogasPlanner,
};

export const plannerNames = Object.keys(planners);

export async function loadPlanner(name: string): Promise<Planner> {
  if (Object.hasOwn(planners, name)) return planners[name]();
  const { InputError, suggestion } = await import("@kilter/scenario");
  throw new InputError(`there is no planner "${name}"${suggestion(name, plannerNames)}`);
}
