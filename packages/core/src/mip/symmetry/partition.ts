// Colour refinement (McKay, 1981). The vertices of a graph are kept in cells, and a cell is split for as long as its
// vertices differ in their edges to another. No step depends on how the vertices are numbered, so an automorphism maps
// each cell to itself.

import type { SparseMatrix } from "../../linalg/matrix.js";

/** A column for each vertex, with its neighbours and the weights of its edges. */
export interface Graph extends SparseMatrix {
  /** By entry: a number that looks random, and is the same for equal weights. */
  readonly hash: Int32Array;
}

export class Partition {
  /** The vertices, cell by cell. A cell is named by the place at which it begins. */
  readonly order: Int32Array;
  /** By vertex. */
  readonly cell: Int32Array;
  private readonly place: Int32Array;
  /** By cell: where it ends. */
  readonly end: Int32Array;
  /** Entries visited, as a measure of effort. */
  work = 0;
  /** By vertex: the sum of the hashes of its edges to the splitting cell, or 0. */
  private readonly sum: Int32Array;

  constructor(private readonly graph: Graph) {
    const list = () => new Int32Array(graph.columns);
    [this.order, this.cell, this.place, this.end, this.sum] = [list(), list(), list(), list(), list()];
  }

  /** Starts from cells of the vertices that compare as equal. */
  colour(compare: (first: number, second: number) => number): void {
    const vertices = [...this.order.keys()].sort(compare);
    const cells: number[] = [];
    for (const [at, vertex] of vertices.entries()) {
      if (at === 0 || compare(vertices[at - 1], vertex) !== 0) cells.push(at);
      this.put(vertex, at, cells[cells.length - 1]);
    }
    this.refine(cells);
  }

  copyFrom(source: Partition): void {
    for (const list of ["order", "cell", "place", "end"] as const) this[list].set(source[list]);
    this.work += this.order.length;
  }

  /** Gives a vertex a cell of its own. */
  individualise(vertex: number): void {
    const cells: number[] = [];
    this.sum[vertex] = 1;
    this.split([vertex], cells);
    this.refine(cells);
  }

  private refine(waiting: number[]): void {
    const { order, cell, end, sum } = this;
    const { start, index, hash } = this.graph;
    for (let splitter = waiting.pop(); splitter !== undefined; splitter = waiting.pop()) {
      const touched: number[] = [];
      for (let at = splitter; at < end[splitter]; at++) {
        const vertex = order[at];
        this.work += 5 + start[vertex + 1] - start[vertex];
        for (let entry = start[vertex]; entry < start[vertex + 1]; entry++) {
          const other = index[entry];
          if (end[cell[other]] - cell[other] === 1) continue;
          if (sum[other] === 0) touched.push(other);
          sum[other] = (sum[other] + 2 * hash[entry]) | 1;
        }
      }
      touched.sort((a, b) => cell[a] - cell[b] || sum[a] - sum[b]);
      this.work += 10 * touched.length;
      for (let first = 0, last = 1; first < touched.length; first = last++) {
        while (last < touched.length && cell[touched[last]] === cell[touched[first]]) last++;
        this.split(touched.slice(first, last), waiting);
      }
    }
  }

  /** Moves some vertices of one cell, sorted by their sums, to new cells at its end. Lists those in `waiting`. */
  private split(vertices: readonly number[], waiting: number[]): void {
    const { order, place, end, sum } = this;
    const old = this.cell[vertices[0]];
    const first = end[old] - vertices.length;
    for (let at = 0, cell = first; at < vertices.length; at++) {
      const vertex = vertices[at];
      if (at === 0 || sum[vertex] !== sum[vertices[at - 1]]) {
        cell = first + at;
        if (cell > old) waiting.push(cell);
      }
      order[place[vertex]] = order[first + at];
      place[order[first + at]] = place[vertex];
      this.put(vertex, first + at, cell);
    }
    if (first > old) end[old] = first;
    for (const vertex of vertices) sum[vertex] = 0;
  }

  private put(vertex: number, place: number, cell: number): void {
    this.order[place] = vertex;
    this.place[vertex] = place;
    this.cell[vertex] = cell;
    this.end[cell] = place + 1;
  }
}
