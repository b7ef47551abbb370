import { assignment } from "@kilter/core/graphs";
import { munkres } from "munkres";
import { Comparison } from "../comparison.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { randomOf } from "../random.js";
import { bestOf } from "../timing.js";

const SIZE = 1000;

export function run({ only, runs = 3, seed }: BenchOptions): void {
  const random = randomOf(seed);
  const points = Array.from({ length: 2 * SIZE }, () => [random(), random()]);
  const distance = ([x, y]: number[], [otherX, otherY]: number[]) => Math.hypot(x - otherX, y - otherY);
  const kinds: Record<string, (worker: number, job: number) => number> = {
    "whole up to 1,000,000": () => Math.floor(1e6 * random()),
    "whole up to 1000": () => Math.floor(1000 * random()),
    "whole up to 10": () => Math.floor(10 * random()),
    fractional: () => random(),
    distances: (worker, job) => distance(points[worker], points[SIZE + job]),
    products: (worker, job) => (worker + 1) * (job + 1),
  };

  const table = new Comparison(`Dense ${SIZE} × ${SIZE} assignment beside munkres, seed ${seed}`, "munkres");
  for (const [name, cost] of Object.entries(kinds).filter(([kind]) => only.test(kind))) {
    const costs = Array.from({ length: SIZE }, (_, worker) =>
      Array.from({ length: SIZE }, (_, job) => cost(worker, job)),
    );
    const ours = bestOf(runs, () => assignment({ costs }));
    const theirs = bestOf(runs, () => munkres(costs));
    const expected = theirs.result.reduce((sum, [worker, job]) => sum + costs[worker][job], 0);
    requireObjective(`Kilter on ${name}`, ours.result.objective, expected, 1e-12);
    table.add(name, ours.ms, theirs.ms);
  }
  table.finish();
}
