import { afterEach, expect, test, vi } from "vitest";
import { forSeeds } from "../../testing/random.js";
import { familyProblem } from "../testing/families.js";
import { bruteForce, searchOf } from "../testing/references.js";
import { PlainSearch } from "./plain-search.js";
import { Tableau } from "./tableau.js";

afterEach(() => vi.restoreAllMocks());

/** Returns whether the search has finished, which it may only with the optimum. */
function finishesRightly(seed) {
  const search = searchOf(familyProblem(seed, 6));
  const isFinished = new PlainSearch(search).atRoot();
  if (isFinished) expect(search.task.incumbent.objective).toBeCloseTo(bruteForce(search.program) ?? Infinity, 5);
  return isFinished;
}

test("plain branching finishes most small problems, with the optimum", () => {
  let finished = 0;
  forSeeds(60, (_, seed) => {
    finished += +finishesRightly(seed);
  });
  expect(finished).toBeGreaterThan(50);
}, 60_000);

test("a tableau that is full of errors never prunes the optimum", () => {
  const { solve } = Tableau.prototype;
  let finished = 0;
  forSeeds(60, (random, seed) => {
    vi.spyOn(Tableau.prototype, "solve").mockImplementation(function (...parameters) {
      if (random.chance(0.3)) this.cells[random.between(0, this.cells.length - 1)] += random.between(-2, 2);
      const status = solve.apply(this, parameters);
      return random.chance(0.05) ? random.pick(["infeasible", "cutoff"]) : status;
    });
    finished += +finishesRightly(seed);
  });
  expect(finished).toBeGreaterThan(5);
}, 60_000);
