import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { Deadline } from "../../model/deadline.js";
import { checkFeasible } from "../../proof/feasible.js";
import { solve } from "../../solve.js";
import { programOf, unreduced } from "../program.js";
import { familyProblem } from "../testing/families.js";
import { allPlans, bruteForce } from "../testing/references.js";
import { withImpliedIntegers } from "./implied-integers.js";
import { reduce } from "./reduce.js";
import { strengthen } from "./strengthen.js";

const deadline = new Deadline();
const programWith = (rows, rest) => programOf(readLp(`Minimize\n a + b + c\nSubject To\n ${rows}\n${rest}\nEnd`));
const strengthened = (rows, rest) => strengthen(programWith(rows, rest), Infinity, 1e5, deadline).problem;

test("far bounds widen no row", () => {
  const problem = readLp(`Min x + 2 n st
    y - x - 0.3 n = 0
    1.7 y + 0.1 x + n >= 5.2
    y + z - n <= 9
    z + x + 2 y >= 1
    Bounds x <= 1e12 n <= 1e12 y free
    Generals n
    End`);
  expect(solve(problem)).toMatchObject({ status: "optimal", objective: expect.closeTo(5.2 / 1.8, 9) });
});

test("presolve keeps the optimum, and every plan that it leaves can be restored", () => {
  for (let seed = 0; seed < 72; seed++) {
    const program = programOf(familyProblem(seed, 4));
    const outer = reduce(unreduced(program), program, { deadline, cutoff: Infinity, rounds: 4 });
    const optimum = bruteForce(program) ?? Infinity;
    expect((outer && bruteForce(outer.program)) ?? Infinity, `seed ${seed}`).toBeCloseTo(optimum, 5);
    for (const plan of outer ? allPlans(outer.program) : [])
      expect(checkFeasible(program, outer.restore(plan)), `seed ${seed}`).toEqual({ valid: true });
  }
}, 60_000);

test.each(["2 a - 2 b = 1", "1 <= 6 a - 9 b + 3 c <= 2", "0.2 <= a <= 0.8"])("no whole numbers meet %s", (row) => {
  const program = programWith(row, "Generals\n a b c");
  expect(reduce(unreduced(program), program, { deadline, cutoff: Infinity, rounds: 4 })).toBeUndefined();
});

test("a large coefficient shrinks to what the flow can reach", () => {
  const { matrix } = strengthened("b - 1e6 a <= 0\n b + c <= 8", "Binaries\n a");
  expect(matrix.value[0]).toBeCloseTo(-8, 9);
});

test("probing fixes a variable that fails, and ties two that move together", () => {
  expect(strengthened("a - b <= 0\n a - c <= 0\n b + c <= 1", "Binaries\n a b c").upper[0]).toBe(0);
  const { rowLower, rowUpper } = strengthened("a - b <= 0\n b - c <= 0\n c - a <= 0", "Binaries\n a b c");
  expect(rowLower.filter((limit, row) => limit === rowUpper[row])).toHaveLength(2);
});

test("a continuous variable is whole if an equation makes it so", () => {
  expect([...withImpliedIntegers(programWith("4 a - 2 b = 6\n a - 2 c = 0", "Generals\n a"))]).toEqual([1, 1, 0]);
});
