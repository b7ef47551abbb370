import type { PolymerScenario } from "./schema.js";

export function warningsOf({ plants, lanes }: PolymerScenario): string[] {
  const starts = new Set(lanes.map(({ from }) => from));
  return plants
    .filter(({ name }) => !starts.has(name))
    .map(({ name }) => `No lane leaves ${name}, so it can make nothing.`);
}
