// A small linear program whose right-hand sides keep changing: a session, beside `solve` with the last basis.
import { type Basis, hasPlan, Model, openSession, type Problem, type Solution, solve } from "@kilter/core";
import { Comparison } from "../comparison.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { randomOf } from "../random.js";
import { bestOf } from "../timing.js";

const [ROWS, COLUMNS] = [30, 60];
const CHANGES = 2000;

export function run({ runs = 5, seed }: BenchOptions): void {
  const comparison = new Comparison(`${CHANGES} re-solves of ${ROWS} × ${COLUMNS} (target: at most 0.33)`, "solve");
  for (const density of [0.1, 0.3, 1]) {
    const random = randomOf(seed);
    const problem = packing(random, density);
    const changes = Array.from({ length: CHANGES }, () => [Math.floor(random() * ROWS), 80 + 40 * random()]);
    const warm = bestOf(runs, () => {
      const session = openSession(problem);
      return totalOf(changes, (row, max) => {
        session.setLimit(row, { max });
        return session.solve();
      });
    });
    const plain = bestOf(runs, () => {
      const changed = { ...problem, rowUpper: problem.rowUpper.slice() };
      let basis: Basis | undefined;
      return totalOf(changes, (row, max) => {
        changed.rowUpper[row] = max;
        const solution = solve(changed, { basis });
        basis = hasPlan(solution) ? solution.basis : undefined;
        return solution;
      });
    });
    requireObjective("the sum of the optima", warm.result, plain.result);
    comparison.add(`${100 * density}% dense`, warm.ms, plain.ms, `${((1000 * warm.ms) / CHANGES).toFixed(0)} µs each`);
  }
  comparison.finish();
}

function totalOf(changes: number[][], resolve: (row: number, max: number) => Solution): number {
  return changes.reduce((total, [row, max]) => total + (optimumOf(resolve(row, max)) ?? NaN), 0);
}

function packing(random: () => number, density: number): Problem {
  const model = new Model("maximize");
  const variables = Array.from({ length: COLUMNS }, (_, at) =>
    model.variable(`x${at}`, { max: 50, cost: 1 + random() }),
  );
  for (let row = 0; row < ROWS; row++) {
    const terms = variables.filter(() => random() < density).map((variable) => [1 + 9 * random(), variable] as const);
    model.row(`r${row}`, terms, { max: 100 });
  }
  return model.compile();
}
