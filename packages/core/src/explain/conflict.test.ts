import { expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { solve } from "../solve/solve.js";
import { dualOf, findConflict, leastRelaxation } from "./index.js";

const lanes = readLp(`Minimize
 2 north + 3 south
Subject To
 wantsNorth: north >= 100
 wantsSouth: south >= 500
 plant: north + south <= 900
Bounds
 south <= 420
End`);

test("a narrow lane conflicts with the demand behind it", () => {
  const { conflict, relaxation } = solve(lanes);
  expect(conflict.members.map(({ label, side }) => `${label} ${side}`)).toEqual(["wantsSouth lower", "south upper"]);
  expect(relaxation.total).toBe(80);
  expect(findConflict(lanes, { given: ({ kind }) => kind === "variable" }).members).toHaveLength(1);
  const least = leastRelaxation(lanes, { weight: ({ kind }) => (kind === "row" ? Infinity : 1), bestObjective: true });
  expect([...least.values]).toEqual([100, 500]);
  expect(solve(dualOf(lanes)).status).toBe("unbounded");
});
