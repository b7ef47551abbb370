import { expect, test, vi } from "vitest";
import { readLp } from "../formats/index.js";
import { transpose } from "../linalg/matrix.js";
import { Model } from "../model/model.js";
import { findIncidence } from "../network/recognition/incidence.js";
import { checkFeasible } from "../proof/feasible.js";
import { objectiveOf } from "../proof/products.js";
import { solve } from "../solve.js";
import { randomProblem } from "../testing/random-problem.js";
import { elasticOf, leastRelaxation } from "./relaxation.js";
import { requirementAt, requirementsOf } from "./requirements.js";

const shortage = readLp(`Minimize 2 north + 3 south
  Subject To
    wantsNorth: north >= 100
    wantsSouth: south >= 500
    plant: north + south <= 520
  End`);
const onlyDemand = ({ label }) => (label.startsWith("wants") ? 1 : Infinity);

test("the cheapest requirement gives way", () => {
  const { changes, total } = leastRelaxation(shortage, { weight: ({ label }) => (label === "plant" ? 0.5 : 1) });
  expect(changes).toEqual([{ kind: "row", index: 2, side: "upper", label: "plant", limit: 520, amount: 80 }]);
  expect(total).toBe(40);
});

test.each([undefined, Uint8Array.of(1, 1)])("the objective chooses among the least relaxations: %s", (integer) => {
  const best = (sense) => leastRelaxation({ ...shortage, integer, sense }, { weight: onlyDemand, bestObjective: true });
  expect([...best("minimize").values]).toEqual([100, 420]);
  expect([...best("maximize").values]).toEqual([20, 500]);
});

test("there is none when nothing may give way", () => {
  expect(leastRelaxation(shortage, { weight: () => Infinity })).toBeUndefined();
});

test("without time, no requirement is even weighed", () => {
  const weight = vi.fn(() => 1);
  expect(leastRelaxation(shortage, { weight, timeLimitMs: 0 })).toBeUndefined();
  expect(weight).not.toHaveBeenCalled();
});

test.each([-1, Number.NaN])("the weight %d is refused by name", (weight) => {
  expect(() => leastRelaxation(shortage, { weight: () => weight })).toThrow('The weight of "wantsNorth" must be 0 or');
});

test("a whole number's bound gives way by what is missing", () => {
  const problem = readLp("Min x st\n need: x >= 2.2\nBounds x <= 2.5\nGenerals x\nEnd");
  const { changes } = leastRelaxation(problem, { weight: ({ kind }) => (kind === "row" ? Infinity : 1) });
  expect(changes).toMatchObject([{ label: "x", side: "upper", amount: 0.5 }]);
});

test("a network stays a network", () => {
  const soft = requirementsOf(shortage);
  expect(
    findIncidence(
      elasticOf(
        shortage,
        soft,
        soft.map(() => 1),
      ),
    ),
  ).toBeTypeOf("object");
});

/** The textbook formulation: free variables, and a row with its own slack for each requirement. */
function leastTotal(problem, weight) {
  const model = new Model();
  for (const at of problem.costs.keys()) model.variable("x", { min: -Infinity, integer: problem.integer?.[at] === 1 });
  const { start, index, value } = transpose(problem.matrix);
  for (const requirement of requirementsOf(problem).map((id) => requirementAt(problem, id))) {
    const { kind, side, limit, index: at } = requirement;
    const row = model.row("r", kind === "row" ? [] : [[1, at]], side === "lower" ? { min: limit } : { max: limit });
    for (let entry = start[at]; kind === "row" && entry < start[at + 1]; entry++)
      model.addTerm(row, value[entry], index[entry]);
    if (weight(requirement) < Infinity)
      model.addTerm(row, side === "lower" ? 1 : -1, model.variable("slack", { cost: weight(requirement) }));
  }
  return solve(model, { explain: false }).objective;
}

test("the changes are the least, and the point meets the changed limits", () => {
  for (let seed = 1; seed <= 90; seed++) {
    const integers = seed % 5 === 0 ? 0.4 : 0;
    const problem = randomProblem(seed, { size: integers ? 4 : 8, hostile: 0.3, integers });
    const weight = ({ index, kind }) => (seed % 3 === 0 ? 1 : [1, 2.5, Infinity][(index + kind.length) % 3]);
    const relaxation = leastRelaxation(problem, { weight, bestObjective: seed % 2 === 0 });
    const expected = leastTotal(problem, weight);
    expect(relaxation === undefined, `seed ${seed}`).toBe(expected === undefined);
    if (!relaxation) continue;
    expect(relaxation.total, `seed ${seed}`).toBeCloseTo(expected, 4);

    const mended = structuredClone(problem);
    for (const { kind, side, index, amount } of relaxation.changes) {
      if (side === "lower") mended[kind === "row" ? "rowLower" : "lower"][index] -= amount;
      else mended[kind === "row" ? "rowUpper" : "upper"][index] += amount;
    }
    expect(checkFeasible(mended, relaxation.values), `seed ${seed}`).toEqual({ valid: true });
    const best = seed % 2 === 0 && !integers && solve(mended, { explain: false });
    if (best.status === "optimal")
      expect(objectiveOf(problem, relaxation.values), `seed ${seed}`).toBeCloseTo(best.objective, 5);
  }
}, 60_000);
