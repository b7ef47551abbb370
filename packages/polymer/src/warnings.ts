import type { Chain } from "./chain.js";

export function warningsOf({ plants }: Chain): string[] {
  return plants
    .filter(({ outbound }) => outbound.length === 0)
    .map(({ name }) => `No lane leaves ${name}, so it can make nothing.`);
}
