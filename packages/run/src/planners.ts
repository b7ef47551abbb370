// @kilter/run/planners: the five planners by name. Each is loaded only when it is asked for.
import type { Planner } from "@kilter/scenario";

const loaders = {
  polymer: async () => (await import("@kilter/polymer")).polymerPlanner,
  diet: async () => (await import("@kilter/diet")).dietPlanner,
  financing: async () => (await import("@kilter/financing")).financingPlanner,
  hydro: async () => (await import("@kilter/hydro")).hydroPlanner,
  biogas: async () => (await import("@kilter/biogas")).biogasPlanner,
};

export type PlannerName = keyof typeof loaders;

/** The plan of the planner with this name. */
export type PlanOf<Name extends string> = Name extends PlannerName
  ? Awaited<ReturnType<(typeof loaders)[Name]>> extends Planner<infer _, infer Plan>
    ? Plan
    : unknown
  : unknown;

export const plannerNames: readonly string[] = Object.keys(loaders);

export async function loadPlanner(name: string): Promise<Planner> {
  if (Object.hasOwn(loaders, name)) return loaders[name as PlannerName]();
  const { InputError, suggestion } = await import("@kilter/scenario");
  throw new InputError(`there is no planner "${name}"${suggestion(name, plannerNames)}`);
}
