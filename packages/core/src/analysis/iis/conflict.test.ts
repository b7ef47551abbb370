import { describe, expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";
import { randomProblem } from "../../testing/random-problem.js";
import { requirementAt, requirementsOf } from "../requirements.js";
import { findConflict } from "./conflict.js";

const named = (conflict) => conflict.members.map(({ label, side }) => `${label} ${side}`);

/** The status of the problem with nothing but these requirements. */
function statusWith(problem, requirements) {
  const none = (limits, infinity) => limits.map(() => infinity);
  const variable = { lower: none(problem.lower, -Infinity), upper: none(problem.upper, Infinity) };
  const row = { lower: none(problem.rowLower, -Infinity), upper: none(problem.rowUpper, Infinity) };
  for (const { kind, side, index, limit } of requirements) (kind === "row" ? row : variable)[side][index] = limit;
  const limits = { ...variable, rowLower: row.lower, rowUpper: row.upper };
  return solve({ ...problem, ...limits, costs: none(problem.costs, 0) }, { explain: false }).status;
}

describe("a narrow lane", () => {
  const lanes = readLp(`Minimize 2 north + 3 south
    Subject To
      wantsNorth: north >= 100
      wantsSouth: south >= 500
      plant: north + south <= 900
    Bounds south <= 420
    End`);

  test("conflicts with the demand behind it", () => {
    const { conflict, relaxation } = solve(lanes);
    expect(named(conflict)).toEqual(["wantsSouth lower", "south upper"]);
    expect(conflict).toMatchObject({ irreducible: true, needsIntegers: false });
    expect(relaxation.total).toBe(80);
  });

  test("is not listed when it is given", () => {
    expect(named(findConflict(lanes, { given: ({ kind }) => kind === "variable" }))).toEqual(["wantsSouth lower"]);
    expect(named(findConflict(lanes, { given: () => true }))).toEqual([]);
  });

  test("is found in spite of a false certificate", () => {
    expect(findConflict(lanes, { certificate: Float64Array.of(1, 0, 0) }).members).toHaveLength(2);
  });

  test("is left unexplained on request", () => {
    expect(solve(lanes, { explain: false })).not.toHaveProperty("conflict");
  });

  test("is not called irreducible when there is no time to show it", () => {
    const { certificate } = solve(lanes, { explain: false });
    const given = ({ label }) => label === "plant";
    expect(findConflict(lanes, { certificate, given, timeLimitMs: 0 }).irreducible).toBe(false);
  });
});

test("a row that no whole numbers meet conflicts with itself", () => {
  const { conflict, relaxation } = solve(readLp("Min x + y st\n a: 2 x - 2 y = 1\n b: x + y <= 9\nGenerals x y\nEnd"));
  expect(named(conflict)).toEqual(["a lower", "a upper"]);
  expect(conflict).toMatchObject({ irreducible: true, needsIntegers: true });
  expect(relaxation.total).toBe(1);
});

test("yes-or-no decisions are taken as such", () => {
  const { conflict } = solve(readLp("Max a st\n budget: 6 a + 6 b <= 10\n jobs: 4 a + 4 b >= 5\nBinaries a b\nEnd"));
  expect(named(conflict)).toEqual(["budget upper", "jobs lower"]);
  expect(conflict.needsIntegers).toBe(true);
});

test("a conflict through thousands of periods needs no trial", () => {
  const model = new Model();
  let stock = model.variable("start", { max: 4999 });
  for (let period = 0; period < 5000; period++) {
    const next = model.variable("stock", { min: period === 4999 ? 0 : -Infinity });
    model.row(
      "balance",
      [
        [1, stock],
        [-1, next],
      ],
      1,
    );
    stock = next;
  }
  const certificate = new Float64Array(5000).fill(1);
  const conflict = findConflict(model, { certificate, timeLimitMs: 0 });
  expect([conflict.members.length, conflict.irreducible]).toEqual([5002, true]);
});

test.each([
  ["linear", 0, () => false],
  ["linear, with givens", 0, ({ index }) => index % 3 === 0],
  ["integer", 0.7, ({ kind }) => kind === "variable"],
])(
  "a conflict is infeasible, and feasible without any one member: %s",
  (_, integers, given) => {
    const kinds = new Set();
    for (let seed = 1; seed <= 100; seed++) {
      const problem = randomProblem(seed, { size: 3 + (seed % 9), hostile: 0.25, integers });
      const conflict = findConflict(problem, { given });
      const all = requirementsOf(problem).map((id) => requirementAt(problem, id));
      expect(statusWith(problem, all), `seed ${seed}`).toBe(conflict ? "infeasible" : "optimal");
      if (!conflict) continue;

      const { members, irreducible, needsIntegers } = conflict;
      kinds.add(needsIntegers);
      const judged = needsIntegers ? problem : { ...problem, integer: undefined };
      const status = (some) => statusWith(judged, [...all.filter(given), ...some]);
      expect([irreducible, status(members), members.some(given)], `seed ${seed}`).toEqual([true, "infeasible", false]);
      for (const at of members.keys()) expect(status(members.toSpliced(at, 1)), `seed ${seed}`).toBe("optimal");
    }
    expect(kinds.size).toBe(integers > 0 ? 2 : 1);
  },
  60_000,
);
