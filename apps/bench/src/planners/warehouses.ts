// Warehouse location in the manner of OR-Library's capa, capb and capc (Beasley, 1988): sites and customers lie at
// random in a square, and a tonne costs its distance and up to a quarter more.

import type { PolymerScenario } from "@kilter/polymer";
import { randomOf } from "../random.js";

const SIDE = 1000;

/** Ten regions to a plant. A plant's capacity and fixed cost are given for each region that there is. */
export function warehouseLocation(seed: number, size: number, capacity: number, fixedCost: number): PolymerScenario {
  const random = randomOf(seed);
  const places = (kind: string, length: number) =>
    Array.from({ length }, (_, at) => ({ name: `${kind} ${at + 1}`, x: SIDE * random(), y: SIDE * random() }));
  const [plants, regions] = [places("plant", size), places("region", 10 * size)];
  return {
    plants: plants.map(({ name }) => ({
      name,
      capacity: capacity * regions.length,
      cost: 0,
      fixedCost: Math.round(fixedCost * regions.length * (0.75 + random() / 2)),
    })),
    regions: regions.map(({ name }) => ({ name, demand: 1 + Math.floor(100 * random()) })),
    lanes: plants.flatMap((from) =>
      regions.map((to) => ({
        from: from.name,
        to: to.name,
        cost: Math.hypot(from.x - to.x, from.y - to.y) * (1 + random() / 4),
      })),
    ),
  };
}
