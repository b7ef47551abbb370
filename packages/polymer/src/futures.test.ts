import { solve } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { expect, test } from "vitest";
import { planPolymer } from "./index.js";
import { audit } from "./testing/audit.js";
import { naiveModel } from "./testing/naive.js";
import { forSeeds, randomSite } from "./testing/scenarios.js";

const highs = await loadHighs();

test("futures of any mix come to what a naive model finds, and each plan passes an audit", () => {
  let planned = 0;
  forSeeds(10, (random) => {
    const base = randomSite(random, { size: 1 });
    base.regions[0].demand = 10;
    const demands = [0, 1].map(() => 20 * random.between(0, 6));
    const futures = demands.map((demand, at) => ({ name: `F${at}`, set: { "regions.R1.demand": demand } }));
    const scenarios = demands.map((demand) => ({
      ...base,
      regions: base.regions.with(0, { ...base.regions[0], demand }),
    }));
    const [result, peer] = [
      planPolymer({ ...base, futures }),
      solve(naiveModel(...scenarios), { solver: highs, explain: false }),
    ];
    if (peer.status === "imprecise" || peer.status === "feasible") return;
    expect(result.status).toBe(peer.status);
    if (result.status !== "optimal") return;
    planned++;
    expect(Math.abs(result.objective - peer.objective)).toBeLessThanOrEqual(2e-6 * Math.abs(peer.objective) + 1e-4);
    for (const [at, { plan }] of result.futures.outcomes.entries())
      expect(audit(scenarios[at], plan).faults).toEqual([]);
  });
  expect(planned).toBeGreaterThan(2);
}, 600_000);
