import { Model, type Term, type Variable } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { randomOf } from "./random.js";

export interface Shape {
  readonly size?: number;
  /** The share of variables that must be whole. Such a variable has a small range. */
  readonly integers?: number;
  /** The share of rows whose limits ignore the hidden feasible point. */
  readonly hostile?: number;
}

/** A small, sparse and degenerate problem with every kind of bound and row, and with parallel rows and columns. */
export function randomProblem(seed: number, { size = 10, integers = 0, hostile = 0.02 }: Shape = {}): Problem {
  const random = randomOf(seed);
  const below = (count: number) => Math.floor(random() * count);
  const pick = <T>(...choices: T[]) => choices[below(choices.length)];
  const factor = () => pick(1, 1, 1, -1, -1, 2, -2, 3, 0.5, seed % 2 === 0 ? -4 : -0.3);
  const around = (centre: number) => ({
    min: centre - pick(0, 0, 1, 3, Infinity),
    max: centre + pick(0, 1, 2, 5, Infinity, Infinity),
  });
  const model = new Model(pick("minimize", "maximize"));
  model.addOffset(below(3));

  const rows: Term[][] = Array.from({ length: below(size + 1) }, () => []);
  const point: number[] = [];
  let entries: number[][] = [];
  let cost = 0;
  for (let column = 0, count = 1 + below(1.5 * size); column < count; column++) {
    const ratio = random() < 0.15 ? factor() : 0;
    const length = rows.length > 0 ? pick(0, 1, 1, 2, 2, 2, 3, 4) : 0;
    entries = ratio
      ? entries.map(([row, value]) => [row, ratio * value])
      : Array.from({ length }, () => [below(rows.length), factor()]);
    cost = ratio && random() < 0.6 ? ratio * cost : pick(0, 0, factor());
    point.push(pick(0, 0, 1, 2, -1));
    const integer = random() < integers;
    const bounds = integer
      ? { min: point[column] - below(2), max: point[column] + pick(0.5, 1, 2) }
      : around(point[column]);
    const variable = model.variable(`x${column}`, { ...bounds, cost, integer });
    for (const [row, value] of entries) rows[row].push([value, variable]);
  }
  for (const terms of rows.filter(() => random() < 0.1)) {
    const ratio = factor();
    rows.push(terms.map(([value, variable]): [number, Variable] => [ratio * value, variable]));
  }
  for (const [row, terms] of rows.entries()) {
    const activity = terms.reduce((sum, [value, variable]) => sum + value * point[variable], 0);
    const centre = activity + (random() < hostile ? pick(-7, -2, -0.5, 1, 6) : 0);
    model.row(`r${row}`, terms, random() < 0.3 ? centre : around(centre));
  }
  return model.compile();
}
