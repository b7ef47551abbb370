import { fromTriplets } from "../../linalg/matrix.js";
import { Model, type Term } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import type { Solution } from "../../model/solution.js";
import { randomOf } from "../../testing/random.js";

export const seeds = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

/** What two right answers to one problem have in common. */
export function outcomeOf(solution: Solution) {
  return { status: solution.status, objective: solution.status === "optimal" ? solution.objective : 0 };
}

/** A problem with an optimum. Its numbers are arbitrary fractions, so it has no ties and one optimal basis. */
export function generalProblem(seed: number, rows: number, columns: number): Problem {
  const random = randomOf(seed);
  const model = new Model(seed % 2 === 0 ? "minimize" : "maximize");
  const point = Array.from({ length: columns }, () => 4 * random());
  const variables = point.map((value, at) =>
    model.variable(`x${at}`, { min: -random(), max: value + 9 * random(), cost: 20 * random() - 10 }),
  );
  for (let row = 0; row < rows; row++) {
    const size = 10 ** Math.floor(3 * random());
    const terms = variables
      .filter((variable) => variable % rows === row || random() < 4 / columns)
      .map((variable): Term => [size * (2 * random() - 0.7), variable]);
    const activity = terms.reduce((sum, [value, variable]) => sum + value * point[variable], 0);
    const [min, max] = [activity - size * random(), activity + size * random()];
    model.row(`r${row}`, terms, [activity, { min }, { max }, { min, max }][row % 4]);
  }
  return model.compile();
}

/** The same problem with its rows and variables shuffled and in other units, and some rows written twice. */
export function disguised(problem: Problem, seed: number): Problem {
  const random = randomOf(seed);
  const { start, index, value } = problem.matrix;
  const shuffled = (sources: number[]) =>
    sources
      .map((source) => ({ source, key: random(), factor: 3 ** Math.floor(9 * random() - 4) }))
      .sort((one, other) => one.key - other.key);
  const everyRow = [...problem.rowLower.keys()];
  const rows = shuffled([...everyRow, ...everyRow.filter(() => random() < 0.3)]);
  const columns = shuffled([...problem.costs.keys()]);
  const triplets = { row: [] as number[], column: [] as number[], value: [] as number[] };
  columns.forEach((variable, column) => {
    for (let entry = start[variable.source]; entry < start[variable.source + 1]; entry++) {
      rows.forEach(({ source, factor }, row) => {
        if (source !== index[entry]) return;
        triplets.row.push(row);
        triplets.column.push(column);
        triplets.value.push(value[entry] * factor * variable.factor);
      });
    }
  });
  const times = (numbers: Float64Array, lines: typeof rows, power: number) =>
    Float64Array.from(lines, ({ source, factor }) => numbers[source] * factor ** power);
  return {
    sense: problem.sense,
    offset: problem.offset,
    costs: times(problem.costs, columns, 1),
    lower: times(problem.lower, columns, -1),
    upper: times(problem.upper, columns, -1),
    rowLower: times(problem.rowLower, rows, 1),
    rowUpper: times(problem.rowUpper, rows, 1),
    matrix: fromTriplets(rows.length, columns.length, triplets),
  };
}
