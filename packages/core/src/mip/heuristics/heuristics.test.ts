import { expect, test } from "vitest";
import { familyProblem } from "../testing/families.js";
import { searchOf } from "../testing/references.js";
import { DIVING_RULES, dive } from "./diving.js";
import { Neighbourhoods } from "./neighbourhoods.js";
import { completeNear, ziRound } from "./rounding.js";

/** Searches whose relaxation is solved and fractional. */
function* roots() {
  for (let seed = 0; seed < 12; seed++) {
    const search = searchOf(familyProblem(seed, 14));
    const { relaxation } = search;
    if (search.propagate() && relaxation.optimize(Infinity) === "optimal" && relaxation.fractional.length > 0)
      yield search;
  }
}

test.each([
  ["rounding", ziRound],
  ["rounding with propagation", (search) => search.excursion(() => completeNear(search, search.relaxation.values))],
  ...DIVING_RULES.map((rule) => [`the dive ${rule.name}`, (search) => dive(search, rule, 1000)]),
])("%s finds plans, and leaves the search as it was", (_, heuristic) => {
  let plans = 0;
  for (const search of roots()) {
    const { domain, relaxation } = search;
    const [bounds, objective] = [domain.bound.slice(), relaxation.objective];
    heuristic(search);
    expect(domain.bound).toEqual(bounds);
    expect(relaxation.solve(Infinity, 0)).toBe("optimal");
    expect(relaxation.engine.objective()).toBeCloseTo(objective, 6);
    plans += +(search.task.incumbent.values !== undefined);
  }
  expect(plans).toBeGreaterThanOrEqual(4);
});

test("a neighbourhood fixes the share of integers that is asked for", () => {
  const [search] = roots();
  const { lower, upper } = new Neighbourhoods(search).rens(0.5);
  expect(lower.filter((bound, at) => bound === upper[at]).length).toBeGreaterThanOrEqual(7);
  expect(search.domain.level).toBe(0);
});
