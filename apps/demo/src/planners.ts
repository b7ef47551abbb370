import type { Planner } from "@kilter/scenario";

/** Each is loaded only when it is asked for. */
const planners: Readonly<Record<string, () => Promise<Planner>>> = {
  polymer: async () => (await import("@kilter/polymer")).polymerPlanner,
  diet: async () => (await import("@kilter/diet")).dietPlanner,
  financing: async () => (await import("@kilter/financing")).financingPlanner,
  hydro: async () => (await import("@kilter/hydro")).hydroPlanner,
  biogas: async () => (await import("@kilter/biogas")).biogasPlanner,
};

export const plannerNames = Object.keys(planners);

export async function loadPlanner(name: string): Promise<Planner> {
  if (Object.hasOwn(planners, name)) return planners[name]();
  const { InputError, suggestion } = await import("@kilter/scenario");
  throw new InputError(`there is no planner "${name}"${suggestion(name, plannerNames)}`);
}
