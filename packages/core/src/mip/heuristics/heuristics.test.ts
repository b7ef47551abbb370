import { expect, test } from "vitest";
import { solve } from "../../solve.js";
import { Random } from "../../testing/random.js";
import { partSolver } from "../branch-and-cut.js";
import { familyProblem } from "../testing/families.js";
import { searchOf } from "../testing/references.js";
import { rosterProblem } from "../testing/structures.js";
import { DIVING_RULES, dive } from "./diving.js";
import { FIXING_ORDERS, fixAndPropagate } from "./fix-and-propagate.js";
import { FeasibilityJump } from "./jump.js";
import { Neighbourhoods } from "./neighbourhoods.js";
import { Portfolio } from "./portfolio.js";
import { pump } from "./pump.js";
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
  ["the pump", (search) => pump(search, 1000)],
  [
    "feasibility jump",
    (search) => {
      const jumps = new FeasibilityJump(search);
      jumps.startAt(search.relaxation.values);
      jumps.run(10_000);
    },
  ],
  ...FIXING_ORDERS.map((order) => [
    `fix and propagate by ${order.name}`,
    (search) => fixAndPropagate(search, order, partSolver(search.task)),
  ]),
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

test.each([12, 20, 40])("a roster of %i people has a plan before its relaxation is solved", (staff) => {
  const problem = rosterProblem(new Random(staff), staff);
  const bounds = [];
  const result = solve(problem, {
    onProgress({ objective, bound }) {
      if (objective === undefined) return undefined;
      bounds.push(bound);
      return "stop";
    },
  });
  expect([result.status, bounds[0]]).toEqual(["feasible", -Infinity]);
});

test("a neighbourhood fixes the share of integers that is asked for", () => {
  const [search] = roots();
  const { lower, upper } = new Neighbourhoods(search).rens(0.5);
  expect(lower.filter((bound, at) => bound === upper[at]).length).toBeGreaterThanOrEqual(7);
  expect(search.domain.level).toBe(0);
});

test("the portfolio gives most work to the heuristic that pays, and starves none", () => {
  const portfolio = new Portfolio();
  for (let run = 0; run < 200; run++) {
    const name = portfolio.choose(["barren", "fruitful"]);
    portfolio.record(name, 1000, name === "fruitful");
  }
  expect(portfolio.arm("fruitful").runs).toBeGreaterThan(160);
  expect(portfolio.arm("barren").runs).toBeGreaterThan(10);
});
