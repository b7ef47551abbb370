import type { Problem } from "@kilter/core";
import { randomOf } from "../random.js";

export interface Shape {
  readonly name: string;
  /** The problem is made of blocks of so many rows and columns, which share the linking rows. */
  readonly blockRows: number;
  readonly blockColumns: number;
  readonly linkingRows: number;
  /** One of a column's entries is in a linking row, and the others are in its block. */
  readonly columnLength: number;
}

/** A problem of about so many non-zeros, whose limits and costs are chosen to make a known point optimal. */
export function plantedProblem(shape: Shape, entries: number, seed: number): { problem: Problem; objective: number } {
  const { blockRows, blockColumns, linkingRows, columnLength } = shape;
  const random = randomOf(seed);
  const columns = Math.round(entries / columnLength);
  const rows = linkingRows + Math.ceil(columns / blockColumns) * blockRows;
  const duals = Float64Array.from({ length: rows }, (_, row) => (row >= linkingRows && random() < 0.5 ? -random() : 0));
  const start = Int32Array.from({ length: columns + 1 }, (_, column) => column * columnLength);
  const index = new Int32Array(start[columns]);
  const value = Float64Array.from(index, () => 0.5 + random());
  const rowUpper = duals.map((dual) => (dual === 0 ? 1 + random() : 0));
  const costs = new Float64Array(columns);
  const stride = Math.floor(blockRows / (columnLength - 1));
  let objective = 0;
  for (let column = 0; column < columns; column++) {
    const firstRow = linkingRows + Math.floor(column / blockColumns) * blockRows;
    const isBetween = random() < blockRows / (2 * blockColumns);
    const level = isBetween ? random() : Math.round(random());
    costs[column] = isBetween ? 0 : (0.5 - level) * random();
    for (let term = 0; term < columnLength; term++) {
      const entry = start[column] + term;
      index[entry] = term === 0 ? column % linkingRows : firstRow + (term - 1) * stride + Math.floor(random() * stride);
      costs[column] += value[entry] * duals[index[entry]];
      rowUpper[index[entry]] += value[entry] * level;
    }
    objective += costs[column] * level;
  }
  const limits = {
    lower: costs.map(() => 0),
    upper: costs.map(() => 1),
    rowLower: duals.map(() => -Infinity),
    rowUpper,
  };
  const matrix = { rows, columns, start, index, value };
  return { problem: { sense: "minimize", offset: 0, costs, matrix, ...limits }, objective };
}
