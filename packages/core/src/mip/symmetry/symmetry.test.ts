import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { Deadline } from "../../model/deadline.js";
import { objectiveOf } from "../../proof/products.js";
import { forSeeds } from "../../testing/random.js";
import { programOf } from "../program.js";
import { allPlans, bruteForce, searchOf } from "../testing/references.js";
import { symmetricProblem } from "../testing/structures.js";
import { SearchTree } from "../tree/tree.js";
import { symmetriesOf } from "./detection.js";
import { Orbits } from "./orbits.js";

const orbitsOf = (program) => Orbits.under(symmetriesOf(program, new Deadline()));

test("a symmetry takes every solution to one that is as good", () => {
  let count = 0;
  forSeeds(40, (random) => {
    const program = programOf(symmetricProblem(random, 7));
    const keyOf = (plan, symmetry) => [...program.integers].map((at) => plan[symmetry?.get(at) ?? at]).join();
    const plans = allPlans(program);
    const objectives = new Map(plans.map((plan) => [keyOf(plan), objectiveOf(program, plan)]));
    for (const symmetry of symmetriesOf(program, new Deadline())) {
      const losses = plans.map((plan) => Math.abs(objectives.get(keyOf(plan, symmetry)) - objectiveOf(program, plan)));
      expect(Math.max(0, ...losses)).toBeLessThan(1e-7);
      count++;
    }
  });
  expect(count).toBeGreaterThan(40);
}, 60_000);

test("orbital branching keeps the optimum, and saves nodes", () => {
  const nodes = [0, 0];
  forSeeds(60, (random) => {
    const problem = symmetricProblem(random, 9);
    const optimum = bruteForce(programOf(problem));
    for (const withOrbits of [0, 1]) {
      const search = searchOf(problem);
      search.propagate();
      const tree = new SearchTree(search, false, () => false, withOrbits ? orbitsOf(search.program) : undefined);
      while (tree.step());
      expect(search.task.incumbent.objective).toBeCloseTo(optimum, 6);
      nodes[withOrbits] += search.nodes;
    }
  });
  expect(nodes[1]).toBeLessThan(nodes[0]);
}, 60_000);

test("of three interchangeable variables, two stay so when the third is fixed", () => {
  const orbits = orbitsOf(
    programOf(readLp("Maximize\n a + b + c + 2 d\nSubject To\n 2 a + 2 b + 2 c + d <= 3\nBinaries\n a b c d\nEnd")),
  );
  expect(orbits.of(0).toSorted()).toEqual([0, 1, 2]);
  expect(orbits.of(3)).toEqual([3]);
  expect(orbits.fixing(1).of(0).toSorted()).toEqual([0, 2]);
});

test("a triangle is not taken for part of a hexagon, although every corner looks alike", () => {
  const edges = ["a b", "b c", "c a", "d e", "e f", "f g", "g h", "h i", "i d"];
  const rows = edges.map((edge) => `${edge.replace(" ", " + ")} <= 1`).join("\n ");
  const names = [..."abcdefghi"];
  const program = programOf(
    readLp(`Maximize\n ${names.join(" + ")}\nSubject To\n ${rows}\nBinaries\n ${names.join(" ")}\nEnd`),
  );
  expect(orbitsOf(program).of(0).toSorted()).toEqual([0, 1, 2]);
  expect(orbitsOf(program).of(3).toSorted()).toEqual([3, 4, 5, 6, 7, 8]);
});
